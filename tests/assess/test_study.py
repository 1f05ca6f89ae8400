"""A whole study, as the command and the function give it."""

import io
import json
import subprocess
import sys
import warnings

import mne
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support.files import NAMES, as_raw, microvolts, write_fif
from support.studies import segments_of

from leaneeg import assess_recording, read_recording
from leaneeg.assess.answering.cautions import artefacts
from leaneeg.assess.answering.comparison import FAMILIES
from leaneeg.cli import main
from leaneeg.datasets import simulate
from leaneeg.recovery.error import relative_error
from leaneeg.reporting.fonts import spelled_out

COLUMNS = "bits sampling_ratio referencing recovery error bits_per_second power_w pareto".split()


def resting(names, seconds=24, sfreq=200):
    return 1e6 * simulate.rest(names, sfreq, seconds, np.random.default_rng(0)).get_data()


def test_the_command_gives_one_design_and_the_table_bears_it_out(tmp_path, capsys):
    path = write_fif(tmp_path / "a&b{rec}.fif", resting(NAMES), sfreq=200)
    options = ["--out", str(tmp_path), "--transmit-bit-j", "1e-9", "--max-error", "0.2"]
    assert main(["assess", str(path), *options, "--apply", str(path)]) == 0
    designs, said = pd.read_csv(tmp_path / "designs.csv"), capsys.readouterr()
    assert list(designs)[:8] == COLUMNS and set(designs["family"]) == set(FAMILIES)
    _, build, costs, loses, *_ = said.out.splitlines()
    (best,) = designs[[build == f"Build: {d}." for d in designs["design"]]].itertuples()
    assert f"Loses: An error of {best.error:.3g}" in loses and "worst band, gamma" in loses
    assert best.ci_low < best.error < best.ci_high and best.error == approx(0.2, rel=0.15)
    assert "assumed custom chip" in costs and "than 12 bits at 100 Hz" in costs and not said.err
    assert (designs["peak_bits_per_second"] >= designs["bits_per_second"]).all()

    received = mne.io.read_raw_fif(tmp_path / "received" / f"{path.stem}_eeg.fif")
    original = read_recording(path).filter(0.5, 45, method="iir")
    assert relative_error(original.get_data(), received.get_data()) == approx(0.2, rel=0.2)

    for design in designs.itertuples():
        no_worse = (designs["power_w"] <= design.power_w) & (designs["error"] < design.error)
        assert not (design.pareto and no_worse.any())
    plain = designs.query("bits == 12 and family == 'few bits'").iloc[0]
    assert plain["bits_per_second"] == 8 * 12 * 200 and plain["error"] < 0.02
    assert plain["power_w"] == approx(8 * (1e-6 + 200 * (290e-15 * 4096 + 12e-9)))
    coded = designs.query("family == 'transform coder'").iloc[0]
    each_sample_j = 290e-15 * 2 ** coded["bits"] + 10e-12 * coded["operations_per_sample"]
    watts = 8 * (1e-6 + 100 * each_sample_j) + 1e-9 * coded["bits_per_second"]
    assert coded["power_w"] == approx(watts, rel=1e-4)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "What the power is made of" in page and "The cost of a bit" in page
    assert "a&amp;b{rec}.fif" in page and "a&b{rec" not in page and "set by you" in page


def test_limits_on_bands_and_latency_are_met_and_a_raw_is_left_alone(coarse_grid):
    raw = as_raw(resting(["Fp1", "Cz"], 60), ["FP1", "cz"], 200)
    before = raw.get_data()
    best = assess_recording(raw, max_band_error=0.15, max_latency=0.25).best
    assert best["latency_s"] <= 0.25 and 0.1 < best.filter(like="error_").max() < 0.17
    assert raw.ch_names == ["FP1", "cz"] and np.array_equal(raw.get_data(), before)


def test_two_threads_give_the_designs_of_one(monkeypatch, coarse_grid):
    raw = as_raw(resting(NAMES[:2], seconds=6, sfreq=100), NAMES[:2], sfreq=100)
    alone = assess_recording(raw).designs
    monkeypatch.setattr("leaneeg.assess.judging.scoring.THREADED_SAMPLES", 0)
    pd.testing.assert_frame_equal(assess_recording(raw).designs, alone)


def test_a_limit_that_nothing_meets_is_said_to_be_so_without_a_raw_warning(coarse_grid):
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        study = assess_recording(as_raw(microvolts(1), ["X"]), 1e-9)
    assert study.best is None and study.answer.startswith("No design meets")
    assert set(study.designs["referencing"]) == {"global"}


def test_an_artefact_that_decides_the_answer_is_named():
    signals = resting(NAMES[:3], 60)
    signals[1, 9250:9350] += 3000 * np.hanning(100)
    line, *_ = artefacts(segments_of(as_raw(signals, NAMES[:3], 200)))
    assert line.startswith("An artefact decides this: 45 to 48 s, most of all on Fp2")


@pytest.mark.parametrize(
    ("n_times", "options", "cause"),
    [
        (300, [], "it lasts 3 s"),
        (900, ["--band", "40", "4"], "lower edge first"),
        (900, ["--band", "60", "70"], "nothing above 50 Hz"),
        (900, ["--bads", "Oz"], "no channel Oz"),
        (900, ["--task", "speller"], "it marks no flashes"),
        (900, ["--task", "classes"], "it marks no classes"),
        (900, ["--max-task-loss", "2"], "needs a task"),
        (900, ["--hardware", "ads1299"], "ads1299-nrf52840"),
        (900, ["--apply", "absent.edf"], "absent.edf: no such file"),
    ],
)
def test_bad_input_is_one_line(n_times, options, cause, tmp_path, capsys):
    path = write_fif(tmp_path / "a.fif", microvolts(8, n_times))
    assert main(["assess", str(path), "--out", str(tmp_path / "out"), *options]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line and not (tmp_path / "out").exists()


def test_too_many_channels_are_refused_before_any_is_studied(monkeypatch):
    monkeypatch.setattr("leaneeg.assess.signal.preprocessing.live_spans", None)
    with pytest.raises(ValueError, match="1,025 channels are past a study's limit of 1,024"):
        assess_recording(as_raw(microvolts(1025, 600), [f"E{i}" for i in range(1025)]))


def test_runs_that_do_not_belong_together_are_refused():
    raw = as_raw(microvolts(2), NAMES[:2])
    others = {
        "given twice": raw,
        "its rate is 200 Hz": as_raw(microvolts(2), NAMES[:2], 200),
        "shares no channel": as_raw(microvolts(2), NAMES[2:4]),
    }
    for cause, other in others.items():
        with pytest.raises(ValueError, match=cause):
            assess_recording([raw, other])


@pytest.mark.parametrize("code_page", ["cp936", "ascii"])
def test_a_sign_that_the_output_lacks_is_spelled_out(code_page, monkeypatch):
    monkeypatch.setattr("sys.stderr", stream := io.TextIOWrapper(io.BytesIO(), code_page))
    assert main(["assess", "5 µV \U0010fffd.edf", "--out", "study"]) == 1
    stream.seek(0)
    assert "5 uV \\U0010fffd.edf" in stream.read()


def test_a_character_that_no_font_has_is_spelled_out():
    assert spelled_out("Öz \U0010fffd") == "Öz [U+10FFFD]"


def test_help_loads_nothing_heavy():
    program = "import sys, leaneeg.cli; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


def test_a_design_that_is_asked_for_is_described_and_its_file_goes_with_it(tmp_path, coarse_grid):
    raw = as_raw(resting(NAMES[:2], seconds=6, sfreq=100), NAMES[:2], sfreq=100)
    asked = assess_recording(raw, design=0)
    asked.save(tmp_path)
    assert asked.best.name == 0 and asked.answer.startswith("Design 0, as you asked")
    assert "It is over a limit, with an error of" in asked.answer
    assert json.loads((tmp_path / "design.json").read_text(encoding="utf-8"))["label"] == 0
    assess_recording(raw, max_bit_rate=1).save(tmp_path)
    assert not (tmp_path / "design.json").exists()


def test_a_copied_run_is_named(monkeypatch):
    raw = as_raw(microvolts(2), NAMES[:2])
    monkeypatch.setattr("leaneeg.assess.study.candidates", lambda *_: [])
    with pytest.warns(UserWarning, match="is a copy of"), pytest.raises(ValueError, match="No des"):
        assess_recording([raw, raw.copy()])
