"""A recovery in which each gap takes the value of its nearest measured sample."""

import numpy as np
from scipy.ndimage import distance_transform_edt


def nearest(samples: np.ndarray, mask: np.ndarray) -> np.ndarray:
    """Fill in (channels, times)."""
    places = [distance_transform_edt(~kept, return_indices=True)[1][0] for kept in mask]
    return np.take_along_axis(samples, np.array(places), axis=1)
