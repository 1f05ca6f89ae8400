"""What a study reads of a recording, and what it keeps apart."""

import json
import tracemalloc
from dataclasses import replace

import mne
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from support.files import NAMES, as_raw, microvolts, write_fif
from support.studies import BAND, eeg_like, segments_of
from support.workflow import ROOT

from leaneeg.assess.designs import coders, converters, undersampling
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.grid import Grid
from leaneeg.assess.requirements import Requirements
from leaneeg.assess.signal.band import resampled
from leaneeg.errors import InputError, RecordingWarning

CASES = sorted(folder.name for folder in (ROOT.parent / "shared/cases").glob("*/")) or ["none"]


def error_of(calibration, design):
    test, count = calibration.segments.test, calibration.segments.scored_count
    return calibration.metrics(test).errors(design.send(test, count).signals)["all"]


def test_calibration_sees_nothing_that_is_scored():
    quiet = microvolts(8, 2400)
    one, other = (segments_of(as_raw(quiet * np.repeat([1, gain], 1200))) for gain in (1, 100))
    assert np.array_equal(one.training, other.training)
    calibration = Calibration(other)
    assert error_of(calibration, list(converters.few_bits(calibration, Grid()))[-1]) > 0.5  # clips


def test_a_coders_step_is_chosen_without_the_test_segments():
    segments = segments_of(as_raw(microvolts(8, 2400)))
    louder = segments.scored * np.where(segments.is_validation, 1, 1.5)[:, None, None]
    designs = [
        next(coders.transform_coders(Calibration(each), Grid(), Requirements())).words
        for each in (segments, replace(segments, scored=louder.astype(np.float32)))
    ]
    assert designs[0] == designs[1]


def test_white_noise_meets_its_closed_forms():
    calibration, grid = Calibration(segments_of(as_raw(microvolts(8, 6000)), (0, 50))), Grid()
    one_bit = next(converters.few_bits(calibration, grid))
    assert error_of(calibration, one_bit) == approx((1 - 2 / np.pi) ** 0.5, abs=0.01)
    halved = (d for d in undersampling.random_undersampling(calibration, grid) if "50%" in d.words)
    assert error_of(calibration, next(halved)) == approx(np.sqrt(0.5), abs=0.03)
    coded = next(coders.transform_coders(calibration, grid, Requirements(0.1, (0, 50))))
    sent = coded.send(calibration.segments.test, 300)
    assert 1 < sent.bits_per_second / (8 * 100 * np.log2(1 / 0.1)) < 1.12


def test_a_converters_noise_outside_the_band_is_no_error():
    """At four times the rate, a quarter of white noise is in the band: half the error."""
    calibration = Calibration(segments_of(as_raw(microvolts(2, 24000), NAMES[:2], 400)))
    grid = Grid(bits=(7,))
    fast, slow = (next(f(calibration, grid)) for f in (converters.few_bits, converters.decimation))
    assert error_of(calibration, fast) / error_of(calibration, slow) == approx(0.5, rel=0.1)


def test_the_worst_second_of_a_coder_is_that_of_a_burst():
    calibration = Calibration(segments_of(as_raw(eeg_like(8, 24), sfreq=200)))
    design = next(coders.predictive_coders(calibration, Grid(), Requirements()))
    bursting = calibration.segments.scored.copy()
    bursting[0, :, 112:224] += resampled(microvolts(8, 100), 112)
    calm, burst = (design.send(each, 300) for each in (calibration.segments.scored, bursting))
    assert calm.bits_per_second <= calm.peak_bits_per_second < 1.2 * calm.bits_per_second
    added = (burst.bits_per_second - calm.bits_per_second) * len(bursting) * calibration.seconds
    assert burst.peak_bits_per_second == approx(calm.bits_per_second + added, rel=0.15)


def test_many_channels_are_mixed_only_with_their_neighbours():
    rng = np.random.default_rng(0)
    cluster = rng.permutation(128) % 2
    signals = microvolts(128, 900) + 3 * microvolts(2, 900, seed=1)[cluster]
    calibration = Calibration(segments_of(as_raw(signals, [f"E{i}" for i in range(128)])))
    assert sorted(cluster[group].sum() for group in calibration.groups) == [0, 64]
    design = next(coders.transform_coders(calibration, Grid(), Requirements()))
    assert not design.chain.codec.coder.basis.axes[0][np.ix_(*calibration.groups)].any()


@pytest.mark.parametrize("band", [BAND, (0, 45)])
def test_an_offset_is_no_signal(band):
    plain, offset = (segments_of(as_raw(microvolts(8, 2400) + uv), band) for uv in (0, 30000))
    assert_allclose(offset.scored, plain.scored, atol=0.01)


@pytest.mark.parametrize(
    ("sfreq", "mains_hz", "high_hz", "notches"),
    [(250, 60, 45, ()), (250, 50, 45, ()), (500, 50, 120, (50, 100)), (100, 60, 45, (40,))],
)
def test_mains_is_named_and_is_no_signal(sfreq, mains_hz, high_hz, notches):
    clean, turns = eeg_like(2, 24, sfreq), (mains_hz + 0.03) * np.arange(24 * sfreq) / sfreq
    hum = 600 * np.sin(2 * np.pi * turns + 1) + 100 * np.sin(4 * np.pi * turns) * (sfreq > 200)
    plain, humming = (
        segments_of(as_raw(x, NAMES[:2], sfreq), (0.5, high_hz)) for x in (clean, clean + hum)
    )
    strongest = humming.preprocessor.interference.lines[0]
    assert (strongest.mains_hz, strongest.amplitude) == (mains_hz, approx(600, rel=0.02))
    assert (
        set(notches) <= set(Calibration(humming).filter(humming.scored_count).notches_hz)
        and not plain.preprocessor.interference.lines
    )
    # The first segment starts the recording, where the filter has nothing to settle in.
    clean, leaky = (each.in_band(each.training) for each in (plain, humming))
    leaked = np.linalg.norm(leaky - clean) / np.linalg.norm(clean)
    assert leaked < (0.1 if notches else 0.01)


@pytest.mark.parametrize("mains_hz", [50, 60])
def test_a_harmonic_of_both_mains_belongs_to_the_one_that_is_there(mains_hz):
    turns = 2 * np.pi * np.arange(12_000) / 1000
    signals = eeg_like(2, 12, 1000) + 50 * np.sin(mains_hz * turns) + 4 * np.sin(300 * turns)
    lines = segments_of(as_raw(signals, NAMES[:2], 1000)).preprocessor.interference.lines
    assert [line.name for line in lines] == [
        f"{mains_hz} Hz mains",
        f"the 300 Hz harmonic of {mains_hz} Hz mains",
    ]


@pytest.mark.parametrize("filler", [np.nan, 0])
@pytest.mark.parametrize("start", [0, 1650])
def test_a_dropout_costs_only_its_own_segment(start, filler):
    signals = microvolts(8, 2400)
    signals[:, start : start + 100] = filler
    with pytest.warns(RecordingWarning, match="left out 1 segments with a dropout"):
        segments = segments_of(as_raw(signals))
    assert np.isfinite(segments.scored).all() and len(segments.training) == 3


def test_a_signal_that_always_stands_still_at_times_is_used_aloud():
    with pytest.warns(RecordingWarning, match="often stand still"):
        assert segments_of(as_raw(microvolts(8, 50).repeat(50, axis=1))).scored.shape[1] == 8


def test_no_segment_spans_a_break():
    runs = [as_raw(microvolts(8, 450, seed) + 5000 * seed) for seed in range(6)]
    segments = segments_of(mne.concatenate_raws(runs))
    assert [span.start for span in segments.spans] == [1350, 1800, 2250]
    assert np.abs(segments.scored).max() < 120


def test_memory_does_not_grow_with_the_recording(tmp_path):
    peaks = []
    for seconds in (240, 2400):
        path = write_fif(tmp_path / f"{seconds}.fif", microvolts(8, 100 * seconds))
        tracemalloc.start()
        segments_of(path)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 2 * peaks[0]


@pytest.mark.parametrize("case", CASES)
def test_a_real_case_gives_segments_unless_it_is_too_short(case, shared):
    folder = shared(f"cases/{case}")
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    sfreq = expected["sfreq"] if expected.get("needs_sfreq") else None
    seconds = expected["n_times"] / expected["sfreq"]
    if seconds < 6 or np.diff([0, *expected.get("boundary_s", []), seconds]).max() < 1.5:
        with pytest.raises(InputError, match=r"Give at least 6 s|Give the continuous"):
            segments_of(folder / expected["file"], sfreq=sfreq)
    else:
        scored = segments_of(folder / expected["file"], sfreq=sfreq).scored
        assert np.isfinite(scored).all() and scored.any(axis=2).all()
