"""What an electrode brings besides the EEG: offsets and mains."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy.signal import periodogram

from leaneeg.arrays import FloatArray
from leaneeg.recordings.mains import MAINS_PROMINENCE

MAINS_HZ = (50, 60)
HARMONICS = 8
#: A line is looked for within the first distance of its frequency, and its floor out to the second.
LINE_HZ, FLOOR_HZ = 0.7, 5.0
#: A slow clock folds mains down. Below this, it cannot be told from the brain's own rhythms.
LOWEST_FOLDED_HZ = 20


@dataclass(frozen=True)
class Line:
    """A line of the mains of ``mains_hz``, where the recording has it, and its amplitude."""

    mains_hz: int
    hz: float
    amplitude_uv: float


@dataclass(frozen=True)
class Interference:
    """The lines, strongest first; the largest offset; and the largest value, with all of them."""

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
    found = [
        Line(mains_hz, hz, amplitude)
        for mains_hz in MAINS_HZ
        for hz in _frequencies_of(mains_hz, sfreq)
        if (amplitude := _amplitude_at(hz, frequencies, total / len(peaks)))
    ]
    lines = sorted(found, key=lambda line: -line.amplitude_uv)
    # 300 Hz is a harmonic of both, and at 110 Hz the one folds onto the other.
    distinct = {line.hz: line for line in reversed(lines)}
    return Interference(
        [line for line in lines if distinct[line.hz] is line],
        float(max(offsets)),
        float(max(peaks)),
    )


def _frequencies_of(mains_hz: int, sfreq: float) -> list[float]:
    folded = abs(mains_hz - sfreq * round(mains_hz / sfreq))
    harmonics = [n * mains_hz for n in range(2, HARMONICS + 1) if n * mains_hz <= sfreq / 2]
    return [folded, *harmonics] if folded >= LOWEST_FOLDED_HZ else []


def _amplitude_at(hz: float, frequencies: FloatArray, density: FloatArray) -> float:
    """The largest of the channels on which a line stands out there, or 0."""
    distance = frequencies - hz
    on = density[:, np.abs(distance) <= LINE_HZ]
    # A spectrum that only falls steeply, as at a filter's edge, is no line.
    sides = [(side * distance > 2 * LINE_HZ) & (side * distance <= FLOOR_HZ) for side in (-1, 1)]
    floors = [np.median(density[:, side], axis=1) for side in sides if side.any()]
    if not (on.size and floors):
        return 0.0
    floor = np.max(floors, axis=0)
    power = (on - floor[:, None]).sum(axis=1) * frequencies[1]
    return float(np.sqrt(2 * power[on.max(axis=1) > MAINS_PROMINENCE * floor].max(initial=0)))
