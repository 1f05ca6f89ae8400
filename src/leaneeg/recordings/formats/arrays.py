"""A bare array of samples: NumPy's .npy, a MATLAB variable, or the numbers of a table."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, TypeGuard

import h5py
import numpy as np

from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.formats.lazy import lazy_raw
from leaneeg.recordings.formats.opened import Opened, check_limits
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.labels import say_what_they_are

_RATE_NAMES = ("fs", "sfreq", "srate", "fsample", "samplerate", "sample_rate", "sampling_rate")
_LABEL_NAMES = ("channels", "labels", "ch_names", "channel_names")
_ONE_ARRAY = "Give one array of channels by samples"


def open_npy(request: Request) -> Opened:
    """The array is mapped, not read."""
    return opened_array(request.path, np.load(request.path, mmap_mode="r"))


def open_mat(request: Request) -> Opened:
    """The one array that can be the EEG. Variables such as ``fs`` and ``labels`` describe it."""
    path, content = request.path, request.variables
    if len(content) == 1 and isinstance(only := next(iter(content.values())), dict):
        content = only
    signals, unread = _the_signals(path, content)
    values, lower = content[signals], {name.lower(): value for name, value in content.items()}
    rates = [np.ravel(lower[name]) for name in _RATE_NAMES if name in lower]
    sfreq = next((float(rate[0]) for rate in rates if rate.size == 1), np.nan)
    lists = ([*np.ravel(lower[name])] for name in _LABEL_NAMES if name in lower)
    fitting = (
        n for n in lists if len(n) == min(values.shape) and all(isinstance(x, str) for x in n)
    )
    opened = opened_array(path, values, sfreq, [name.strip() for name in next(fitting, [])])
    opened.unread = dict.fromkeys(unread, f"a variable beside {signals}")
    return opened


def _the_signals(path: Path, content: Mapping[str, Any]) -> tuple[str, list[str]]:
    """The variable that holds the EEG, and the others that are large enough to hold a signal.

    Beside it, a name must say what a variable is, unless it is one channel to several of the EEG.
    """
    sizes = {name: _count_values(value) for name, value in content.items()}
    says_else = dict(zip(sizes, say_what_they_are(list(sizes)), strict=True))
    possible = [name for name in sizes if not says_else[name]] or list(sizes)
    largest = max(possible, key=lambda name: (name.lower() == "eeg", sizes[name]), default="")
    if not _is_numeric(values := content.get(largest)) or sizes[largest] < 2:
        cause = f"its layout is not known: it holds no array of signals, but {listed(content)}"
        raise bad_file(path, cause if content else "it holds no array", _ONE_ARRAY)
    n_times = max(values.shape)
    others = [name for name in sizes if name != largest and sizes[name] >= n_times / 2]
    unexplained = [name for name in others if not says_else[name]]
    rivals = [name for name in unexplained if not sizes[name] <= n_times < sizes[largest]]
    if rivals and largest.lower() != "eeg":
        raise bad_file(path, f"{listed([largest, *rivals])} could each be the EEG", _ONE_ARRAY)
    if unexplained:
        warn_about(path, f"took {largest} for the EEG, and left out {listed(unexplained)}")
    return largest, others


def _is_numeric(value: Any) -> TypeGuard[np.ndarray]:
    return getattr(value, "dtype", np.dtype(object)).kind in "iuf"


def _count_values(value: Any) -> int:
    """The numbers in a variable, also those inside its cells and fields."""
    if _is_numeric(value):
        return int(value.size)
    if isinstance(value, h5py.Dataset) and h5py.check_ref_dtype(value.dtype):
        return sum(_count_values(value.file[cell]) for cell in value[()].flat)
    if isinstance(value, Mapping):
        return sum(map(_count_values, value.values()))
    if isinstance(value, list) or (isinstance(value, np.ndarray) and value.dtype == object):
        return sum(map(_count_values, value))
    return 0


def opened_array(
    path: Path,
    values: Any,
    sfreq: float = np.nan,
    labels: Sequence[str] = (),
    time_runs_down: bool = False,
) -> Opened:
    """An array with no units. Unless it is known to run down, time runs along the longer axis."""
    if values.ndim == 1:
        values = values[:][:, None]
    if values.ndim != 2 or values.dtype.kind not in "iuf":
        raise bad_file(path, f"its array is {values.shape}, of {values.dtype}", _ONE_ARRAY)
    down = time_runs_down or values.shape[0] >= values.shape[1]
    n_times, n_channels = values.shape if down else values.shape[::-1]
    check_limits(path, n_channels, n_times, 1)

    def read(start: int, stop: int) -> np.ndarray:
        return np.asarray(values[start:stop].T if down else values[:, start:stop], float)

    raw = lazy_raw(n_channels, n_times, 1, read)  # it gets its rate once that is settled
    return Opened(raw, [""] * n_channels, [1.0] * n_channels, labels, table_sfreq=sfreq)
