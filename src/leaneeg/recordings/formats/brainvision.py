"""BrainVision: a .vhdr header that names a data file and a marker file."""

import re
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import mne

from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.formats.opened import (
    AGAIN,
    Opened,
    check_limits,
    find_companion,
    truncated,
    volts_per_unit,
)

_SAMPLE_BYTES = {"INT_16": 2, "INT_32": 4, "IEEE_FLOAT_32": 4}
#: MNE scales these units itself, and takes every other for volts.
_MNE_SCALES = {"": 1e-6, "uV": 1e-6, "µV": 1e-6, "mV": 1e-3, "nV": 1e-9}


def open_brainvision(path: Path) -> Opened:
    """Open a header, finding its companions in any letter case."""
    text = _decoded(path)
    entries = dict(re.findall(r"^(\w+)\s*=(.*?)\s*$", text.split("[Coordinates]")[0], re.M))
    for key in ("DataFile", "NumberOfChannels", "SamplingInterval"):
        if key not in entries:
            raise bad_file(path, f"the header has no {key}", AGAIN)
    data = find_companion(path, entries["DataFile"])
    if data is None:
        cause = f"its data file {entries['DataFile']} is missing"
        raise bad_file(path, cause, "Keep the .vhdr, .vmrk and data file together")
    markers = find_companion(path, entries.get("MarkerFile") or "none.vmrk")
    if markers is None and entries.get("MarkerFile"):
        warn_about(path, f"its marker file {entries['MarkerFile']} is missing")
    _check_length(path, entries, data, markers)

    overrides: dict[str, Any] = {"data_fname": data.resolve(), "marker_fname": False}
    units = [
        [*entries.get(f"Ch{number + 1}", "").split(","), "", "", ""][3].strip()
        for number in range(int(entries["NumberOfChannels"]))
    ]
    # MNE wants extensions in lower case, so it reads the two small text files from copies.
    with TemporaryDirectory() as folder:
        if markers:
            overrides["marker_fname"] = shutil.copyfile(markers, Path(folder, "copy.vmrk"))
        header = shutil.copyfile(path, Path(folder, "copy.vhdr"))
        opened = Opened(mne.io.read_raw_brainvision(header, misc=[], eog=[], overrides=overrides))
    for index, unit in enumerate(units):
        if (scale := volts_per_unit(unit)) is None:
            opened.not_voltage.add(index)
        else:
            opened.gains[index] = scale / _MNE_SCALES.get(unit, 1.0)
    return opened


def _decoded(path: Path) -> str:
    with path.open("rb") as stream:
        content = stream.read(2**24)
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("latin-1")  # the format's default code page


def _check_length(path: Path, entries: dict[str, str], data: Path, markers: Path | None) -> None:
    n_channels, interval = int(entries["NumberOfChannels"]), float(entries["SamplingInterval"])
    sfreq = 1e6 / interval if interval else 0.0
    check_limits(path, n_channels, int(entries.get("DataPoints", 1)), sfreq)
    if entries.get("DataFormat", "BINARY").upper() != "BINARY":
        return
    sample_bytes = _SAMPLE_BYTES.get(entries.get("BinaryFormat", "INT_16"), 2)
    stored = data.stat().st_size / (n_channels * sample_bytes)
    declared = int(entries.get("DataPoints", 0))
    if stored < declared:
        raise truncated(data, (declared - stored) / sfreq, declared / sfreq)
    check_limits(data, n_channels, stored, sfreq)
    onsets = re.findall(r"^Mk\d+=[^,]*,[^,]*,(\d+)", _decoded(markers), re.M) if markers else []
    missing_s = (max([*map(int, onsets), 0]) - 1 - stored) / sfreq
    if stored % 1:
        cause = f"truncated within a sample: at least {max(missing_s, 1 / sfreq):.4g} s is missing"
        raise bad_file(data, cause, AGAIN)
    if missing_s > 0:
        warn_about(data, f"truncated: by its markers, at least {missing_s:.4g} s is missing")
