"""The two unrelated formats that end in .cnt: Neuroscan's, and ANT Neuro's."""

import struct
from pathlib import Path

import mne
import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.formats.opened import AGAIN, Opened, check_limits, mark_breaks, require

_SETUP_BYTES, _ELECTRODE_BYTES = 900, 75


def open_cnt(path: Path) -> Opened:
    """The first bytes tell the two apart."""
    with path.open("rb") as stream:
        setup = stream.read(_SETUP_BYTES)
    if setup.startswith((b"RIFF", b"RF64")):
        return _open_ant(path)
    if len(setup) < _SETUP_BYTES or not setup.lower().startswith(b"version"):
        raise bad_file(path, "it has neither Neuroscan's header nor ANT's", AGAIN)
    (n_channels,), (sfreq,) = (struct.unpack_from("<H", setup, at) for at in (370, 376))
    (n_times,), (end,) = (struct.unpack_from("<I", setup, at) for at in (864, 886))
    check_limits(path, n_channels, 1, sfreq)
    if end > path.stat().st_size:
        raise bad_file(path, "truncated: its samples end before its table of events", AGAIN)
    start = _SETUP_BYTES + _ELECTRODE_BYTES * n_channels
    width = {2 * n_times * n_channels: "int16", 4 * n_times * n_channels: "int32"}.get(end - start)
    raw = mne.io.read_raw_cnt(path, data_format=width or _sample_width(path, start))
    return Opened(raw, typed=True)


def _sample_width(path: Path, start: int) -> str:
    """Where the header does not say: of 32-bit samples, every second word is nearly constant."""
    words = np.fromfile(path, "<i2", 2**17, offset=start).astype(float)
    return "int32" if words[::2].std() > 8 * words[1::2].std() else "int16"


def _open_ant(path: Path) -> Opened:
    require(path, "antio")
    raw = mne.io.read_raw_ant(path)
    lost = raw.annotations.onset[raw.annotations.description == "BAD_disconnection"]
    mark_breaks(raw, np.round(lost * raw.info["sfreq"]).astype(int))
    return Opened(raw)
