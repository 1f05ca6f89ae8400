"""What a study reads of a recording, and what it keeps apart."""

import json
import tracemalloc
from dataclasses import replace

import mne
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from support.files import as_raw, microvolts, write_fif
from support.workflow import ROOT

from leaneeg.assess import coders, converters, undersampling
from leaneeg.assess.bench import Bench
from leaneeg.assess.brief import Brief
from leaneeg.assess.stretches import read_stretches
from leaneeg.errors import InputError, RecordingWarning
from leaneeg.recordings.recording import open_recording

BAND = (0.5, 45)
CASES = sorted(folder.name for folder in (ROOT.parent / "shared/cases").glob("*/")) or ["none"]


def stretches_of(signals, band=BAND):
    return read_stretches(open_recording(as_raw(signals)), band)


def error_of(bench, design):
    return bench.errors(bench.reporting, design.run(bench.reporting)[0])["all"]


def test_calibration_sees_nothing_that_is_scored():
    quiet = microvolts(8, 2400)
    one, other = stretches_of(quiet), stretches_of(quiet * np.repeat([1, 100], 1200))
    assert np.array_equal(one.calibration, other.calibration)
    bench = Bench(other, BAND)
    assert error_of(bench, list(converters.few_bits(bench))[-1]) > 0.5  # it clips


def test_a_coders_step_is_chosen_without_the_stretches_that_report():
    stretches = stretches_of(microvolts(8, 2400))
    louder = stretches.scored * np.where(stretches.choose, 1, 1.5)[:, None, None]
    designs = [
        next(coders.transform_coders(Bench(each, BAND), Brief())).words
        for each in (stretches, replace(stretches, scored=louder.astype(np.float32)))
    ]
    assert designs[0] == designs[1]


def test_white_noise_meets_its_closed_forms():
    bench = Bench(stretches_of(microvolts(8, 6000), (0, 50)), (0, 50))
    assert error_of(bench, next(converters.few_bits(bench))) == approx(
        (1 - 2 / np.pi) ** 0.5, abs=0.01
    )
    halved = (d for d in undersampling.random_undersampling(bench) if "50%" in d.words)
    assert error_of(bench, next(halved)) == approx(np.sqrt(0.5), abs=0.03)
    coded = next(coders.transform_coders(bench, Brief(0.1, (0, 50))))
    assert 1 < coded.run(bench.reporting)[1] / (8 * 100 * np.log2(1 / 0.1)) < 1.12


@pytest.mark.parametrize("band", [BAND, (0, 45)])
def test_an_offset_is_no_signal(band):
    plain, offset = (stretches_of(microvolts(8, 2400) + uv, band) for uv in (0, 30000))
    assert_allclose(offset.scored, plain.scored, atol=0.01)


@pytest.mark.parametrize("filler", [np.nan, 0])
@pytest.mark.parametrize("start", [0, 1650])
def test_a_dropout_costs_only_its_own_stretch(start, filler):
    signals = microvolts(8, 2400)
    signals[:, start : start + 100] = filler
    with pytest.warns(RecordingWarning, match="left out 1 stretches with a dropout"):
        stretches = stretches_of(signals)
    assert np.isfinite(stretches.scored).all() and len(stretches.calibration) == 3


def test_a_signal_that_always_stands_still_at_times_is_used_aloud():
    with pytest.warns(RecordingWarning, match="often stand still"):
        assert stretches_of(microvolts(8, 50).repeat(50, axis=1)).scored.shape[1] == 8


def test_no_stretch_spans_a_break():
    runs = [as_raw(microvolts(8, 450, seed) + 5000 * seed) for seed in range(6)]
    stretches = read_stretches(open_recording(mne.concatenate_raws(runs)), BAND)
    assert stretches.starts_s.tolist() == [13.5, 18, 22.5] and np.abs(stretches.scored).max() < 120


def test_memory_does_not_grow_with_the_recording(tmp_path):
    peaks = []
    for seconds in (240, 2400):
        path = write_fif(tmp_path / f"{seconds}.fif", microvolts(8, 100 * seconds))
        tracemalloc.start()
        read_stretches(open_recording(path), BAND)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 2 * peaks[0]


@pytest.mark.parametrize("case", CASES)
def test_a_real_case_gives_stretches_unless_it_is_too_short(case, real):
    folder = real.parent / "cases" / case
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    sfreq = expected["sfreq"] if expected.get("needs_sfreq") else None
    source = open_recording(folder / expected["file"], sfreq=sfreq)
    seconds = expected["n_times"] / expected["sfreq"]
    if seconds < 6 or np.diff([0, *expected.get("boundary_s", []), seconds]).max() < 1.5:
        with pytest.raises(InputError, match=r"Give at least 6 s|Give the continuous"):
            read_stretches(source, BAND)
    else:
        scored = read_stretches(source, BAND).scored
        assert np.isfinite(scored).all() and scored.any(axis=2).all()
