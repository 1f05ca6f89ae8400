"""A bare array of samples: NumPy's .npy, a MATLAB variable, or the numbers of a table."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from leaneeg.errors import bad_file, listed
from leaneeg.recordings.formats.lazy import lazy_raw
from leaneeg.recordings.formats.matlab import read_matlab
from leaneeg.recordings.formats.opened import Opened, check_limits

_RATE_NAMES = ("fs", "sfreq", "srate", "fsample", "samplerate", "sample_rate", "sampling_rate")
_LABEL_NAMES = ("channels", "labels", "ch_names", "channel_names")
_ONE_ARRAY = "Give one array of channels by samples"
#: The samples that show which columns are counters.
_GLANCE = 500


def open_npy(path: Path, sfreq: float | None) -> Opened:
    """The array is mapped, not read."""
    return opened_array(path, np.load(path, mmap_mode="r"), sfreq)


def open_mat(path: Path, sfreq: float | None) -> Opened:
    """The largest array. Variables such as ``fs`` and ``channels`` give its rate and labels."""
    if h5py.is_hdf5(path):  # these can be large, and are read a part at a time
        items = h5py.File(path).items()
        content = {name: item for name, item in items if isinstance(item, h5py.Dataset)}
    else:
        content = {name: v for name, v in read_matlab(path).items() if not name.startswith("__")}
        if len(content) == 1 and isinstance(only := next(iter(content.values())), dict):
            content = only
    sizes = {
        name: value.size
        for name, value in content.items()
        if getattr(value, "dtype", np.dtype(object)).kind in "iuf"
    }
    largest = [name for name, size in sizes.items() if size == max(sizes.values())]
    if len(largest) != 1:
        cause = f"{listed(largest)} could each be the EEG" if largest else "it holds no array"
        raise bad_file(path, cause, _ONE_ARRAY)
    values, lower = content[largest[0]], {name.lower(): value for name, value in content.items()}
    rates = [np.ravel(lower[name]) for name in _RATE_NAMES if name in lower]
    sfreq = sfreq or next((float(rate[0]) for rate in rates if rate.size == 1), None)
    lists = ([*np.ravel(lower[name])] for name in _LABEL_NAMES if name in lower)
    fitting = (
        n for n in lists if len(n) == min(values.shape) and all(isinstance(x, str) for x in n)
    )
    return opened_array(path, values, sfreq, [name.strip() for name in next(fitting, [])])


def opened_array(
    path: Path,
    values: Any,
    sfreq: float | None,
    labels: Sequence[str] = (),
    columns: Sequence[int] | None = None,
    unit: str = "",
) -> Opened:
    """Time runs along the longer axis, or down the rows if only some ``columns`` are wanted."""
    if values.ndim == 1:
        values = values[:][:, None]
    if values.ndim != 2 or values.dtype.kind not in "iuf":
        raise bad_file(path, f"its array is {values.shape}, of {values.dtype}", _ONE_ARRAY)
    if not sfreq or math.isnan(sfreq):
        remedy = "Give it with --sfreq, sfreq= or the sheet's column sfreq"
        raise bad_file(path, "it does not give its sampling rate", remedy)
    down = columns is not None or values.shape[0] >= values.shape[1]
    n_times, n_channels = values.shape if down else values.shape[::-1]
    wanted = list(range(n_channels) if columns is None else columns)
    check_limits(path, len(wanted), n_times, sfreq)

    def read(start: int, stop: int) -> np.ndarray:
        return np.asarray(values[start:stop].T if down else values[:, start:stop], float)[wanted]

    opened = Opened(lazy_raw(len(wanted), n_times, sfreq, read), labels=list(labels) or None)
    steps = np.diff(read(0, min(n_times, _GLANCE)))
    for index in range(len(wanted)):
        # Under no name, a column that only ever rises by one amount counts samples or time.
        usual = np.median(steps[index]) if steps.size else 0
        counts = (
            not labels and usual > 0 and np.isclose(steps[index], usual, rtol=0.3).mean() > 0.98
        )
        opened.set_unit(index, "count" if counts else unit)
    opened.unitless = set() if unit else set(opened.gains)
    return opened
