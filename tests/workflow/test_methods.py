"""The examples, and a user's other methods, through `leaneeg run`."""

import re
import shutil

import pandas as pd
import pytest
import yaml
from pytest import approx
from support.workflow import ROOT, leaneeg_run

from leaneeg.reporting.tables import read_table

SMALL = {
    "singh": {"max_trials": 3, "method_ratios": [2, 3]},
    "okabe": {"frames": 2, "seeds": 2, "atoms": [150], "block_sizes": [15]},
    "krusienski": {"bits": [1, 12], "added_mains": []},
}
EXAMPLES = yaml.safe_load((ROOT / "examples/methods.yaml").read_text("utf-8"))["methods"]
ODD = "=<b> {a} $x"
MINE = """
import numpy as np
import helper

def lines(samples, mask):
    times = np.arange(mask.shape[1])
    return [np.interp(times, times[m], row[m]) * helper.GAIN for row, m in zip(samples, mask)]
"""


def run(folder, methods, *arguments, fails=False):
    config = yaml.safe_dump({**SMALL, "methods": methods}, sort_keys=False)
    (folder / "my.yaml").write_text(config, encoding="utf-8")
    return leaneeg_run(folder, "methods", *arguments, "--configfile", "my.yaml", fails=fails)


def scores_in(folder):
    return read_table(folder / "results/demo/methods/scores.csv")


def planned(folder, methods):
    said = run(folder, methods, "--dry-run")
    return set(re.findall(r"^rule ((?!gather|present|require|methods)\w+):", said, re.M)), set(
        re.findall(r"method=(\w+)", said)
    )


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """A folder in which the examples have run, beside a good method and a bad one."""
    folder = tmp_path_factory.mktemp("methods")
    shutil.copytree(ROOT / "examples", folder / "examples")
    (folder / "my.py").write_text(MINE, encoding="utf-8")
    (folder / "helper.py").write_text("GAIN = 1", encoding="utf-8")
    (folder / "bad.py").write_text("def f(samples, mask):\n    return 1 / 0", encoding="utf-8")
    good = EXAMPLES | {ODD: {"recover": "my.py:lines"}}
    bad = {"Broken": {"recover": "bad.py:f", "multichannel": True}}
    return folder, good, bad, run(folder, good | bad, fails=True)


def test_a_wrong_method_fails_the_run_in_a_line_and_the_others_finish(made):
    folder, good, _, said = made
    assert "'Broken' failed on motor (simulated data, in singh): bad.py, line 2: ZeroDiv" in said
    assert "Traceback" not in said and "shows nothing" in said
    assert len(re.findall(r"^\w+ et al.: (?:PCHIP|mu-law|xDAWN) ", said, re.M)) == 4
    assert set(good) < set(scores_in(folder)["method"]) and "Broken" not in set(
        scores_in(folder)["method"]
    )


def test_every_method_has_every_condition_of_its_papers(made):
    scores = scores_in(made[0])
    assert list(scores) == "paper method condition metric dataset subject value".split()
    recoveries = {"bsbl", "sparse", "linear", "spline", "gp", "PCHIP", ODD}
    conditions = scores.groupby(["paper", "method"])["condition"].agg(set)
    assert conditions["singh"].to_dict() == {m: {"2", "3"} for m in {"completion", *recoveries}}
    sigmas = {"0.9", "1.2", "2.0", "3.9", "uniform"}
    assert conditions["okabe"].to_dict() == dict.fromkeys(recoveries, sigmas)
    spellers = {m: {"1", "12"} for m in ("swlda", "lda", "mu-law", "xDAWN")}
    assert conditions["krusienski"].to_dict() == spellers | {"delta": {"1"}}
    assert scores.query("method == 'xDAWN' and metric == 'auc'")["value"].min() > 60


def test_a_copy_of_linear_interpolation_scores_what_ours_does(made):
    errors = scores_in(made[0]).query("metric == 'nmse'").set_index("method")["value"]
    assert errors[ODD].tolist() == approx(errors["linear"].tolist(), rel=1e-6)
    differences = pd.read_csv(made[0] / "results/demo/methods/differences.csv")
    assert set(differences["against"]).isdisjoint(EXAMPLES)


def test_only_the_methods_that_have_failed_changed_or_are_new_are_run_again(made):
    folder, good, bad, _ = made
    assert planned(folder, good | bad) == ({"score_on_trials"}, {"broken"})
    (folder / "helper.py").write_text("GAIN = 1.0", encoding="utf-8")
    changed = {"mu-law": EXAMPLES["mu-law"] | {"options": {"mu": 9}}, "New": EXAMPLES["PCHIP"]}
    rules, methods = planned(folder, good | changed)
    assert rules == {"score_on_trials", "score_on_frames", "score_in_speller"}
    assert methods == {"b", "mu", "new"}


def test_a_missing_name_stops_the_run_before_any_job_but_not_a_papers(tmp_path):
    (tmp_path / "my.py").write_text(MINE, encoding="utf-8")
    said = run(tmp_path, {"Mine": {"recover": "my.py:line"}}, fails=True)
    assert said.strip() == "Error: The method 'Mine': my.py has no 'line'. Did you mean 'lines'?"
    assert not (tmp_path / "results").exists()
    assert "cut_frames" in leaneeg_run(tmp_path, "okabe", "-n", "--configfile", "my.yaml")


def test_all_takes_in_the_methods_only_if_there_are_any(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    assert "gather_scores" not in leaneeg_run(tmp_path, "-n")
    assert "gather_scores" in leaneeg_run(tmp_path, "-n", "--configfile", "examples/methods.yaml")


@pytest.mark.parametrize("example", ["pchip", "mu_law", "xdawn"])
def test_the_manual_shows_the_examples_as_they_are(example):
    code = (ROOT / f"examples/{example}.py").read_text("utf-8").partition("\n\n")[2]
    assert code in (ROOT / "docs/own-methods.md").read_text("utf-8")
    assert example != "pchip" or code in (ROOT / "README.md").read_text("utf-8")
