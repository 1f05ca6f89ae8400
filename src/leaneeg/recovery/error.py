"""The error of a recovered signal."""

import numpy as np

from leaneeg.arrays import FloatArray


def relative_error(original: FloatArray, recovered: FloatArray) -> float:
    """‖original − recovered‖ / ‖original‖: Singh et al.'s NMSE, which is not squared."""
    return float(np.linalg.norm(original - recovered) / np.linalg.norm(original))


def squared_error(original: FloatArray, recovered: FloatArray) -> FloatArray:
    """Okabe et al.'s NMSE (equation 4), which is squared, of each frame (..., times)."""
    return np.square(original - recovered).sum(axis=-1) / np.square(original).sum(axis=-1)
