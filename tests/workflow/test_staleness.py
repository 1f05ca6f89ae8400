"""What counts as current, from records and content alone."""

import json
import os
import shutil
from dataclasses import replace
from pathlib import Path, PureWindowsPath

import pytest
from support import files
from support.workflow import ROOT

from leaneeg.datasets.receipts import sha256_of
from leaneeg.workflow import digest
from leaneeg.workflow.digest import CodeDigests
from leaneeg.workflow.hashes import HashCache
from leaneeg.workflow.items import Items
from leaneeg.workflow.plan import Plan
from leaneeg.workflow.records import JobRecord, recipe_of, record_path, warnings_behind
from leaneeg.workflow.staleness import PlannedJob, stale_jobs

CUT = PlannedJob("r/logs/cut.log", {"settings": {"seed": 0}}, [], ["frames"])
JUDGE = PlannedJob("r/logs/judge.log", {"code": "abc"}, ["frames"], ["claims"])


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def stale_outputs(jobs, hashes):
    return [file for stale in stale_jobs(jobs, hashes) for file in stale.job.outputs]


def do(job, content="made", run=1, warnings=()):
    for file in job.outputs:
        Path(file).write_text(content, encoding="utf-8")
    hashes = ({file: sha256_of(Path(file)) for file in each} for each in (job.inputs, job.outputs))
    record = JobRecord(run, recipe_of(job.params), *hashes, warnings=list(warnings))
    record.save(record_path(job.log))


def overwrite_with_an_old_date(file):
    Path(file).write_text("else", encoding="utf-8")
    os.utime(file, (1e9, 1e9))


@pytest.mark.parametrize(
    ("change", "stale"),
    [
        (lambda: None, []),
        (lambda: Path("frames").unlink(), []),
        (lambda: shutil.rmtree("r"), ["frames", "claims"]),
        (lambda: record_path(JUDGE.log).write_bytes(b'{"recipe": '), ["claims"]),
        (lambda: JobRecord(2).save(record_path(JUDGE.log)), ["claims"]),
        (lambda: overwrite_with_an_old_date("claims"), ["claims"]),
        (lambda: overwrite_with_an_old_date("frames"), ["frames", "claims"]),
        (lambda: do(replace(CUT, params={"settings": {"seed": 5}})), ["frames"]),
        (lambda: (do(CUT, "other"), Path("frames").unlink()), ["claims"]),
    ],
    ids="nothing cleared unrecorded cut killed edited overwritten reseeded remade".split(),
)
def test_what_cannot_be_shown_to_be_current_is_stale(change, stale):
    do(CUT), do(JUDGE)
    hashes = HashCache()
    assert stale_outputs([CUT, JUDGE], hashes) == []
    change()
    assert stale_outputs([CUT, JUDGE], hashes) == stale


def test_a_download_needs_no_record_but_must_match_its_receipt_and_the_registry():
    (file := Path("a.edf")).write_bytes(b"data")
    as_in_8458785 = {"sha256": sha256_of(file), "size": 4, "modified_ns": 1}
    Path("a.edf.verified").write_text(json.dumps(as_in_8458785), encoding="utf-8")
    fetch = PlannedJob("logs/a.log", {"file": {"sha256": sha256_of(file)}}, [], ["a.edf.verified"])
    assert stale_outputs([fetch], HashCache()) == []
    assert stale_outputs([replace(fetch, params={"file": {"sha256": "new"}})], HashCache())
    overwrite_with_an_old_date(file)
    assert stale_outputs([fetch], HashCache())


def test_a_report_has_the_warnings_of_only_the_jobs_behind_it():
    do(PlannedJob("r/logs/pilot.log", {}, [], ["pilot"]), warnings=["of a dropped subject"])
    do(replace(CUT, log="r/logs/renamed.log"), warnings=["of a rule that is gone"])
    do(CUT, run=2, warnings=["F3 is flat"]), do(JUDGE, run=2)
    assert warnings_behind(["claims"], Path("r/records")) == ["F3 is flat"]


def test_a_plan_writes_nothing_and_an_unchanged_file_is_not_read_again(tmp_path, monkeypatch):
    files.write_brainvision(tmp_path / "a.vhdr", files.microvolts())
    Path("sheet.csv").write_text("paper,subject,path\nokabe,1,a.vhdr\n", encoding="utf-8")
    (receipt := Path("resources/downloads/eegmat/Subject00_1.edf.verified")).parent.mkdir(
        parents=True
    )
    receipt.touch()
    before, own = set(tmp_path.rglob("*")), {"data": "own", "recordings": "sheet.csv"}
    first, _ = Plan(ROOT, own), Plan(ROOT, {"data": "sample"})
    assert set(tmp_path.rglob("*")) == before
    first.hashes.save()
    monkeypatch.setattr("leaneeg.workflow.hashes.sha256_of", pytest.fail)
    assert Plan(ROOT, own).sheet.on() == first.sheet.on() and len(first.sheet.on()[0].hashes) == 3


def test_comments_and_docstrings_are_no_code(tmp_path):
    def digest_of(text):
        (tmp_path / "a.py").write_text(text, encoding="utf-8")
        return CodeDigests(HashCache()).of(tmp_path / "a.py")

    plain = digest_of("def f():\n    return 'a'\n")
    assert digest_of('"""Doc."""\ndef f():  # why\n    """Doc."""\n\n    return "a"\n') == plain
    assert digest_of("def f():\n    return 'b'\n") != plain


def test_theory_and_figures_do_not_depend_on_the_readers():
    code, papers = CodeDigests(HashCache()), digest.PACKAGE / "papers"
    scripts = [ROOT / f"scripts/{name}.py" for name in ("tabulate", "judge", "present")]
    modules = [f for name in ("tables", "claims", "figures") for f in papers.glob(f"*/{name}.py")]
    code.of(*scripts, *modules, *papers.glob("grover/*.py"), *ROOT.glob("scripts/grover/*.py"))
    assert [file for file in code._read if file.parent.name == "formats"] == []


@pytest.mark.parametrize("tier", ["demo", "full"])
def test_no_planned_file_has_a_backslash_on_windows(tier, monkeypatch):
    plan = Plan(ROOT, {"data": tier})
    plan.results = PureWindowsPath(plan.results)
    monkeypatch.setattr("leaneeg.workflow.sources.Path", PureWindowsPath)
    monkeypatch.setattr(
        "leaneeg.workflow.sources.DOWNLOADS", PureWindowsPath("resources/downloads")
    )
    named = plan.sources.of(plan.sheet.on())
    for items in (Items(plan, paper) for paper in plan.papers):
        named += [*items.outputs(), *items.layouts(items.entries)]
        named += [f for item in items.entries for f in items.of_target(item) + items.extents(item)]
    assert len(named) > 100 and [name for name in named if "\\" in name] == []
