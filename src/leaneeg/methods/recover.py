"""A recovery method at work. It sees no sample in a gap."""

import inspect
from collections.abc import Mapping
from typing import Any

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.methods.calling import Code


class Recovery:
    """A method that has been built, with what is ``offered`` to it by name.

    It gets signals, and any ``calibration``, multiplied by ``gain``. What it returns is divided.
    """

    def __init__(self, code: Code, offered: Mapping[str, Any], gain: float = 1) -> None:
        self._code, self._gain, self._function = code, gain, code.loaded
        offered = {name: value for name, value in offered.items() if value is not None}
        if "calibration" in offered and gain != 1:
            offered["calibration"] = gain * offered["calibration"]
        if inspect.isclass(code.loaded):
            self._function = code.part(code.bind(code.loaded, offered)(), "__call__")
        self._fill = code.bind(self._function, offered, inputs=2)
        code.require_options_taken()

    def __call__(self, samples: FloatArray, mask: BoolArray) -> FloatArray:
        """(channels, times), with the measured samples, and the method's in the gaps."""
        filled = self._fill(np.where(mask, self._gain * samples, np.nan), mask.copy())
        estimate = self._code.checked(filled, mask.shape, self._function) / self._gain
        return np.where(mask, samples, estimate)
