"""The mains in a recording: the one detector of its lines, and its size beside the EEG."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from leaneeg.arrays import FloatArray

MAINS_HZ, HARMONICS = (60, 50), 8
#: A line counts as present when it stands this many times above the spectrum beside it.
MAINS_PROMINENCE = 10
#: A line is looked for within the first distance of its frequency, and its floor out to the second.
LINE_HZ, FLOOR_HZ = 0.7, 5.0
#: A slow clock folds mains down. Below this, it cannot be told from the brain's own rhythms.
LOWEST_FOLDED_HZ = 20
#: Mains with less than this share of the EEG's power is of no account.
NEGLIGIBLE = 1e-3


@dataclass(frozen=True)
class Line:
    """A line of the mains of ``mains_hz``, where the recording has it, and its amplitude."""

    mains_hz: int
    hz: float
    amplitude: float

    @property
    def name(self) -> str:
        """Such as "60 Hz mains", and "the 300 Hz harmonic of 60 Hz mains"."""
        harmonic = f"the {self.hz:g} Hz harmonic of " if self.hz > self.mains_hz else ""
        return f"{harmonic}{self.mains_hz} Hz mains"


@dataclass(frozen=True)
class Mains:
    """A recording's mains, and its RMS over the EEG's: in all, and on the channel with least."""

    hz: float = 60.0
    ratio: float = 0.0
    least_ratio: float = 0.0


def find_lines(frequencies: FloatArray, density: FloatArray, sfreq: float) -> list[Line]:
    """The lines in a power spectral density (channels, frequencies), from the strongest.

    300 Hz is a harmonic of both 50 and 60 Hz, and one may fold onto the other. Such a line goes to
    the mains whose other lines are stronger, or else to the one that it is.
    """
    found = [
        Line(mains_hz, hz, amplitude)
        for mains_hz in MAINS_HZ
        for hz in _frequencies_of(mains_hz, sfreq)
        if (amplitude := _amplitude_at(hz, frequencies, density))
    ]

    def claim(line: Line) -> tuple[float, bool]:
        others = (x for x in found if x.mains_hz == line.mains_hz and x.hz != line.hz)
        return max((other.amplitude for other in others), default=0), line.hz == line.mains_hz

    rivals = ([line for line in found if line.hz == hz] for hz in {line.hz for line in found})
    return sorted((max(each, key=claim) for each in rivals), key=lambda line: -line.amplitude)


def find_mains(signals: FloatArray, sfreq: float, band_hz: Sequence[float]) -> Mains:
    """The line at 60 or 50 Hz itself in (channels, times), against the EEG in ``band_hz``."""
    frequencies, density = scipy.signal.welch(signals, sfreq, nperseg=round(2 * sfreq))
    eeg = density[:, (frequencies >= band_hz[0]) & (frequencies <= band_hz[1])].sum(axis=1)
    for line in find_lines(frequencies, density, sfreq):
        power = density[:, np.abs(frequencies - line.hz) <= 1].sum(axis=1)
        if line.hz == line.mains_hz and power.sum() > NEGLIGIBLE * eeg.sum():
            least = np.min(power[eeg > 0] / eeg[eeg > 0])
            return Mains(float(line.hz), *np.sqrt([power.sum() / eeg.sum(), least]).tolist())
    return Mains()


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
