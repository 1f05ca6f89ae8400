"""What a person sees of `leaneeg run`, and that it is never of an earlier input."""

import os
import shutil
import signal
import subprocess
import time
from functools import partial
from pathlib import Path

import psutil
import pytest
from support import files
from support.workflow import ROOT, leaneeg_command, leaneeg_run, run_workflow

from leaneeg.cli import main
from leaneeg.errors import InputError
from leaneeg.terminal.arguments import snakemake_arguments
from leaneeg.terminal.outline import outline_of
from leaneeg.terminal.run_state import RunState
from leaneeg.workflow.plan import Plan

SMALL = "okabe={seeds: 2, control_seeds: 1, chunks: 1, sigma_step: 2, frames: 2, atoms: [150]}"
OWN = ("--config", "data=own", "--config", "recordings=sheet.csv")


def with_sheet(folder, paper, signals):
    files.write_brainvision(folder / "a.vhdr", signals, files.NAMES[: len(signals)])
    (folder / "sheet.csv").write_text(
        f"paper,subject,path,mood\n{paper},1,a.vhdr,calm\n", encoding="utf-8"
    )


def test_the_help_says_how_to_list_the_items(capsys):
    with pytest.raises(SystemExit):
        main(["run", "--help"])
    assert "--list-items" in capsys.readouterr().out
    assert main(["run", "--list-items"]) == 0
    assert ["singh_table2", "Table", "II"] in [
        s.split()[:3] for s in capsys.readouterr().out.splitlines()
    ]


@pytest.mark.parametrize(
    ("tier", "targets", "named"),
    [
        ("demo", ["benchmark"], "results/benchmark/ratios.csv"),
        ("full", ["fetch"], "resources/downloads"),
        ("demo", ["fetch"], "results/demo"),
        ("full", ["fetch", "grover"], "results/full/grover/report.html"),
    ],
)
def test_a_run_ends_by_naming_where_it_wrote(tier, targets, named, tmp_path):
    outline = outline_of(Plan(ROOT, {"data": tier}), targets, partial=False)
    _, place = RunState(tmp_path, outline, total=1).success()[0].split(": ")
    assert Path(place) == tmp_path / named


def test_a_failure_ends_with_its_cause_remedy_and_log(tmp_path):
    with_sheet(tmp_path, "okabe", files.microvolts(2, 300))
    said = leaneeg_run(tmp_path, "okabe", *OWN, fails=True)
    *_, error, log = said.splitlines()
    assert error.startswith("Error: a.vhdr: too short") and "Give at least 9 s" in error
    assert Path(log.removeprefix("Log: ")).is_file() and said.count("'mood' is ignored") == 1
    *_, error = leaneeg_run(tmp_path, "singh", *OWN, fails=True).splitlines()
    assert error == "Error: sheet.csv: no rows for singh. Add some to run singh."


def test_a_replaced_data_file_is_read_again_with_no_state_and_no_home(tmp_path, monkeypatch):
    (tmp_path / "home").touch()  # a home that even root cannot write in
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    with_sheet(tmp_path, "okabe", files.microvolts(2, 1800))
    target = "results/own/okabe/work/own-1-6b86b273/frames.npz"
    leaneeg_run(tmp_path, target, *OWN, "okabe={atoms: [150]}")
    before, data = (tmp_path / target).read_bytes(), tmp_path / "a.eeg"
    data.write_bytes(data.read_bytes()[8:] + data.read_bytes()[:8])
    os.utime(data, (1e9, 1e9))
    shutil.rmtree(tmp_path / ".snakemake")
    leaneeg_run(tmp_path, target, *OWN, "okabe={atoms: [150]}")
    assert (tmp_path / target).read_bytes() != before


@pytest.mark.skipif(os.name != "posix", reason="Windows has no signals to pass on")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_nothing_outlives_a_killed_run(name, tmp_path):
    # A shell's background job ignores SIGINT, and would hand that on.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    run = psutil.Popen(
        leaneeg_command("singh"), cwd=tmp_path, stderr=subprocess.DEVNULL, preexec_fn=heed
    )
    while not list(tmp_path.glob("results/demo/logs/**/*.log")):
        assert run.poll() is None
        time.sleep(0.1)
    family = run.children(recursive=True)
    run.send_signal(getattr(signal, name))
    run.wait(timeout=50)
    _, left = psutil.wait_procs(family, timeout=50)
    assert [each for each in left if each.status() != psutil.STATUS_ZOMBIE] == []
    assert not (tmp_path / "results/demo/singh/claims.csv").exists()


@pytest.mark.parametrize(
    "given", ["all --config a1=1 -j 2 --config b2=2", "-C a1=1 --config=b2=2 all -j 2"]
)
def test_every_config_option_counts(given):
    arguments = " ".join(snakemake_arguments(given.split(), ROOT)[3:])
    assert arguments == "all --config a1=1 b2=2 -j 2"


@pytest.mark.parametrize(
    ("setting", "remedy"),
    [("all", "targets before --config"), ("okabe.seeds=3", "okabe={seeds: 3}")],
)
def test_a_slip_in_a_setting_says_what_to_type(setting, remedy):
    with pytest.raises(InputError, match=remedy.replace("{", r"\{")):
        snakemake_arguments(["--config", "data=demo", setting], ROOT)


def test_a_folder_that_cannot_be_written_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "results").touch()  # rights would not stop root
    assert main(["run"]) == 1
    assert capsys.readouterr().err.startswith(
        f"Error: {tmp_path / 'results'}: it cannot be written"
    )


def test_a_paper_with_all_recordings_unjudged_is_untested(tmp_path):
    claims = "results/demo/okabe/claims.csv"
    leaneeg_run(tmp_path, claims, "--config", SMALL, "unjudged={okabe: [simulated]}")
    assert "untested" in (tmp_path / claims).read_text(encoding="utf-8")


def test_the_workflow_serves_as_a_module(tmp_path):
    snakefile = (ROOT / "workflow/Snakefile").as_posix()
    (tmp_path / "Snakefile").write_text(
        f"module leaneeg:\n    snakefile: {snakefile!r}\n    config: config\n\n"
        "use rule * from leaneeg as eeg_*\n",
        encoding="utf-8",
    )
    run_workflow(tmp_path, table := "results/demo/grover/fig5_transfer.csv", "--config", "mine=1")
    assert (tmp_path / table).stat().st_size


def test_a_dry_run_tells_a_slip_once_with_no_traceback(tmp_path):
    said = leaneeg_run(tmp_path, "-n", "--config", "seeed=1", fails=True)
    assert said.count("seeed") == len(said.splitlines()) == 1


def test_touch_announces_nothing_that_it_has_not_made(tmp_path):
    assert "Item:" not in leaneeg_run(tmp_path, "grover_fig4", "--touch")


def test_the_patterns_of_rules_are_no_targets(tmp_path):
    targets = {
        line.split()[0] for line in leaneeg_run(tmp_path, "--list-target-rules").splitlines()
    }
    assert "okabe" in targets and not {"summary", "experiment"} & targets


@pytest.mark.parametrize("record", ["provenance.json", "provenance.earlier.json"])
def test_a_report_is_called_old_only_if_its_provenance_is_put_aside(record, tmp_path):
    (results := tmp_path / "results/demo").mkdir(parents=True)
    (results / "report.html").touch(), (results / record).touch()
    outline = outline_of(Plan(ROOT, {}), ["check"], partial=False)
    assert ("of an earlier run" in RunState(tmp_path, outline).success()[-1]) == (
        "earlier" in record
    )


def test_a_file_of_another_tier_says_which_to_ask_for(tmp_path):
    assert "Add --config data=sample" in leaneeg_run(
        tmp_path, "results/sample/claims.csv", fails=True
    )
