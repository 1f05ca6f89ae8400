"""A job's record, its failures and its end, in a process of its own as under Snakemake."""

import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from leaneeg.jobs.job import call
from leaneeg.jobs.retiring import retire_records
from leaneeg.workflow.records import JobRecord

PREAMBLE = """
import time, types, warnings
from snakemake.iocontainers import InputFiles, Params
from leaneeg.errors import warn_about
from leaneeg.jobs.{module} import {kind}

snakemake = types.SimpleNamespace(
    input=InputFiles(fromdict={{"errors": "in.csv"}}), output=["out.csv"], wildcards=None,
    params=Params(fromdict={{"settings": {{}}}}), log=["r/logs/job.log"],
)
with {kind}(snakemake) as job:
    open("out.csv", "w").close()
    {body}
"""


def start(folder, body, kind="Attempt", **environment):
    (folder / "r/logs").mkdir(parents=True)
    (folder / "in.csv").write_text("value\n1\n", encoding="utf-8")
    program = PREAMBLE.format(module=kind.lower(), kind=kind, body=body)
    return subprocess.Popen(
        [sys.executable, "-c", program], cwd=folder, env=os.environ | environment
    )


def record_of(folder, body, kind="Attempt"):
    status = start(folder, body, kind).wait()
    record = JobRecord.load(folder / "r/records/job.json")
    assert bool(status) == bool(record.error) != bool(record.recipe)
    return record


def test_warnings_and_results_travel_in_the_record_whatever_their_words(tmp_path):
    body = r"warn_about('a', 'one\nError: two'); warnings.warn('of a library'); job.say('Fine')"
    record = record_of(tmp_path, body)
    assert (record.warnings, record.said) == (["a: one\nError: two."], ["Fine"])
    assert (list(record.inputs), list(record.outputs)) == (["in.csv"], ["out.csv"])


@pytest.mark.parametrize(
    ("raised", "said"),
    [
        ("OSError(28, 'No space left')", "out.csv: it cannot be written or read (No space left)"),
        ("OSError('9 requested and 4 written')", "Check the free space"),
        ("MemoryError", "the memory ran out"),
        ("KeyError('x')", "KeyError: 'x'. This is a bug"),
    ],
)
def test_only_a_bug_is_called_one(raised, said, tmp_path):
    assert said in record_of(tmp_path, f"raise {raised}").error
    log = (tmp_path / "r/logs/job.log").read_text(encoding="utf-8")
    assert ("Traceback" in log) == ("bug" in said)


def test_an_input_that_no_function_takes_fails_the_job(tmp_path):
    assert "No function takes the input errors" in record_of(tmp_path / "a", "pass", "Job").error
    assert not record_of(tmp_path / "b", "job.call(lambda errors: errors['value'])", "Job").error


def test_a_papers_page_and_the_methods_leave_the_tiers_provenance_in_place(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (record := Path("results/demo/provenance.json")).parent.mkdir(parents=True)
    record.touch()
    retire_records(
        ["results/demo/okabe/report.html", "results/demo/okabe/provenance.json"], record.parent
    )
    retire_records(["results/demo/methods/scores.csv"], record.parent)
    assert record.exists()


def test_an_argument_that_nothing_fills_is_not_left_to_its_default():
    def sweep(seeds, chunks=1):
        return seeds

    with pytest.raises(TypeError, match="No input or setting fills chunks of sweep"):
        call(sweep, {"seeds": 2})


def test_a_job_on_a_cluster_ends_when_a_later_run_takes_over(tmp_path):
    (owner := tmp_path / ".run").write_text("5", encoding="utf-8")
    job = start(tmp_path, "time.sleep(100)", LEANEEG_RUN="5", LEANEEG_OWNER_FILE=str(owner))
    while not Path(tmp_path / "out.csv").exists():
        assert job.poll() is None
        time.sleep(0.05)
    owner.write_text("6", encoding="utf-8")
    assert job.wait(timeout=50) == 1 and not JobRecord.load(tmp_path / "r/records/job.json").recipe
