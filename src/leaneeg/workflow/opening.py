"""What a run does once its jobs are known, and before it starts any."""

import sys
import warnings
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from leaneeg.errors import bad_file
from leaneeg.workflow import ownership
from leaneeg.workflow.events import announce
from leaneeg.workflow.plan import Plan
from leaneeg.workflow.reasons import reasons_line
from leaneeg.workflow.run_inputs import inputs_of
from leaneeg.workflow.run_records import RunRecord
from leaneeg.workflow.staleness import PlannedJob, stale_jobs

TIERS = "demo", "sample", "full", "own"


def open_run(plan: Plan, commit: str, jobs: Sequence[PlannedJob], writes: bool) -> list[str]:
    """The outputs of those ``jobs`` that are stale, after saying why they are.

    A run that ``writes`` first takes the tier's lock, and then records its inputs.
    """
    if writes:
        with warnings.catch_warnings(record=True, action="always") as caught:
            ownership.claim(plan.results)
        for warning in caught:
            announce("warning", message=str(warning.message))
            print(f"Warning: {warning.message}", file=sys.stderr)
    stale, inputs = stale_jobs(jobs, plan.hashes), inputs_of(plan, commit)
    if line := reasons_line(stale, plan.results, inputs):
        announce("reasons", message=line)
        print(line, file=sys.stderr)
    if writes:
        plan.hashes.save()
        with suppress(OSError):  # the first job that cannot write says why
            RunRecord(inputs, plan.hashes.stamps).save(plan.results, ownership.run_number())
    return [file for each in stale for file in each.job.outputs]


def refuse_other_tiers(plan: Plan, targets: Iterable[str]) -> None:
    """A file of another tier or folder has no rule in this run, and so cannot be current."""
    for target in map(Path, targets):
        if target.resolve().is_relative_to(plan.results.resolve()):
            continue
        for folder in (folder for folder in target.parents if folder.name in TIERS):
            settings = [f"data={folder.name}"] * (folder.name != plan.tier)
            if folder.parent.resolve() != plan.results.parent.resolve():
                settings.append(f"results={folder.parent.as_posix()}")
            cause = f"this run writes {plan.results.as_posix()}"
            raise bad_file(target.as_posix(), cause, f"Add --config {' '.join(settings)}")
