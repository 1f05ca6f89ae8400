"""The uniform mid-rise quantiser, and rules for its range."""

from dataclasses import dataclass

import numpy as np

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.errors import InputError

RANGE_RULES = ("symmetric", "minmax", "3sd")
#: Factors by which later signal may outgrow the training signal, and the weight of each.
STRESS_ODDS = {2: 1, 4: 1 / 16, 8: 1 / 256}


@dataclass(frozen=True)
class Quantiser:
    """2^bits equal steps from ``low`` to ``high``, each (channels, 1). It clips outside them."""

    low: FloatArray
    high: FloatArray
    bits: int | IntArray

    def __call__(self, signals: FloatArray) -> FloatArray:
        """The middle of the step that each of (..., channels, times) falls in."""
        return self.decode(self.encode(signals))

    def encode(self, signals: FloatArray) -> FloatArray:
        """The number of each sample's step, from 0."""
        codes = np.floor((signals - self.low) / np.where(self._step > 0, self._step, 1))
        return np.asarray(np.clip(codes, 0, 2.0**self.bits - 1))

    def decode(self, codes: FloatArray | IntArray) -> FloatArray:
        """The middle of each code's step."""
        return self.low + (codes + 0.5) * self._step

    @property
    def _step(self) -> FloatArray:
        return (self.high - self.low) / 2.0**self.bits


def fit_quantiser(training: FloatArray, bits: int, rule: str = "symmetric") -> Quantiser:
    """Set each channel's range from ``training`` (channels, times).

    "symmetric" spans ± the peak, so that one bit is the sign. "minmax" spans the extremes, and
    "3sd" ± three standard deviations.
    """
    if rule not in RANGE_RULES:
        raise InputError(f"Unknown range rule {rule!r}. Choose from {', '.join(RANGE_RULES)}.")
    if rule == "minmax":
        return Quantiser(training.min(axis=1)[:, None], training.max(axis=1)[:, None], bits)
    full_scale = np.abs(training).max(axis=1) if rule == "symmetric" else 3 * training.std(axis=1)
    return Quantiser(-full_scale[:, None], full_scale[:, None], bits)


def least_error_quantiser(training: FloatArray, bits: int) -> Quantiser:
    """The symmetric range that best trades clipping against step size, channel by channel.

    Later signal may be larger than ``training``, so the error is judged at larger sizes too, each
    rarer than the last. A fine converter then keeps headroom, which a coarse one cannot afford.
    """
    peaks = np.abs(training).max(axis=1, keepdims=True)
    thinned = np.hstack([training[:, ::16], peaks])
    stressed = np.hstack([training, *(gain * thinned for gain in STRESS_ODDS)])
    odds = np.repeat(
        [1, *STRESS_ODDS.values()], [training.shape[1], *[thinned.shape[1]] * len(STRESS_ODDS)]
    )
    full_scales = peaks * np.geomspace(1 / 8, max(STRESS_ODDS), 19)[:, None, None]
    errors = [np.square(Quantiser(-r, r, bits)(stressed) - stressed) @ odds for r in full_scales]
    full_scale = full_scales[np.argmin(errors, axis=0), np.arange(len(training))]
    return Quantiser(-full_scale, full_scale, bits)
