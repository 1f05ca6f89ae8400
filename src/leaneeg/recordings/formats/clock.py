"""What a column of time stamps says of a recording's rate, and of breaks in it."""

import numpy as np

from leaneeg.arrays import FloatArray, IntArray


def breaks_in(seconds: FloatArray, shortest_s: float = 0) -> IntArray:
    """The samples after a step that goes back, or is far longer than the stamps' own jitter."""
    steps = np.diff(seconds)
    if not np.isfinite(steps).any():
        return np.array([], int)
    limit = max(shortest_s, 3 * np.nanpercentile(np.abs(steps), 98))
    return 1 + np.flatnonzero(np.abs(steps) > limit)


def rate_of(seconds: FloatArray) -> float:
    """Samples a second between the breaks, as a whole number if it is within 0.1% of one."""
    steps = np.delete(np.diff(seconds), breaks_in(seconds) - 1)
    steps = steps[np.isfinite(steps)]
    if not steps.sum() > 0:
        return np.nan
    rate = float(len(steps) / steps.sum())
    return float(round(rate)) if abs(rate - round(rate)) < 1e-3 * rate else rate
