"""EEGLAB: a MATLAB file (v5 or v7.3), with its samples inside or in an .fdt beside it."""

import weakref
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import mne
import numpy as np

from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.formats.matlab import read_matlab
from leaneeg.recordings.formats.opened import AGAIN, Opened, check_limits, find_companion, truncated


def open_eeglab(path: Path) -> Opened:
    """Open a data set. Epochs are joined end to end, with a boundary between each two."""
    content = read_matlab(path)
    header: dict[str, Any] = content.get("EEG", content)
    if missing := {"nbchan", "pnts", "srate", "data"} - set(header):
        raise bad_file(path, f"not an EEGLAB data set: it has no '{min(missing)}'", AGAIN)
    n_channels, n_trials, sfreq = header["nbchan"], int(header.get("trials", 1)), header["srate"]
    n_times = float(header["pnts"]) * n_trials
    check_limits(path, n_channels, n_times, sfreq)

    # MNE wants the exact names, and extensions in lower case, so it is given links.
    links = TemporaryDirectory()
    link = Path(links.name, "link.set")
    link.symlink_to(path.resolve())
    if isinstance(name := header["data"], str):
        data = find_companion(path, name)
        if data is None:
            raise bad_file(path, f"its data file {name} is missing", "Keep the two files together")
        link.with_suffix(".fdt").symlink_to(data.resolve())
        stored = data.stat().st_size // (4 * n_channels)
    else:
        data, stored = path, np.size(header["data"]) // n_channels
    if stored < n_times:
        raise truncated(data, (n_times - stored) / sfreq, n_times / sfreq)
    del content, header

    if n_trials == 1:
        raw = mne.io.read_raw_eeglab(link)
    else:
        warn_about(path, f"{n_trials} epochs joined end to end, with boundaries marked")
        raw = _joined(mne.read_epochs_eeglab(link))
    weakref.finalize(raw, links.cleanup)
    return Opened(raw)


def _joined(epochs: mne.BaseEpochs) -> mne.io.BaseRaw:
    raw = mne.io.RawArray(np.hstack(epochs.get_data()), epochs.info)
    joins = np.arange(1, len(epochs)) * len(epochs.times) / raw.info["sfreq"]
    for description in ("BAD boundary", "EDGE boundary"):
        raw.annotations.append(joins, np.zeros(len(joins)), [description] * len(joins))
    return raw
