"""What a channel's values show it to be, whatever it is called.

A real channel goes both up and down, and however coarse it is, it often changes twice in a row.
"""

from collections.abc import Sequence

import mne
import numpy as np

from leaneeg.arrays import BoolArray, FloatArray

CLOCK, COUNTER, MARKER, HELD, MOTION, STILL = (
    *("a clock", "a counter", "a marker", "a flag or slow sensor", "a motion sensor", "constant"),
)
#: There are so many windows of at most so many samples, and of so many values in all.
WINDOWS, MOST_SAMPLES, MOST_VALUES = 8, 4096, 2**22
#: A channel is lively if it changes on this share of its samples. A held one keeps each value
#: for this many.
LIVELY_SHARE, HELD_SAMPLES = 0.3, 4
#: A marker is 0 or missing for this share of the time.
IDLE_SHARE = 0.9
#: An amplifier's rail is this many times the lively channels' spread.
RAIL = 50
#: In g or m/s², an accelerometer stays below the first, and its SD below the second.
MOST_ACCELERATION, MOTION_SD = 20, 0.5
#: No signal is as large as a Unix time, in any unit of it.
UNIX_S = 1e9


def sample_windows(raw: mne.io.BaseRaw) -> FloatArray:
    """Evenly spread windows of all channels: (channels, windows, times)."""
    length = max(256, min(MOST_SAMPLES, MOST_VALUES // (WINDOWS * len(raw.ch_names))))
    if raw.n_times <= WINDOWS * length:
        return np.asarray(raw.get_data()[:, None])
    starts = np.linspace(0, raw.n_times - length, WINDOWS).astype(int)
    return np.stack([raw.get_data(None, start, start + length) for start in starts], axis=1)


def find_roles(stored: FloatArray) -> list[str]:
    """What each channel is, or "" if it may be EEG, from `sample_windows` of the stored values."""
    roles = [_by_steps(channel) for channel in stored]
    lively = [c for c, role in zip(stored, roles, strict=True) if not role and _is_lively(c)]
    if not lively:  # then a very coarse converter may have made them all
        return roles
    usual = float(np.percentile([spread(channel) for channel in lively], 75))
    return [
        role or _beside_eeg(channel, usual) for channel, role in zip(stored, roles, strict=True)
    ]


def spread(windows: FloatArray) -> float:
    """A channel's SD within a stretch, which its offset does not change."""
    known = (each[np.isfinite(each)] for each in windows)
    return float(np.median([each.std() for each in known if each.size] or [0]))


def typical_size(channels: Sequence[FloatArray]) -> float:
    """The SD of the median channel that is not flat, or 0."""
    return float(np.median([size for size in map(spread, channels) if size > 0] or [0]))


def _steps(windows: FloatArray) -> FloatArray:
    steps = np.diff(windows)
    return steps[np.isfinite(steps)]


def _is_lively(windows: FloatArray) -> bool:
    return bool(np.count_nonzero(_steps(windows)) > LIVELY_SHARE * windows.size)


def _by_steps(windows: FloatArray) -> str:
    steps, known = _steps(windows), windows[np.isfinite(windows)]
    if not known.size or known.min() == known.max():
        return STILL
    rises, falls = steps[steps > 0], steps[steps < 0]
    if known.min() >= UNIX_S and np.ptp(known) < 0.01 * known.min() and rises.size > 2 * falls.size:
        return CLOCK
    if rises.size < 8:
        return ""
    usual = np.median(rises)
    wraps = bool((falls < -3 * usual).all()) and falls.size <= rises.size / 4
    if wraps and np.isclose(rises, usual, rtol=0.05).mean() > 0.9:
        return COUNTER
    # Rounded stamps have a few sizes of step, and those taken on arrival come in bursts. The steps
    # of a channel that drifts too fast ever to fall have neither.
    is_rounded = len(np.unique(np.round(rises / usual, 2))) <= min(8, rises.size / 20)
    is_bursty = rises.mean() > 3 * usual or rises.size < steps.size / 2
    return CLOCK if falls.size <= 0.002 * rises.size and (is_rounded or is_bursty) else ""


def _beside_eeg(windows: FloatArray, usual_spread: float) -> str:
    values, largest = np.nan_to_num(windows), np.nanmax(np.abs(windows))
    if (values == 0).mean() >= IDLE_SHARE and values.min() >= 0 and len(np.unique(values)) <= 256:
        return MARKER
    changes: BoolArray = np.diff(values).ravel() != 0
    lengths = np.diff(np.flatnonzero(changes))
    is_held = (
        changes.mean() < LIVELY_SHARE and (lengths < HELD_SAMPLES).sum() <= 0.05 * lengths.size
    )
    if is_held and largest < RAIL * usual_spread:
        return HELD
    is_small = largest < MOST_ACCELERATION and spread(windows) < MOTION_SD
    return MOTION if is_small and usual_spread > 10 * max(spread(windows), MOTION_SD / 2) else ""
