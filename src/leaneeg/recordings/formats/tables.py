"""Recordings as text: OpenBCI, BrainFlow, muse-lsl, Mind Monitor, and any plain table."""

import re
from pathlib import Path

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.formats.arrays import opened_array
from leaneeg.recordings.formats.clock import breaks_in, rate_of
from leaneeg.recordings.formats.delimited import Table, read_delimited
from leaneeg.recordings.formats.opened import AGAIN, Opened, mark_breaks

#: BrainFlow writes no header. By its number of columns: the board, its EEG channels and its rate.
_BOARDS = {15: ("Ganglion", 4, 200), 24: ("Cyton", 8, 250), 32: ("Cyton with Daisy", 16, 125)}
_MUSE_RATES = (220, 256, 500)
#: A wireless board's samples are stamped as they arrive, so shorter delays are no loss.
_WIRELESS_DELAY_S = 1.0
_TIME = re.compile(r"(t|time|times|time_?stamps?|secs?|seconds)\W*_?(?P<unit>m?s|sec)?\W*", re.I)
_UNIT = re.compile(r"(?P<label>.*\S)\s*[(\[](?P<unit>[^)\]]*)[)\]]")


def open_table(path: Path, sfreq: float | None) -> Opened:
    """Know the program by the table's header or shape. ``sfreq`` overrules the rate it implies."""
    table = read_delimited(path)
    if table.preamble.startswith("%OpenBCI") or "EXG Channel 0" in table.names:
        return _openbci(path, table, sfreq)
    if "RAW_TP9" in table.names:
        return _mind_monitor(path, table, sfreq)
    if not table.names and _is_brainflow(table.values):
        return _brainflow(path, table.values, sfreq)
    return _plain(path, table, sfreq)


def _openbci(path: Path, table: Table, sfreq: float | None) -> Opened:
    """The sample's number, and then the EEG in microvolts. Old files name no columns."""
    stated = dict(
        re.findall(r"%\s*(Sample Rate|Number of channels)\s*=\s*([\d.]+)", table.preamble)
    )
    columns = [index for index, name in enumerate(table.names) if name.startswith("EXG Channel")]
    if not columns:
        fitting = [count for count in (4, 8, 16) if count < table.values.shape[1]]
        columns = list(range(1, 1 + int(stated.get("Number of channels", max(fitting, default=0)))))
    if not columns or columns[-1] >= table.values.shape[1]:
        raise bad_file(path, "it has fewer columns than channels", AGAIN)
    opened = _board(path, table.values, columns, sfreq or float(stated.get("Sample Rate", 0)))
    if "Timestamp" in table.names:
        stamps = table.values[:, table.names.index("Timestamp")]
        seconds = stamps / 1000 if stamps[0] > 1e11 else stamps
        mark_breaks(opened.raw, breaks_in(seconds, _WIRELESS_DELAY_S))
    return opened


def _is_brainflow(values: FloatArray) -> bool:
    """Its first column counts packages, and its last but one is Unix time."""
    first = values[:100]
    return bool(
        first.shape[1] in _BOARDS
        and (first[:, 0] % 1 == 0).all()
        and ((first[:, -2] > 1e9) & (first[:, -2] < 1e10)).all()
    )


def _brainflow(path: Path, values: FloatArray, sfreq: float | None) -> Opened:
    board, n_channels, nominal = _BOARDS[values.shape[1]]
    seconds = values[:, -2]
    # Lost packages lower the stamps' rate. A far higher one is another board with as many columns.
    if sfreq is None and 0.6 * nominal < rate_of(seconds) < 1.2 * nominal:
        sfreq = nominal
        warn_about(path, f"taken, by its columns, for BrainFlow's {board} at {nominal} Hz")
    opened = _board(path, values, list(range(1, 1 + n_channels)), sfreq)
    mark_breaks(opened.raw, breaks_in(seconds, _WIRELESS_DELAY_S))
    return opened


def _board(path: Path, values: FloatArray, columns: list[int], sfreq: float | None) -> Opened:
    labels = [f"EXG Channel {number}" for number in range(len(columns))]
    return opened_array(path, values, sfreq, labels, columns, unit="uV")


def _mind_monitor(path: Path, table: Table, sfreq: float | None) -> Opened:
    """Band powers and other sensors stand beside the raw EEG, and events have rows of their own."""
    columns = [index for index, name in enumerate(table.names) if name.startswith("RAW_")]
    rows = ~np.isnan(table.values[:, columns]).all(axis=1)
    seconds = table.values[rows, 0]
    if sfreq is None and rate_of(seconds) < 100:
        cause = f"it has only {rate_of(seconds):.3g} rows a second"
        raise bad_file(path, cause, "Record with Mind Monitor's interval set to Constant")
    labels = [table.names[index].removeprefix("RAW_") for index in columns]
    signals = table.values[:, columns][rows]
    opened = opened_array(path, signals, sfreq or _muse_rate(seconds), labels, unit="uV")
    mark_breaks(opened.raw, breaks_in(seconds, _WIRELESS_DELAY_S))
    return opened


def _muse_rate(seconds: FloatArray) -> float | None:
    rate = rate_of(seconds)
    return next((nominal for nominal in _MUSE_RATES if abs(rate / nominal - 1) < 0.07), None)


def _plain(path: Path, table: Table, sfreq: float | None) -> Opened:
    """A column a channel. One that is named as time gives the rate, if that is a rate of EEG."""
    if not table.names:
        return opened_array(path, table.values, sfreq)
    is_muse = table.names[:2] == ["timestamps", "TP9"]
    clocks = [(index, m) for index, name in enumerate(table.names) if (m := _TIME.fullmatch(name))]
    seconds = np.array([])
    if clocks:
        column, clock = clocks[0]
        seconds = table.values[:, column] / (1000 if (clock["unit"] or "").lower() == "ms" else 1)
        if sfreq is None and 20 <= (rate := rate_of(seconds)) <= 1e5:
            sfreq = _muse_rate(seconds) if is_muse else rate
    columns = [
        index for index, name in enumerate(table.names) if name and not _TIME.fullmatch(name)
    ]
    split = [_UNIT.fullmatch(table.names[index]) for index in columns]
    labels = [m["label"] if m else table.names[c] for m, c in zip(split, columns, strict=True)]
    stated = is_muse or any(split)
    opened = opened_array(path, table.values, sfreq, labels, columns, "uV" if stated else "")
    for index, match in enumerate(split):
        if match:
            opened.set_unit(index, match["unit"])
    mark_breaks(opened.raw, breaks_in(seconds, _WIRELESS_DELAY_S if is_muse else 0))
    return opened
