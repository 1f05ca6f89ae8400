"""``leaneeg compare``: two runs' results, by the comparison that `check` makes."""

import json
from contextlib import suppress
from pathlib import Path

from leaneeg.datasets.receipts import sha256_of
from leaneeg.drift.baseline import Snapshot
from leaneeg.drift.comparison import compare
from leaneeg.drift.inputs import METHODS, Inputs, from_provenance
from leaneeg.drift.values import SCORES, Tolerances, values_of
from leaneeg.drift.wording import counted, in_words, joined
from leaneeg.errors import bad_file, listed
from leaneeg.workflow.catalogue import find_papers
from leaneeg.workflow.checking import tolerances_of
from leaneeg.workflow.checkout import workflow_root
from leaneeg.workflow.records import JobRecord
from leaneeg.workflow.run_records import RunRecord


def compare_runs(first: Path, second: Path) -> int:
    """Say what differs. The exit status is 0 if they agree within the tolerances, and 1 if not."""
    tolerances = Tolerances(**tolerances_of(find_papers(workflow_root())))
    before, after = (_snapshot(path, tolerances) for path in (first, second))
    found = compare(before, after)
    print("\n".join(in_words(found, inputs_known=bool(before.inputs and after.inputs))))
    if found.unchecked:
        print(f"Only {second} has {joined(found.unchecked)}, so those are not compared.")
    if not found.changes:
        print(f"All {counted(found)} agree within their tolerances.")
    return int(bool(found.changes))


def _snapshot(path: Path, tolerances: Tolerances) -> Snapshot:
    """Of a tier's folder, or of a file of accepted values."""
    if path.is_file():
        return Snapshot.load(path)
    if not path.exists():
        raise bad_file(path, "no such folder", "Give a tier's results, such as results/demo")
    claims = _claims_in(path, {claim.partition(".")[0] for claim in tolerances.claims})
    papers = {file.parent.name for file in claims} - {path.name}
    tables = [name for name in tolerances.tables if name.partition("/")[0] in papers or not papers]
    others = [name for name in (*tables, SCORES) if (path / name).is_file()]
    if not (claims or others):
        tiers = sorted(file.parent.as_posix() for file in path.glob("*/logs"))
        remedy = f"Give {listed(tiers)}" if tiers else "Give a tier's results, such as results/demo"
        raise bad_file(path, "it holds no results to compare", remedy)
    return Snapshot(values_of(path, claims, others, tolerances), _inputs(path, others))


def _claims_in(folder: Path, papers: set[str]) -> list[Path]:
    """The tier's claims; or its papers' own, if one has been judged since they were gathered."""
    each = [file for paper in sorted(papers) if (file := folder / paper / "claims.csv").is_file()]
    gathered = JobRecord.load(folder / "records/gather_claims.json").inputs
    hashes = {Path(file).parent.name: digest for file, digest in gathered.items()}
    is_outdated = any(hashes.get(f.parent.name) not in (None, sha256_of(f)) for f in each)
    return (
        [folder / "claims.csv"] if (folder / "claims.csv").is_file() and not is_outdated else each
    )


def _inputs(folder: Path, others: list[str]) -> Inputs:
    """Those of the last run that made any of the compared files."""
    records = [JobRecord.load(file) for file in (folder / "records").rglob("*.json")]

    def of_last_to_make(*names: str) -> Inputs:
        endings = tuple(f"/{name}" for name in names)
        runs = [r.run for r in records if any(file.endswith(endings) for file in r.outputs)]
        return RunRecord.load(folder, max(runs, default=0)).inputs

    if inputs := of_last_to_make("claims.csv", *others):
        scored = of_last_to_make(SCORES) if SCORES in others else {}
        return inputs | {METHODS: scored.get(METHODS, {})}
    for pattern in ("provenance.json", "*/provenance.json", "provenance.earlier.json"):
        for file in sorted(folder.glob(pattern)):
            with suppress(OSError, ValueError, AttributeError):
                return from_provenance(json.loads(file.read_text(encoding="utf-8")))
    return {}
