"""What reruns, what resumes, and what a failure looks like."""

import json
import shutil
import subprocess

import psutil
import pytest
from support.workflow import (
    copy_project,
    leaneeg_run,
    planned_rules,
    rules_in,
    run_workflow,
    snakemake_command,
)

OKABE = "results/demo/okabe/claims.csv"
SMALL = "okabe={seeds: 2, sigma_step: 2, frames: 4, calibration_frames: 2%s}"
MADE = (OKABE, "boring", "--config", SMALL % "")
DRAWN = {f"draw_boring{batch}" for batch in ("", "_trees", "_theory")}
DRAWN |= {"report_boring", "boring"}


def leaneeg_in(project, *arguments):
    """`leaneeg run` of the project's own library and workflow."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(project / "src"))
        return leaneeg_run(project, *arguments)


@pytest.fixture(scope="module")
def first_run(tmp_path_factory):
    project = copy_project(tmp_path_factory.mktemp("manners"))
    (project / "results/demo").mkdir(parents=True)
    (project / "results/demo/report.html").touch()
    return project, leaneeg_in(project, *MADE)


@pytest.fixture(scope="module")
def project(first_run):
    return first_run[0]


@pytest.fixture
def copy(project, tmp_path):
    """Its visible files, as a colleague or a cache would have them."""
    return shutil.copytree(project, tmp_path / "copy", ignore=shutil.ignore_patterns(".*"))


def append(path, text):
    path.write_text(path.read_text(encoding="utf-8") + text, encoding="utf-8")


def test_a_papers_run_is_short_and_calls_an_old_report_old(first_run):
    project, said = first_run
    first, *_, verdicts, page, _, last = lines = said.splitlines()
    assert page == f"Page: {project / 'results/demo/boring/report.html'}"
    assert len(lines) < 16 and "jobs of the demo tier" in first
    assert verdicts.startswith("Boring et al.: of ") and last.endswith("of an earlier run.")
    assert "Nothing to be done" in leaneeg_in(project, *MADE, "--snakemake-output")


def test_a_second_run_does_nothing_even_after_a_comment(project):
    for file in ("src/leaneeg/recordings/formats/matlab.py", "scripts/okabe/sweep.py"):
        append(project / file, "# A remark.\n")
    assert leaneeg_in(project, *MADE).startswith("Everything is up to date.\nBoring")


def test_a_parameter_and_library_code_rerun_only_what_depends_on_them(copy):
    append(copy / "src/leaneeg/papers/boring/trends.py", "EDITED = True\n")
    targets = OKABE, "results/demo/boring/claims.csv"
    assert planned_rules(copy, *targets, "--config", SMALL.replace("2", "4", 1) % "") == {
        *("sweep_sigma", "sweep_compared_sigmas", "judge_okabe"),
        *("correlate_electrode_pairs", "vary_pair_readings", "judge_boring"),
    }


def test_an_edit_to_figures_only_redraws_them_and_one_to_a_result_is_undone(copy):
    append(copy / "src/leaneeg/papers/boring/figures.py", "EDITED = True\n")
    append(copy / OKABE, "okabe.made_up\n")
    assert planned_rules(copy, *MADE) == {*DRAWN, "judge_okabe"}


def test_check_trusts_no_result_that_has_no_record_whatever_the_triggers(copy):
    shutil.rmtree(copy / "results/demo/records/prepare_scalp")
    rules = planned_rules(copy, "check", "--rerun-triggers", "mtime", "--config", SMALL % "")
    assert {"prepare_scalp", "judge_boring", "check"} <= rules and "cut_frames" not in rules


@pytest.mark.parametrize(
    ("target", "rules"),
    [
        (
            "singh_table1 okabe_fig3",
            "model_converter draw_singh_circuit illustrate_schedules draw_okabe_schedules",
        ),
        (
            "singh_table2",
            "fetch_file cut_trials recover_trials recover_test_trials decompose_trials "
            "summarise_recovery draw_singh",
        ),
    ],
)
def test_an_item_plans_only_its_own_inputs(target, rules, project):
    planned = planned_rules(project, *target.split(), "--config", "data=full")
    assert planned == {*target.split(), *rules.split()}


def test_a_record_never_outlives_the_files_that_it_describes(copy):
    results, changed = copy / "results/demo", ("--config", "head={csf_conductivity: 4}")
    (results / "provenance.json").write_text("of an earlier run", encoding="utf-8")
    run_workflow(copy, "results/demo/boring/extra_noise_floor.csv", *changed)
    assert not list(results.rglob("provenance.json"))
    assert (results / "provenance.earlier.json").read_text(encoding="utf-8") == "of an earlier run"
    run_workflow(copy, "boring")
    record = json.loads((results / "boring/provenance.json").read_text(encoding="utf-8"))
    assert record["config"]["head"]["csf_conductivity"] == 5
    assert record["command"] == "snakemake --cores=2 boring"
    assert not (results / "boring/provenance.earlier.json").exists()


def test_a_killed_run_leaves_no_job_and_resumes_alike_on_other_cores_and_chunks(project, copy):
    arguments = OKABE, "--config", SMALL % ", chunks: 2"
    with psutil.Popen(
        snakemake_command(*arguments, cores=1), cwd=copy, stderr=subprocess.PIPE
    ) as run:
        chunks = (line for line in run.stderr if b"rule sweep_sigma" in line)
        next(chunks), next(chunks)
        while not any("sweep" in "".join(job.cmdline()) for job in run.children(True)):
            assert run.poll() is None
        run.kill()  # Snakemake alone, as when the memory runs out
        run.stderr.read()  # which ends when its job does
    assert len(list(copy.glob("results/demo/okabe/work/*/sweep_*.csv"))) == 1
    said = run_workflow(copy, *arguments, cores=1)
    assert said.count("rule sweep_sigma") == 1 and "rule cut_frames" not in said
    assert (copy / OKABE).read_bytes() == (project / OKABE).read_bytes()


def test_a_wrong_key_stops_the_run_before_it_starts(project):
    said = run_workflow(project, "--config", "date=sample", fails=True)
    assert "Did you mean 'data'?" in said and "Traceback" not in said


def test_a_failed_job_shows_its_cause(copy):
    target, radii = "results/demo/grover/fig5_transfer.csv", "head={radii_cm: [9, 8, 8.6, 9.2]}"
    said = run_workflow(copy, target, "--config", radii, fails=True)
    assert "are out of order" in said and "Traceback" not in said


def test_the_full_tier_is_planned_without_a_download(project):
    said = leaneeg_in(project, "--dry-run", "--config", "data=full")
    assert {"fetch_file", "cut_frames", "write_report"} <= rules_in(said)
    assert not (project / "resources/downloads").exists()
