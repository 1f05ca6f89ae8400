"""Each use of Snakemake's internals. If one of these fails, see what Snakemake has changed.

test_manners.py has those of `remake_stale_results`, on a whole project.
"""

import json
import os
import re
import sys

import pytest
from support.workflow import ROOT, said_by

from leaneeg.workflow import internals

TABLE = "results/demo/okabe/fig2_interval.csv"
PROBE = """
include: {snakefile!r}

rule probe:
    output: touch("probed")
    run:
        import json
        scheduler = workflow.scheduler
        json.dump({{
            "cores": scheduler.global_resources["_cores"],
            "rate": getattr(scheduler.job_rate_limiter, "max_jobs", None),
            "local": sorted(workflow._localrules),
            "request": asdict(internals.request_of(workflow)),
            "is_main": IS_MAIN,
            "typed_in": internals.typed_in(workflow),
        }}, open("probe.json", "w"))
"""
on_posix = pytest.mark.skipif(os.name != "posix", reason="Windows has no Slurm")


def probe(folder, *options):
    snakefile = PROBE.format(snakefile=(ROOT / "Snakefile").as_posix())
    (folder / "Snakefile").write_text(snakefile, encoding="utf-8")
    profile = f"--workflow-profile={ROOT / 'profiles/default'}"
    command = [sys.executable, "-m", "snakemake", "probe", "--force-use-threads", profile, *options]
    said_by(command, folder)
    return json.loads((folder / "probe.json").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return probe(tmp_path_factory.mktemp("plain"))


@pytest.fixture(scope="module")
def at_a_site(tmp_path_factory):
    (site := (folder := tmp_path_factory.mktemp("at_a_site")) / "site").mkdir()
    (site / "config.yaml").write_text("cores: 1\nmax-jobs-per-timespan: 5/1s\n", encoding="utf-8")
    (folder / "a.yaml").write_text("pybsbl: a", encoding="utf-8")
    return probe(
        folder, "--profile=site", "--until=probe", "--configfile=a.yaml", "--config=seed=3"
    )


def test_all_cores_are_used_unless_a_site_says_otherwise(plain, at_a_site):
    assert (plain["cores"], at_a_site["cores"]) == (internals.available_cpu_count(), 1)


def test_only_a_users_own_job_rate_keeps_the_scheduler_polling(plain, at_a_site):
    assert (plain["rate"], at_a_site["rate"]) == (None, 5)


def test_the_request_is_known_to_the_main_process(plain, at_a_site):
    assert plain["request"] == {"targets": ["probe"], "partial": False} and plain["is_main"]
    assert at_a_site["request"]["partial"]


def test_what_was_typed_in_is_known_apart_from_the_files(plain, at_a_site):
    assert (plain["typed_in"], at_a_site["typed_in"]) == ({}, {"seed": 3})


def test_downloads_and_summaries_stay_off_a_cluster(plain):
    assert {"fetch_file", "judge_okabe", "draw_okabe", "write_report"} <= set(plain["local"])
    assert not {"cut_frames", "sweep_sigma", "recover_trials"} & set(plain["local"])


def test_an_interpreter_whose_path_has_a_space_is_found_by_its_name(monkeypatch):
    monkeypatch.setattr("sys.executable", os.path.join("my venv", "python"))  # noqa: PTH118
    monkeypatch.setenv("PATH", "bin")
    internals.make_interpreter_shell_safe()
    assert (sys.executable, os.environ["PATH"]) == ("python", f"my venv{os.pathsep}bin")


@on_posix
def test_on_a_cluster_local_jobs_take_turns_and_a_refusal_is_shown(tmp_path, monkeypatch):
    (tools := tmp_path / "bin").mkdir()
    for name in "sbatch sacct sacctmgr sshare squeue scancel sinfo scontrol srun".split():
        reply = "echo 'error: no such queue' >&2; exit 1" if name == "sbatch" else "echo lab"
        (tools / name).write_text(f"#!/bin/sh\n{reply}\n", encoding="utf-8")
        (tools / name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{tools}{os.pathsep}{os.environ['PATH']}")
    targets = [
        TABLE,
        "results/demo/grover/fig5_transfer.csv",
        "results/demo/grover/work/widths_92_2.csv",
    ]
    options = ["--profile=slurm", "--local-cores=1", "--default-resources", "slurm_account=lab"]
    options += ["--slurm-init-seconds-before-status-checks=1"]  # or it ends with 40 s of sleep
    said = said_by([sys.executable, "-m", "leaneeg", "run", *targets, *options], tmp_path, True)
    assert "build_lead_field failed" in said and "no such queue" in said and "memory" not in said
    (log,) = (file.read_text("utf-8") for file in tmp_path.glob(".snakemake/log/*.leaneeg.log"))
    events = re.findall(r"^(localrule|Finished job)", log, re.M)
    assert events == ["localrule", "Finished job"] * 2
