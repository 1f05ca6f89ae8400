"""Which results cannot be shown to be current, from their records and their content alone."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from leaneeg.datasets import receipts
from leaneeg.workflow.hashes import HashCache
from leaneeg.workflow.records import JobRecord, parts_of, recipe_of, record_path


@dataclass(frozen=True)
class PlannedJob:
    """A job as this run would do it."""

    log: str
    params: dict[str, Any]
    inputs: list[str]
    outputs: list[str]


@dataclass(frozen=True)
class Stale:
    """A job that must run, and its last record. ``changed_files`` are those edited since."""

    job: PlannedJob
    record: JobRecord
    changed_files: list[str] = field(default_factory=list)

    @property
    def has_been_made(self) -> bool:
        """Whether there is a result that it will replace."""
        results = (file for file in self.job.outputs if not file.endswith(receipts.SUFFIX))
        return any(Path(file).exists() for file in results)

    @property
    def changed_parts(self) -> set[str]:
        """The names of its parameters and settings that are not as recorded."""
        before, now = self.record.parts, parts_of(self.job.params)
        return {name for name in before | now if before and before.get(name) != now.get(name)}

    @property
    def has_other_inputs(self) -> bool:
        """Whether it now takes other files than it did."""
        return bool(self.record.recipe) and set(self.record.inputs) != set(self.job.inputs)


def stale_jobs(jobs: Sequence[PlannedJob], hashes: HashCache) -> list[Stale]:
    """The jobs that must run again. Snakemake adds those that depend on them."""
    records = {job.log: JobRecord.load(record_path(job.log)) for job in jobs}
    recorded = {file: hashed for each in records.values() for file, hashed in each.outputs.items()}

    def hashes_of(files: Iterable[str]) -> dict[str, str | None]:
        # A file that has been cleared away is taken to be as its job made it.
        return {f: hashes.sha256(Path(f)) if Path(f).exists() else recorded.get(f) for f in files}

    stale = []
    for job in jobs:
        record = records[job.log]
        if job.outputs[0].endswith(receipts.SUFFIX):
            stale += [] if _is_verified(job, hashes) else [Stale(job, record)]
        elif record.recipe != recipe_of(job.params):
            stale.append(Stale(job, record))
        else:
            was, found = record.outputs | record.opened, hashes_of([*job.outputs, *record.opened])
            if found != was or record.inputs != hashes_of(job.inputs):
                stale.append(
                    Stale(job, record, [f for f in found if found[f] != was.get(f, found[f])])
                )
    return stale


def _is_verified(job: PlannedJob, hashes: HashCache) -> bool:
    """A download needs no record, since its receipt and the registry say what it must hold."""
    download = Path(job.outputs[0].removesuffix(receipts.SUFFIX))
    verified = receipts.verified_sha256(download)
    return (
        download.is_file()
        and verified == hashes.sha256(download)
        and job.params["file"]["sha256"] in (None, verified)
    )
