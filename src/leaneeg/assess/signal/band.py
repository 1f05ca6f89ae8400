"""The band that is scored, and ideal clocks. They work on a signal's DCT, so they delay nothing."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.fft import dct, idct
from scipy.special import expit

from leaneeg.arrays import FloatArray

#: A filter needs room above the band's edge, so "the band's own rate" is this many times that edge.
RATE_MARGIN = 20 / 9
#: Past an edge, the gain falls by a factor e in so many Hz. A sheer edge would ring without end.
EDGE_HZ = 0.15
#: Every front end is AC-coupled at this frequency, or at the band's lower edge if that is lower.
COUPLING_HZ = 0.5
#: Channels are transformed about this many values at a time.
BATCH_VALUES = 2**21


@dataclass(frozen=True)
class Band:
    """What the receiver keeps. ``high_hz`` is infinite if the recording ends below it."""

    low_hz: float
    high_hz: float

    def gains(self, frequencies: FloatArray) -> FloatArray:
        """The gain of its edges. A lower edge that the AC coupling makes is not made again."""
        gains = 1 - _above(frequencies, self.high_hz)
        return gains * _above(frequencies, self.low_hz) if self.low_hz > COUPLING_HZ else gains

    def of(self, signals: FloatArray, seconds: float, count: int) -> FloatArray:
        """What (..., times) of this duration has in the band, as ``count`` samples."""
        return resampled(signals, count, self.gains(frequencies_of(count, seconds)))


def resampled(signals: FloatArray, count: int, gains: FloatArray | None = None) -> FloatArray:
    """(..., times) with ``count`` samples in the same time, and these gains at `frequencies_of`.

    Whatever lies above the new Nyquist frequency is dropped, unless it has a gain: then it aliases.
    """
    length = signals.shape[-1]
    if count == length and gains is None:
        return signals
    flat, kept = signals.reshape(-1, length), min(count if gains is None else len(gains), length)
    scale = np.asarray(count / length * (1 if gains is None else gains[:kept]), np.float32)
    result = np.empty((len(flat), count), np.float32)
    for rows in batches(flat):
        spectra = dct(flat[rows].astype(np.float32))[:, :kept] * scale
        result[rows] = idct(_aliased(spectra, count), n=count)
    return result.reshape(*signals.shape[:-1], count)


def frequencies_of(count: int, seconds: float) -> FloatArray:
    """The frequencies of the DCT of so many samples in so many seconds."""
    return np.arange(count) / (2 * seconds)


def batches(signals: FloatArray) -> list[slice]:
    """Rows of (channels, times) that are few enough to transform at once."""
    size = max(1, BATCH_VALUES // signals.shape[1])
    return [slice(first, first + size) for first in range(0, len(signals), size)]


def _aliased(spectra: FloatArray, count: int) -> FloatArray:
    """On ``count`` samples, the DCT's cosine number 2 × count ± k is minus its number k."""
    if spectra.shape[1] <= count:
        return spectra
    folded = spectra[:, :count].copy()
    for turn, centre in enumerate(range(2 * count, spectra.shape[1] + count, 2 * count), 1):
        below, above = spectra[:, centre - count + 1 : centre + 1], spectra[:, centre:][:, :count]
        folded[:, count - below.shape[1] :] += (-1) ** turn * below[:, ::-1]
        folded[:, : above.shape[1]] += (-1) ** turn * above
    return folded


def _above(frequencies: FloatArray, edge_hz: float) -> FloatArray:
    """1 / (1 + (edge / f)ⁿ), with the order n that gives the edge its width."""
    if math.isinf(edge_hz):
        return np.zeros(len(frequencies))
    return expit(max(8, edge_hz / EDGE_HZ) * np.log(np.maximum(frequencies, 1e-12) / edge_hz))
