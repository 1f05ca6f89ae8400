"""A recovery: piecewise cubic Hermite interpolation (PCHIP), which never overshoots."""

import numpy as np
from scipy.interpolate import PchipInterpolator


def pchip(samples: np.ndarray, mask: np.ndarray) -> np.ndarray:
    """Fill in (channels, times). Each end holds its nearest sample."""
    times, rows = np.arange(mask.shape[1]), []
    for row, kept in zip(samples, mask, strict=True):
        curve = PchipInterpolator(times[kept], row[kept])
        rows.append(curve(np.clip(times, *times[kept][[0, -1]])))
    return np.array(rows)
