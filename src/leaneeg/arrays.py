"""Names for the array types in signatures, and the door by which a caller's numbers come in."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from leaneeg.errors import InputError

FloatArray = NDArray[np.floating]
IntArray = NDArray[np.integer]
BoolArray = NDArray[np.bool_]


def as_floats(name: str, values: ArrayLike) -> FloatArray:
    """An argument as real numbers, or an error that names it."""
    try:
        if values is not None and not np.iscomplexobj(values):
            return np.asarray(values, float)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{name} is no array of real numbers. Give one, with rows of equal length.")
