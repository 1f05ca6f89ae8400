"""Designs that are built from design.json alone, with NumPy and SciPy."""

import json
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy import signal
from support.files import NAMES, as_raw
from support.studies import eeg_like

from leaneeg import assess_recording
from leaneeg.assess.designs.grid import Grid
from leaneeg.assess.signal.band import resampled

SFREQ = 400
#: Only designs that send their converter's words are tried.
GRID = Grid(tree_bits=(), delta_rates=(), regular_bits=(), random_bits=())
BOARD = "name: my board\nrates_hz: [200, 400]\nbits: [16]\nrange_mv: 100\n"


def recording(seconds, seed):
    """Four channels of unlike sizes, with an offset and with mains in a filter's transition."""
    eeg = eeg_like(4, seconds, SFREQ, seed) * [[1], [4], [0.5], [2]]
    return eeg + 5000 + 80 * np.sin(2 * np.pi * 50 * np.arange(eeg.shape[1]) / SFREQ)


def filtered(design, x):
    sos, taps = design["filter"]["sos"], design["filter"]["taps"]
    return signal.lfilter(taps, 1, signal.sosfilt(sos, x) if sos else x)


def clocked(x, sfreq, rate):
    """The values at the ticks of another clock. Nothing here keeps anything from aliasing."""
    fine = signal.resample(x, 32 * x.shape[1], axis=1)
    return fine[:, np.round(np.arange(0, fine.shape[1] - 1, 32 * sfreq / rate)).astype(int)]


def in_band(x, sfreq, band_hz):
    x = x[:, round(10 * sfreq) :]  # the filter has settled
    spectra = np.fft.rfft((x - x.mean(axis=1, keepdims=True)) * signal.windows.tukey(x.shape[1]))
    frequencies = np.fft.rfftfreq(x.shape[1], 1 / sfreq)
    low_hz = band_hz[0] if band_hz[0] > 0.5 else 0  # below that, the AC coupling is the edge
    return spectra[:, (frequencies >= low_hz) & (frequencies <= band_hz[1])] / x.shape[1]


def error_as_built(design, x):
    rate, steps = design["filter"]["sfreq"], np.array(design["step_uv"])[:, None]
    x = signal.resample(x, round(x.shape[1] * rate / SFREQ), axis=1)
    wire = np.eye(n_taps := len(design["filter"]["taps"]))[n_taps // 2]  # a delay, and no low-pass
    original = filtered({"filter": design["filter"] | {"taps": wire}}, x - x[:, :1])
    top = 2 ** (design["bits"] - 1)
    if part := design["converter"]:
        x = np.round(x / part["step_uv"]) * part["step_uv"]
    sampled = clocked(filtered(design, x - x[:, :1]), rate, design["sfreq"])
    received = (np.floor(sampled / steps).clip(-top, top - 1) + 0.5) * steps
    wanted = in_band(original, rate, design["error_band_hz"])
    kept = in_band(received, design["sfreq"], design["band_hz"])
    wrong = wanted - np.pad(kept, ((0, 0), (0, wanted.shape[1] - kept.shape[1])))
    return np.linalg.norm(wrong) / np.linalg.norm(wanted)


def measured_delay_s(design):
    """The lag of the envelope of a short tone in the middle of the band."""
    rate = design["filter"]["sfreq"]
    times = np.arange(-4, 4, 1 / rate)
    tone = np.exp(-np.square(times / 0.3) + 2j * np.pi * np.mean(design["band_hz"]) * times)
    power = np.abs(filtered(design, tone)) ** 2
    return power @ times / power.sum()


#: A study's options, and how the words of the design to build end. Else it is the advised one.
STUDIES = {
    "steep": ({}, ""),
    "slow clock": ({}, "at 60 Hz with 6 bits"),
    "gentle": ({"max_latency": 0.03}, ""),
    "high-pass": ({"band": (8, 30)}, ""),
    "coarse part": ({"max_error": 0.06, "hardware": "board.yaml"}, "at 100 Hz with 8 bits"),
}


@pytest.fixture(scope="module", params=STUDIES)
def built(request, tmp_path_factory):
    options, ending = STUDIES[request.param]
    raw = as_raw(recording(72, 0), NAMES[:4], SFREQ)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("leaneeg.assess.designs.candidates.Grid", lambda: GRID)
        patch.chdir(tmp_path_factory.mktemp("study"))
        patch.setattr("leaneeg.assess.designs.candidates._coded", lambda *_: [])
        Path("board.yaml").write_text(BOARD, encoding="utf-8")
        study = assess_recording(raw, **options)
        if ending:
            label = study.designs["design"].str.endswith(ending).idxmax()
            study = assess_recording(raw, **options, design=label)
    return study, json.loads(study._design_json), options


def test_an_uncoded_design_has_its_stated_error_when_it_is_built(built):
    study, design, _ = built
    assert not design["coded"] and design["error"] == study.best["error"]
    assert error_as_built(design, recording(70, 1)) == approx(design["error"], rel=0.1)


def test_the_filter_has_its_stated_delay_which_the_latency_includes(built):
    study, design, options = built
    delay_s = design["filter"]["delay_s"]
    assert measured_delay_s(design) == approx(delay_s, rel=0.05, abs=5e-4)
    assert study.best["latency_s"] == approx(delay_s + 1 / design["sfreq"])
    assert study.best["latency_s"] <= options.get("max_latency", np.inf)


def test_the_filter_is_flat_in_the_band_and_stops_what_would_alias_into_it(built):
    _, design, _ = built
    (low_hz, high_hz), rate = design["band_hz"], design["filter"]["sfreq"]
    impulse = filtered(design, np.eye(1, round(64 * rate))[0])
    frequencies, gains = np.fft.rfftfreq(len(impulse), 1 / rate), np.abs(np.fft.rfft(impulse))
    assert design["sfreq"] > 2.2 * high_hz
    assert gains[(frequencies > max(low_hz, 2)) & (frequencies < high_hz)] == approx(1, abs=0.003)
    assert gains[frequencies >= design["sfreq"] - high_hz].max() < 0.0015


def test_the_power_is_the_sum_of_its_parts(built):
    study, design, _ = built
    assert list(design["power_w"]) == ["amplifier", "converter", "arithmetic", "radio"]
    assert sum(design["power_w"].values()) == approx(study.best["power_w"])
    assert design["bits_per_second"] == 4 * design["bits"] * design["sfreq"]


@pytest.mark.parametrize("count", [7, 12, 20, 33])
def test_what_passes_a_filter_aliases_as_on_a_real_clock(count, rng):
    amplitudes = rng.normal(size=40)

    def waveform(n):
        return np.cos(np.pi * np.outer((np.arange(n) + 0.5) / n, np.arange(40))) @ amplitudes

    assert resampled(waveform(40), count, np.ones(40)) == approx(waveform(count), abs=1e-4)
