"""Names for the array types in signatures, and the door by which a caller's numbers come in."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from leaneeg.errors import InputError

FloatArray = NDArray[np.floating]
IntArray = NDArray[np.integer]
BoolArray = NDArray[np.bool_]


def end_to_end(segments: FloatArray) -> FloatArray:
    """(segments, channels, times) as one (channels, times)."""
    return np.concatenate(list(segments), axis=1)


def as_floats(name: str, values: ArrayLike) -> FloatArray:
    """An argument as real numbers, or an error that names it."""
    try:
        if values is not None and not np.iscomplexobj(values):
            return np.asarray(values, float)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{name} is no array of real numbers. Give one, with rows of equal length.")
