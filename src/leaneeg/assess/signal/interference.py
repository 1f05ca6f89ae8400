"""What an electrode brings besides the EEG: offsets and mains."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy.signal import periodogram

from leaneeg.arrays import FloatArray
from leaneeg.recordings.mains import Line, find_lines


@dataclass(frozen=True)
class Interference:
    """In microvolts: the lines, strongest first; the largest offset; and the largest value."""

    lines: list[Line]
    offset_uv: float
    peak_uv: float


def find_interference(segments: Iterable[FloatArray], sfreq: float) -> Interference:
    """From unfiltered segments (channels, times) of one length, in microvolts."""
    total, offsets, peaks = np.zeros(1), [], []
    for segment in segments:
        frequencies, density = periodogram(segment, sfreq, "hann", detrend="linear")
        total = total + density
        offsets.append(np.abs(segment.mean(axis=1)).max())
        peaks.append(np.abs(segment).max())
    lines = find_lines(frequencies, total / len(peaks), sfreq)
    return Interference(lines, float(max(offsets)), float(max(peaks)))
