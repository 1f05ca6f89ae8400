"""Ideal filters and clocks. They work on a signal's DCT, so they delay nothing."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.fft import dct, idct
from scipy.signal import detrend
from scipy.special import expit

from leaneeg.arrays import FloatArray

#: A filter needs room above the band's edge, so "the band's own rate" is this many times that edge.
RATE_MARGIN = 20 / 9
#: Past an edge, the gain falls by a factor e in so many Hz. A sheer edge would ring without end.
EDGE_HZ = 0.15
#: A receiver's filter is wider by so much, or it would weaken the band's edges a second time.
RECEIVER_ROOM_HZ = 6 * EDGE_HZ
#: Half the width of a notch.
NOTCH_HZ = 1.0
#: A band from 0 Hz still loses its offsets, and with them what is slower than about this.
DRIFT_HZ = 0.15
#: Mains is fitted in windows of this length, within which its envelope may bend.
MAINS_WINDOW_S = 1.0
#: Channels are transformed about this many values at a time.
BATCH_VALUES = 2**21


@dataclass(frozen=True)
class Band:
    """What a front end's filter passes. ``high_hz`` is infinite if it needs no upper edge."""

    low_hz: float
    high_hz: float
    notches_hz: tuple[float, ...] = ()

    @property
    def settling_s(self) -> float:
        """How much signal the filter needs on each side of a sample."""
        return float(np.clip(2 / (self.low_hz or 0.5), 3, 10))

    def gains(self, frequencies: FloatArray) -> FloatArray:
        """The gain. At 0.5 Hz, an edge is that of a fourth-order zero-phase Butterworth."""
        if self.low_hz:
            gains = _above(frequencies, self.low_hz)
        else:
            gains = -np.expm1(-np.square(frequencies / DRIFT_HZ))
        for notch in self.notches_hz:
            gains *= _above(np.abs(frequencies - notch), NOTCH_HZ)
        return gains * (1 - _above(frequencies, self.high_hz))

    def receiver_gains(self, frequencies: FloatArray) -> FloatArray:
        """The gain of the receiver's filter, which drops the noise outside the band."""
        gains = 1 - _above(frequencies, self.high_hz + RECEIVER_ROOM_HZ)
        low_hz = self.low_hz - RECEIVER_ROOM_HZ
        return gains * _above(frequencies, low_hz) if low_hz > RECEIVER_ROOM_HZ else gains


def band_passed(
    signals: FloatArray, sfreq: float, band: Band, mains_hz: Sequence[float] = ()
) -> FloatArray:
    """(channels, times) through the filter, whatever their offsets and their lines of mains."""
    length, filtered = signals.shape[1], np.empty(signals.shape, np.float32)
    gains = band.gains(frequencies_of(length, length / sfreq))
    for rows in _batches(signals):
        own = signals[rows] - signals[rows].mean(axis=1, keepdims=True)
        own -= _mains_in(own, sfreq, mains_hz) if mains_hz else 0
        filtered[rows] = idct(dct(detrend(own)) * gains)
    return filtered


def resampled(signals: FloatArray, count: int, gains: FloatArray | None = None) -> FloatArray:
    """(..., times) with ``count`` samples in the same time, and these gains at `frequencies_of`."""
    length = signals.shape[-1]
    if count == length and gains is None:
        return signals
    flat, kept = signals.reshape(-1, length), min(count, length)
    scale = np.asarray(count / length * (1 if gains is None else gains[:kept]), np.float32)
    result = np.empty((len(flat), count), np.float32)
    for rows in _batches(flat):
        result[rows] = idct(dct(flat[rows].astype(np.float32))[:, :kept] * scale, n=count)
    return result.reshape(*signals.shape[:-1], count)


def frequencies_of(count: int, seconds: float) -> FloatArray:
    """The frequencies of the DCT of so many samples in so many seconds."""
    return np.arange(count) / (2 * seconds)


def _above(frequencies: FloatArray, edge_hz: float) -> FloatArray:
    """1 / (1 + (edge / f)ⁿ), with the order n that gives the edge its width."""
    if math.isinf(edge_hz):
        return np.zeros(len(frequencies))
    return expit(max(8, edge_hz / EDGE_HZ) * np.log(np.maximum(frequencies, 1e-12) / edge_hz))


def _mains_in(signals: FloatArray, sfreq: float, mains_hz: Sequence[float]) -> FloatArray:
    """These lines, by least squares in overlapping windows.

    The DCT mirrors a signal at its ends. Mains would jump in phase there, and ring in the band.
    """
    length = signals.shape[1]
    size = min(length, round(MAINS_WINDOW_S * sfreq))
    envelopes = np.polynomial.legendre.legvander(np.linspace(-1, 1, size), 2)
    turns = np.exp(2j * np.pi * np.outer(np.arange(size) / sfreq, mains_hz))
    waves = np.hstack([part * e[:, None] for part in (turns.real, turns.imag) for e in envelopes.T])
    fit = np.linalg.pinv(np.hstack([waves, envelopes]), 1e-3)[: waves.shape[1]]
    taper, lines, weights = np.hanning(size + 2)[1:-1], np.zeros(signals.shape), np.zeros(length)
    for start in {*range(0, length - size, max(1, size // 2)), length - size}:
        window = slice(start, start + size)
        lines[:, window] += signals[:, window] @ fit.T @ waves.T * taper
        weights[window] += taper
    return lines / weights


def _batches(signals: FloatArray) -> list[slice]:
    size = max(1, BATCH_VALUES // signals.shape[1])
    return [slice(first, first + size) for first in range(0, len(signals), size)]
