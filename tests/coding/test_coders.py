"""Round trips of real bytes, and rates against closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pytest import approx
from scipy.signal import lfilter

from leaneeg.coding import trellis
from leaneeg.coding.entropy import CLASS_STARTS, LARGEST, EntropyModel
from leaneeg.coding.predictive import PredictiveCoder, mixing_axes
from leaneeg.coding.references import flac_decode, flac_encode, gaussian_rate
from leaneeg.coding.transform import TransformCoder

FITS = {
    "predictive": lambda x, step: PredictiveCoder.fit(x, step, mixing_axes(x, 4), look_ahead=3),
    "causal": lambda x, step: PredictiveCoder.fit(x, step, mixing_axes(x, 1), look_ahead=0),
    "transform": TransformCoder.fit,
}
SHAPES = {
    "usual": lambda x: x,
    "silence": lambda x: 0 * x,
    "step": lambda x: x + 500 * (np.arange(x.shape[2]) > 20),
    "spike": lambda x: x + 1e4 * (np.arange(x.shape[2]) == 11),
    "far too loud": lambda x: 1e9 * x,
}


def wandering(rng, shape, memory=0.9):
    """Autoregressive, with innovations of SD 1."""
    return lfilter([1], [1, -memory], rng.standard_normal((*shape[:2], shape[2] + 50)))[..., 50:]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", FITS)
def test_the_decoder_makes_of_the_bytes_what_the_encoder_meant(kind, seed):
    rng = np.random.default_rng(seed)
    shape = (rng.integers(1, 4), rng.integers(1, 7), rng.integers(24, 60))
    step = 10 ** rng.uniform(-2, 0)
    coder = FITS[kind](wandering(rng, (12, *shape[1:])), step)
    for name, shaped in SHAPES.items():
        signals = shaped(wandering(rng, shape))
        decoded = coder.decode(coder.encode(signals).content, shape)
        assert_array_equal(decoded, coder.preview(signals), name)
        if name != "far too loud":
            assert (decoded - signals).std() <= 0.5 * step + 0.1 * signals.std(), name


@pytest.mark.parametrize("kind", FITS)
def test_a_silent_calibration_still_codes(kind, rng):
    coder, signals = FITS[kind](np.zeros((4, 2, 30)), 1.0), wandering(rng, (2, 2, 30))
    assert np.isfinite(coder.decode(coder.encode(signals).content, signals.shape)).all()


@pytest.mark.parametrize(("kind", "most_excess"), [("predictive", 0.35), ("transform", 0.25)])
def test_the_rate_is_a_little_above_shannons(kind, most_excess, rng):
    """At small error D, this source needs ½·log₂(1/D) bits; rounding alone costs 0.25 more."""
    calibration, signals = wandering(rng, (2, 40, 200 * 2)).reshape(2, 20, 4, 200)
    coder = FITS[kind](calibration, 0.5)
    sent = coder.encode(signals).content
    least = -np.log2(np.square(coder.decode(sent, signals.shape) - signals).mean()) / 2
    assert 0 < 8 * len(sent) / signals.size - least < most_excess


@pytest.mark.parametrize("kind", ["predictive", "transform"])
def test_a_copy_of_a_channel_is_nearly_free(kind, rng):
    sizes, both = [], wandering(rng, (40, 1, 200))
    for copies in (1, 4):
        calibration, signals = np.split(np.tile(both, (1, copies, 1)), 2)
        sizes.append(len(FITS[kind](calibration, 0.3 * copies**0.5).encode(signals).content))
    assert sizes[1] < 1.15 * sizes[0]


def test_the_predictive_coder_looks_no_further_ahead_than_it_says(rng):
    coder = FITS["predictive"](wandering(rng, (12, 4, 80)), 1.0)
    signals = wandering(rng, (1, 4, 80))
    changed = signals + 100 * (np.arange(80) >= 50)
    differs = (coder.preview(signals) != coder.preview(changed)).any(axis=(0, 1))
    assert 50 - coder.delay < differs.argmax() <= 50


def test_the_entropy_coder_is_lossless_and_near_the_entropy(rng):
    calibration, numbers = rng.geometric(0.2, (2, 10, 500, 4)) - rng.geometric(0.2, (2, 10, 500, 4))
    model = EntropyModel.fit(calibration, np.abs(calibration).mean(axis=(0, 1))[None])
    shares = np.unique(numbers, return_counts=True)[1] / numbers.size
    bits = 8 * len(model.encode(numbers).content) / numbers.size
    assert bits == approx(-shares @ np.log2(shares), rel=0.015)
    assert model.encode(numbers).bits.sum() == approx(bits * numbers.size, rel=0.002)
    edges = np.ravel([CLASS_STARTS, 1 - CLASS_STARTS, [LARGEST, -LARGEST] * 24])
    numbers[0, : len(edges), 0] = edges
    assert_array_equal(model.decode(model.encode(numbers).content, numbers.shape), numbers)


def test_the_trellis_beats_rounding_at_the_same_rate(rng):
    values = rng.uniform(-1000, 1000, (20, 300, 2))
    levels = trellis.levels(trellis.quantise(values, np.array(1e9), LARGEST))
    gain_db = 10 * np.log10(1 / 12 / np.square(levels - values).mean())
    assert 0.8 < gain_db < 1.53  # no quantiser gains more than πe/6


@pytest.mark.parametrize("scale", [1, 1e5])
def test_flac_only_rounds(scale, rng):
    signals = scale * rng.standard_normal((11, 300))
    assert_allclose(flac_decode(flac_encode(signals, 0.25), 0.25), np.round(4 * signals) / 4)


def test_reverse_water_filling():
    assert gaussian_rate(np.array([16, 4, 0.5]), 1) == (3, 2.5)
