"""The formats that only MNE knows, such as Nihon Kohden's, Curry, Persyst and Neuroelectrics'."""

from pathlib import Path

import mne

from leaneeg.errors import bad_file
from leaneeg.recordings import roles
from leaneeg.recordings.companions import find_companion
from leaneeg.recordings.formats.opened import Opened, check_limits, require, surplus
from leaneeg.recordings.formats.request import Request

#: Those of them that are folders.
FOLDERS = (".ds", ".mefd")
#: A data file that is opened by way of a header of the same name.
_HEADERS = {".eeg": ".vhdr", ".dat": ".vhdr", ".vmrk": ".vhdr", ".fdt": ".set"}
_CURRY = (".cdt", ".dpa", ".dpo", ".cef", ".dap", ".rs3")
#: No EEG has this SD in volts. A reader that gives it has passed on the stored values.
_UNSCALED_V = 0.1
_EXPORT = "Export it as EDF or as a table; docs/own-recordings.md lists the formats"


def has_header(path: Path) -> bool:
    """Whether a file of the same name describes this one, which then is no table by itself."""
    return any(find_companion(path, path.stem + ending) for ending in (".vhdr", ".lay", *_CURRY))


def open_with_mne(request: Request) -> Opened:
    """MNE picks its reader by the ending."""
    path, ending = request.path, request.path.suffix.lower()
    if ending in _HEADERS and (header := find_companion(path, path.stem + _HEADERS[ending])):
        raise bad_file(path, "it is only a part of a recording", f"Give {header.name}")
    if ending in _CURRY or find_companion(path, f"{path.stem}.dap"):
        require(path, "curryreader")
    try:
        raw = mne.io.read_raw(path)
    except ValueError as error:
        if not str(error).startswith("Unsupported file type"):
            raise
        raise bad_file(path, f"unknown format '{path.suffix}'", _EXPORT) from None
    check_limits(path, len(raw.ch_names), raw.n_times, raw.info["sfreq"])
    if cause := surplus(path, raw):
        raise bad_file(path, f"{cause}, so MNE does not know its layout", _EXPORT)
    if roles.typical_size(list(roles.sample_windows(raw))) > _UNSCALED_V:
        return Opened(raw, [""] * len(raw.ch_names), [1.0] * len(raw.ch_names))
    return Opened.in_volts(raw)
