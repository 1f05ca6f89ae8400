"""One door to every recovery method."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from leaneeg.arrays import BoolArray, FloatArray, as_floats
from leaneeg.errors import InputError
from leaneeg.methods.calling import Code
from leaneeg.methods.recover import Recovery
from leaneeg.methods.table import BUILT_IN, RECOVER, Method

METHODS = tuple(name for name, method in BUILT_IN.items() if method.kind == RECOVER)


def recover(
    samples: ArrayLike,
    mask: ArrayLike,
    method: str | Callable[..., Any],
    calibration: ArrayLike | None = None,
    *,
    sfreq: float | None = None,
    rng: np.random.Generator | None = None,
    options: dict[str, Any] | None = None,
) -> FloatArray:
    """Fill in a trial from the samples that were measured.

    Parameters
    ----------
    samples : array, shape (channels, times)
        The trial, in any unit. Values where ``mask`` is False are never read.
    mask : array of bool, shape (channels, times)
        True where a sample was measured. Every channel needs at least one.
    method : str, function or class
        "completion", "bsbl", "sparse", "linear", "spline" or "gp". Or your own function
        ``(samples, mask) -> array``, or a class whose instance is one. It gets the samples in their
        own unit, with NaN in the gaps, and may ask by name for any of the arguments below.
    calibration : array, shape (trials, channels, times), optional
        Other, fully sampled trials, in the unit of ``samples``. Of our methods only "gp" reads
        them, and it can do without.
    sfreq : float, optional
        The sampling rate in Hz, for a method of yours.
    rng : numpy.random.Generator, optional
        The source of random draws, for a method of yours.
    options : dict, optional
        Further arguments by their names, for a method of yours.

    Returns
    -------
    filled : array, shape (channels, times)
        In the unit of ``samples``. Measured samples come back unchanged.

    Raises
    ------
    ValueError
        If an argument cannot be used, or a method of yours fails or returns no finite trial.
    """
    if callable(method):
        name = getattr(method, "__name__", type(method).__name__)
        code = Code(Method(name, RECOVER, name, options or {}), method)
    elif isinstance(method, str) and method in METHODS:
        if options:
            raise InputError(f"The method {method!r} has no options. Leave them out.")
        code = Code(BUILT_IN[method])
    else:
        raise InputError(f"Unknown method {method!r}. Choose from {', '.join(METHODS)}.")
    samples, mask = _checked(samples, mask)
    is_read = calibration is not None and (method == "gp" or callable(method))
    trials = _checked_calibration(calibration, len(mask)) if is_read else None
    return Recovery(code, {"calibration": trials, "sfreq": sfreq, "rng": rng})(samples, mask)


def _checked(samples: ArrayLike, mask: ArrayLike) -> tuple[FloatArray, BoolArray]:
    samples, mask = as_floats("samples", samples), as_floats("mask", mask)
    if samples.ndim != 2 or not samples.size or mask.shape != samples.shape:
        raise InputError(
            f"The samples have shape {samples.shape} and the mask {mask.shape}. "
            "Give both as (channels, times)."
        )
    if not ((mask == 0) | (mask == 1)).all():
        raise InputError("The mask holds other values than True and False.")
    mask = mask.astype(bool)
    if (empty := np.flatnonzero(~mask.any(axis=1))).size:
        raise InputError(
            f"Channel {empty[0]} has no measured sample. Leave it out, or measure it at least once."
        )
    if (broken := np.argwhere(mask & ~np.isfinite(samples))).size:
        raise InputError(
            f"The measured value of channel {broken[0, 0]} at sample {broken[0, 1]} is not finite. "
            "Set the mask to False there."
        )
    return samples, mask


def _checked_calibration(calibration: Any, n_channels: int) -> FloatArray:
    trials = as_floats("calibration", calibration)
    if trials.ndim != 3 or not len(trials) or trials.shape[1] != n_channels or trials.shape[2] < 2:
        raise InputError(
            f"The calibration has shape {trials.shape}. Give (trials, {n_channels}, times)."
        )
    if not np.isfinite(trials).all():
        raise InputError("The calibration is not finite everywhere. Give fully sampled trials.")
    return trials
