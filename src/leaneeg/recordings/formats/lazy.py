"""MNE's Raw, over samples that stay where they are until they are asked for."""

from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from weakref import finalize

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import warn_about
from leaneeg.recordings.formats.opened import mark_breaks

#: Gives the samples from a start up to a stop: (channels, times).
Reader = Callable[[int, int], FloatArray]


class LazyRaw(mne.io.BaseRaw):
    """A copy of it shares the samples, so cropping a copy costs only what is kept."""

    def __init__(self, info: mne.Info, n_times: int, read: Reader) -> None:
        super().__init__(
            info, last_samps=[n_times - 1], raw_extras=[{"read": read}], filenames=[None]
        )

    def _read_segment_file(
        self, data: FloatArray, idx: Any, fi: int, start: int, stop: int, cals: Any, mult: Any
    ) -> None:
        data[:] = self._raw_extras[fi]["read"](start, stop)[idx]


def lazy_raw(n_channels: int, n_times: int, sfreq: float, read: Reader) -> mne.io.BaseRaw:
    """EEG channels whose names are their numbers, from 1."""
    names = [str(number + 1) for number in range(n_channels)]
    return LazyRaw(mne.create_info(names, sfreq, "eeg"), n_times, read)


def shared(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """A view of a recording, which can be renamed, cropped and copied without touching it."""
    view = LazyRaw(
        raw.info.copy(), raw.n_times, lambda start, stop: raw.get_data(None, start, stop)
    )
    notes = raw.annotations
    view.annotations.append(
        notes.onset - raw.first_time, notes.duration, notes.description.tolist()
    )
    return view


def joined_epochs(epochs: mne.BaseEpochs, path: Path) -> mne.io.BaseRaw:
    """Epochs end to end, with a break marked between each two."""
    warn_about(path, f"{len(epochs.events)} epochs joined end to end, with boundaries marked")
    length = len(epochs.times)

    def read(start: int, stop: int) -> FloatArray:
        first = start // length
        part = np.hstack(epochs.get_data(item=slice(first, -(-stop // length)), verbose="error"))
        return part[:, start - first * length : stop - first * length]

    raw = LazyRaw(epochs.info, len(epochs.events) * length, read)
    mark_breaks(raw, range(length, raw.n_times, length))
    return raw


def keep_folder(folder: TemporaryDirectory[str], raw: mne.io.BaseRaw) -> None:
    """Remove a temporary folder once the recording that reads from it is gone."""
    finalize(raw, folder.cleanup)


def stand_in(path: Path, beginning: bytes, size: int) -> Path:
    """A file that begins so and then has a hole, for MNE to open in place of one that it refuses.

    The opened recording is then pointed at the real file, so no samples are copied.
    """
    with path.open("wb") as stream:
        stream.write(beginning)
        stream.truncate(size)
    return path
