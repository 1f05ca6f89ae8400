"""The manual's small project: its own baseline, named runs, and why anything is made again.

.ci/wheel runs two of them from an installed wheel.
"""

import re
import shutil
import subprocess
import sys

import mne
import numpy as np
import pytest
from support.workflow import ROOT, leaneeg_run, said_by

from leaneeg.datasets import simulate
from leaneeg.errors import InputError
from leaneeg.workflow.checking import accepted_values
from leaneeg.workflow.opening import refuse_other_tiers
from leaneeg.workflow.plan import Plan

EXAMPLE = ROOT / "examples/project"
GIVEN = ("--configfile", "config.yaml")
FRAMES = "results/own/okabe/work/own-first-a7937b64/frames.npz"


def rest(seconds=30):
    return simulate.rest(["Fp1", "Cz"], 250, seconds, np.random.default_rng(0))


@pytest.fixture(scope="module")
def accepted(tmp_path_factory):
    project = shutil.copytree(EXAMPLE, tmp_path_factory.mktemp("project") / "mine")
    (project / "data").mkdir()
    rest().save(project / "data/first_raw.fif")
    said = leaneeg_run(project, "check", *GIVEN, fails=True)
    leaneeg_run(project, "accept", *GIVEN)
    return project, said


@pytest.fixture
def project(accepted, tmp_path):
    return shutil.copytree(accepted[0], tmp_path / "copy", ignore=shutil.ignore_patterns(".*"))


def test_with_no_baseline_check_says_to_accept(accepted):
    project, said = accepted
    assert "no accepted values yet" in said and "leaneeg run --cores=2 accept --configfile" in said
    assert str(project) not in (project / "expected.csv").read_text(encoding="utf-8")


def test_check_passes_on_what_was_accepted_and_on_a_released_baseline(project):
    said = leaneeg_run(project, "check", *GIVEN)
    assert re.search(r"All 8 claims, \d+ table cells and 30 method scores .* as expected", said)
    assert "Running 1 jobs" in said and "again" not in said
    claims = (project / "expected.csv").read_text("utf-8").splitlines()[:9]
    released = "\n".join(",".join(line.split(",")[:4]) for line in claims)
    (project / "expected.csv").write_text(released, encoding="utf-8")
    assert "All 8 claims of the own tier" in leaneeg_run(project, "check", *GIVEN)


def test_a_named_run_is_checked_and_compared_alike(project):
    changed = ("--config", "results=runs/logs/b", "okabe={seeds: 3}")
    said = leaneeg_run(project, "check", *GIVEN, *changed, fails=True)
    assert "accept --configfile config.yaml --config results=runs/logs/b 'okabe={seeds: 3}'" in said
    command = [sys.executable, "-m", "leaneeg", "compare", "results/own", "runs/logs/b/own"]
    compared = subprocess.run(command, cwd=project, capture_output=True, encoding="utf-8")
    assert compared.returncode == 1 and compared.stdout in said
    assert compared.stdout.startswith("Settings: okabe.seeds 2 → 3.\nValues that moved")


def reasons(project, *settings):
    said = leaneeg_run(project, "check", "-n", *GIVEN, "--config", "seed=0", *settings)
    return re.findall(r"Making results again, because (.*)\.", said)


def test_a_run_says_why_it_makes_something_again(project):
    assert reasons(project, "okabe={seeds: 3}", "singh={masks: 2}") == ["okabe.seeds changed"]
    assert reasons(project, "okabe={interval_ms: [4, 8]}") == ["okabe.interval_ms changed"]
    with (project / "nearest.py").open("a", encoding="utf-8") as method:
        method.write("EDITED = 1\n")
    (project / "results/own/okabe/claims.csv").write_text("edited", encoding="utf-8")
    (line,) = reasons(project)
    assert set(line.split("; ")) == {
        "the method nearest changed (nearest.py)",
        "results/own/okabe/claims.csv changed",
    }
    rest(31).save(project / "data/first_raw.fif", overwrite=True)
    assert "the recording okabe first changed (first_raw.fif)" in reasons(project)[0]


def test_accept_replaces_no_file_but_accepted_values(project):
    before = (project / "sheet.csv").read_bytes()
    said = leaneeg_run(project, "accept", *GIVEN, "--config", "expected=sheet.csv", fails=True)
    assert "it holds no accepted values" in said and (project / "sheet.csv").read_bytes() == before


def test_a_part_that_a_fif_file_names_is_watched_whatever_its_name(tmp_path):
    project = shutil.copytree(EXAMPLE, tmp_path / "mine")
    (data := project / "data").mkdir()
    raw = mne.concatenate_raws([rest(), rest()]).resample(5000)
    raw.save(data / "other_raw.fif", split_size=2**21)
    (data / "other_raw.fif").rename(data / "first_raw.fif")
    given = FRAMES, *GIVEN, "--config", "okabe={atoms: [150], frames: 2}"
    leaneeg_run(project, *given)
    assert leaneeg_run(project, *given).startswith("Everything is up to date")
    with (data / "other_raw-1.fif").open("ab") as part:
        part.write(b"\0")
    assert "because data/other_raw-1.fif changed" in leaneeg_run(project, "-n", *given)


def test_a_file_that_changes_during_a_run_leaves_no_current_result(project):
    """The method itself makes the edit, and undoes it."""
    with (project / "nearest.py").open("a", encoding="utf-8") as method:
        method.write(
            "\nimport pathlib\nme = pathlib.Path(__file__)\nme.write_bytes(me.read_bytes())"
        )
    said = leaneeg_run(project, "results/own/methods/scores.csv", *GIVEN)
    assert "Warning: nearest.py: it changed during the run" in said
    assert "the method nearest changed" in said.splitlines()[1]
    assert "rule score_on_frames" in leaneeg_run(project, "methods", "-n", *GIVEN)


def test_a_run_with_no_hooks_respects_the_lock(project):
    holder = "import filelock, subprocess, sys\nwith filelock.FileLock('results/own/.lock'):\n"
    holder += "    sys.exit(subprocess.call([sys.executable, '-m', 'leaneeg', *sys.argv[1:]]))"
    said = said_by([sys.executable, "-c", holder, "run", "--no-hooks", *GIVEN], project, fails=True)
    assert "another run is writing here" in said


def test_only_the_published_tiers_fall_back_on_our_accepted_values(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(**config):
        return accepted_values(Plan(ROOT, config)).absolute()

    assert read() == ROOT / "resources/expected/demo.csv"
    assert read(expected="a.csv") == tmp_path / "a.csv"
    assert read(data="full") == tmp_path / "resources/expected/full.csv"
    (own := tmp_path / "resources/expected/demo.csv").parent.mkdir(parents=True)
    own.touch()
    assert read() == own


def test_a_checkouts_config_counts_whichever_leaneeg_is_installed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    file = shutil.copytree(ROOT / "config", tmp_path / "config") / "config.yaml"
    file.write_text(file.read_text("utf-8").replace("seed: 0", "seed: 5"), encoding="utf-8")
    assert (Plan(ROOT, {}).config["seed"], Plan(ROOT, {}, as_module=True).config["seed"]) == (5, 0)


@pytest.mark.parametrize(
    ("config", "said"),
    [
        ({"mirror": "http://127.0.0.1/data"}, "mirror is the address"),
        ({"results": "s3://bucket"}, "results is the address"),
        ({"results": "runs/{a}"}, "no braces"),
    ],
)
def test_what_is_no_folder_is_refused(config, said):
    with pytest.raises(InputError, match=said):
        Plan(ROOT, config)


@pytest.mark.parametrize(
    ("target", "remedy"),
    [("results/sample/claims.csv", "data=sample."), ("a/own/okabe/b.csv", "data=own results=a.")],
)
def test_a_file_of_another_run_says_which_settings_make_it(target, remedy):
    refuse_other_tiers(plan := Plan(ROOT, {}), ["results/demo/claims.csv", "all"])
    with pytest.raises(InputError, match=f"Add --config {remedy}"):
        refuse_other_tiers(plan, [target])


@pytest.mark.parametrize("name", ["sheet.csv", "config.yaml", ".github/workflows/check.yml"])
def test_the_manual_shows_the_project_as_it_is(name):
    assert (EXAMPLE / name).read_text("utf-8") in (ROOT / "docs/own-project.md").read_text("utf-8")


def test_the_design_study_takes_the_recording_of_the_paper_that_is_named():
    sheet = Plan(ROOT, {}).sheet
    assert (sheet.studied().paper, sheet.studied("okabe").paper) == ("boring", "okabe")
    with pytest.raises(ValueError, match="Did you mean 'okabe'"):
        sheet.studied("okab")
