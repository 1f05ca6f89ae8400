"""AC coupling and notches: the filters that every front end has, whatever its band and its rate."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from scipy.fft import dct, idct
from scipy.signal import butter, detrend, freqz_sos

from leaneeg.arrays import FloatArray
from leaneeg.assess.signal.band import COUPLING_HZ, batches, frequencies_of

#: Half the width of a notch.
NOTCH_HZ = 1.0
#: A band from 0 Hz still loses its offsets, and with them what is slower than this.
DRIFT_HZ = 0.125
#: Mains is fitted in windows of this length, within which its envelope may bend.
MAINS_WINDOW_S = 1.0


def conditioning_sections(low_hz: float, notches_hz: Sequence[float], sfreq: float) -> FloatArray:
    """The filters as second-order sections (sections, 6).

    The coupling is two fourth-order Butterworths, which pass half at its frequency.
    """

    def butterworth(order: int, edges_hz: float | list[float], kind: str) -> FloatArray:
        return np.asarray(butter(order, edges_hz, kind, fs=sfreq, output="sos"))

    if low_hz:
        sections = 2 * [butterworth(4, min(low_hz, COUPLING_HZ), "highpass")]
    else:
        sections = [butterworth(2, DRIFT_HZ, "highpass")]
    for hz in notches_hz:
        if hz + NOTCH_HZ < sfreq / 2:
            sections.append(butterworth(3, [hz - NOTCH_HZ, hz + NOTCH_HZ], "bandstop"))
        elif hz - NOTCH_HZ < sfreq / 2:
            sections.append(butterworth(3, hz - NOTCH_HZ, "lowpass"))
    return np.vstack(sections)


def conditioned(
    signals: FloatArray, sfreq: float, low_hz: float, mains_hz: Sequence[float]
) -> FloatArray:
    """(channels, times) with those filters' gain, however large their offsets and their mains."""
    filtered = np.empty(signals.shape, np.float32)
    gains = _gains(signals.shape[1], sfreq, low_hz, tuple(mains_hz))
    for rows in batches(signals):
        own = signals[rows] - signals[rows].mean(axis=1, keepdims=True)
        own -= _mains_in(own, sfreq, mains_hz) if mains_hz else 0
        filtered[rows] = idct(dct(detrend(own)) * gains)
    return filtered


@lru_cache(4)
def _gains(length: int, sfreq: float, low_hz: float, mains_hz: tuple[float, ...]) -> FloatArray:
    sections = conditioning_sections(low_hz, mains_hz, sfreq)
    return np.abs(freqz_sos(sections, frequencies_of(length, length / sfreq), fs=sfreq)[1])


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
