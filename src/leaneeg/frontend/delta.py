"""Delta modulation: one bit a sample, which says whether a running estimate is too low."""

from dataclasses import dataclass

import numpy as np
import scipy

from leaneeg.arrays import BoolArray, FloatArray, IntArray

#: The SD of a Gaussian over the median of its absolute values.
_MAD_TO_SD = 1.4826


@dataclass(frozen=True)
class DeltaModulator:
    """The estimate decays by ``leak``, and then moves by each channel's ``step`` (channels,)."""

    step: FloatArray
    leak: float

    def __call__(self, signals: FloatArray) -> FloatArray:
        """The receiver's estimate of (..., channels, times), from a start at zero."""
        by_time = np.moveaxis(signals, -1, 0)
        estimates, estimate = np.empty(by_time.shape), np.zeros(by_time.shape[1:])
        for time, sample in enumerate(by_time):
            estimate *= self.leak
            estimate += np.copysign(self.step, sample - estimate)
            estimates[time] = estimate
        return np.moveaxis(estimates, 0, -1)

    def encode(self, signals: FloatArray) -> BoolArray:
        """Whether the estimate moves up at each sample of (channels, times)."""
        before = np.pad(self(signals)[:, :-1], ((0, 0), (1, 0)))
        return np.asarray(signals >= self.leak * before)

    def decode(self, codes: IntArray) -> FloatArray:
        """The estimate, from those bits alone."""
        moves = np.where(codes, 1, -1) * self.step[:, None]
        return np.asarray(scipy.signal.lfilter([1], [1, -self.leak], moves))


def fit_delta_modulator(
    training: FloatArray, size: float = 1.5, leak: float = 0.97
) -> DeltaModulator:
    """Steps of ``size`` robust SDs of the differences of ``training`` (channels, times)."""
    return DeltaModulator(size * _MAD_TO_SD * np.median(np.abs(np.diff(training)), axis=1), leak)
