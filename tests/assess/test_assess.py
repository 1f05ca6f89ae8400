import subprocess
import sys
import tracemalloc
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support.files import NAMES, microvolts, write_fif

from leaneeg.assess.designs import Bench
from leaneeg.assess.stretches import read_stretches
from leaneeg.cli import main
from leaneeg.datasets import simulate
from leaneeg.recordings.recording import open_recording

BAND = (0.5, 45)
COLUMNS = "bits sampling_ratio referencing recovery error bits_per_second power_w pareto".split()


@pytest.fixture(scope="module")
def recording(tmp_path_factory):
    signals = 1e6 * simulate.rest(NAMES, 200, 24, np.random.default_rng(0)).get_data()
    return write_fif(tmp_path_factory.mktemp("a") / "<b>rec.fif", signals, sfreq=200)


def assess(recording, folder, *options):
    assert main(["assess", str(recording), "--out", str(folder), *options]) == 0
    return pd.read_csv(folder / "designs.csv")


def test_the_answer_is_the_cheapest_design_within_the_limit(recording, tmp_path, capsys):
    designs = assess(recording, tmp_path, "--transmit-bit-j", "1e-9", "--max-error", "0.2")
    assert list(designs)[:8] == COLUMNS and "error_alpha" in designs
    assert set(designs["referencing"]) == {"global", "hierarchical"}
    best = designs[designs["error"] <= 0.2].sort_values(["power_w", "error"]).iloc[0]
    said = capsys.readouterr().out
    assert f"is {best['bits']} bits" in said and f"error of {best['error']:.3g}" in said

    for design in designs.itertuples():
        no_worse = (designs["power_w"] <= design.power_w) & (designs["error"] <= design.error)
        assert design.pareto == (no_worse.sum() == 1)
    plain = designs.query("bits == 12 and recovery == 'none' and referencing == 'global'").iloc[0]
    assert plain["bits_per_second"] == 8 * 12 * 200 and plain["error"] < 0.01
    assert plain["power_w"] == approx(8 * (1e-6 + 200 * (290e-15 * 4096 + 12e-9)))
    page = (tmp_path / "report.html").read_text()
    assert "&lt;b&gt;rec.fif" in page and "<b>rec" not in page and "set by you" in page


def test_a_limit_that_nothing_meets_is_said_to_be_so(tmp_path, capsys):
    designs = assess(
        write_fif(tmp_path / "a.fif", microvolts(1), ["X"]), tmp_path, "--max-error=1e-9"
    )
    assert "No design meets" in capsys.readouterr().out
    assert set(designs["referencing"]) == {"global"}


def test_white_noise_cannot_be_under_sampled(tmp_path):
    stretches = read_stretches(
        open_recording(write_fif(tmp_path / "a.fif", microvolts(8, 6000))), (0, 49), 2
    )
    bench = Bench(stretches, BAND)
    errors = {
        method: bench.errors(x)["error"] for _, method, x in bench.recoveries("global", 12, [2])
    }
    assert errors["gp"] == approx(np.sqrt(0.5), abs=0.03) and errors["spline"] > errors["gp"]


def test_calibration_sees_nothing_that_is_scored(tmp_path):
    quiet = microvolts(8, 2400)
    loud = quiet * np.repeat([1, 100], 1200)
    one, other = (
        read_stretches(open_recording(write_fif(tmp_path / f"{name}.fif", x)), BAND, 2)
        for name, x in (("quiet", quiet), ("loud", loud))
    )
    assert np.array_equal(one.calibration, other.calibration)
    bench = Bench(replace(one, scored=other.scored), BAND)
    assert bench.errors(next(bench.recoveries("global", 12, [1]))[2])["error"] > 0.5  # it clips


def test_memory_does_not_grow_with_the_recording(tmp_path):
    peaks = []
    for seconds in (120, 1200):
        path = write_fif(tmp_path / f"{seconds}.fif", microvolts(8, 100 * seconds))
        tracemalloc.start()
        read_stretches(open_recording(path), BAND, 2)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 2 * peaks[0]


@pytest.mark.parametrize(
    ("n_times", "options", "cause"),
    [(300, [], "it lasts 3 s"), (900, ["--band", "40", "4"], "lower edge first")],
)
def test_bad_input_is_one_line(n_times, options, cause, tmp_path, capsys):
    path = write_fif(tmp_path / "a.fif", microvolts(8, n_times))
    assert main(["assess", str(path), "--out", str(tmp_path / "out"), *options]) == 1
    assert cause in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_help_loads_nothing_heavy():
    program = "import sys, leaneeg.cli; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
