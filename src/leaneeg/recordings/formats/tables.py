"""Recordings as text, with a column for each channel. What the columns are is decided later."""

import re
from dataclasses import dataclass, replace

from leaneeg.recordings.formats.arrays import opened_array
from leaneeg.recordings.formats.delimited import Table, read_delimited
from leaneeg.recordings.formats.opened import Events, Opened
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.formats.stated_rate import stated_rate

_UNIT = re.compile(r"(?P<label>.*\S)\s*[(\[](?P<unit>[^)\]]*)[)\]]")
#: The end of a table of text: lines of numbers and dates.
_NUMBERS = re.compile(rb"[^\n]*\n([-+\d.,;:eE\sTZ]|NaN|nan){16,}")
_TAIL_BYTES = 4096


@dataclass(frozen=True)
class Program:
    """What some programs leave unsaid. All write microvolts. Other tables need no entry."""

    sign: str
    rates: tuple[float, ...] = ()
    only_eeg: bool = True


_MUSE_RATES = (220, 256, 500)
_PROGRAMS = (
    Program(r"%OpenBCI|\bEXG Channel 0\b"),
    Program(r"\bRAW_TP9\b", _MUSE_RATES),
    Program(r"timestamps,TP9\b", _MUSE_RATES, only_eeg=False),
)
#: BrainFlow writes no header at all. By its number of columns: its EEG channels and their rate.
_BRAINFLOW = {15: (4, 200), 24: (8, 250), 32: (16, 125)}


def holds_numbers(request: Request) -> bool:
    """Whether the file ends in lines of numbers, whatever its name ends in."""
    if not request.path.is_file():
        return False
    with request.path.open("rb") as stream:
        stream.seek(max(0, request.path.stat().st_size - _TAIL_BYTES))
        return bool(_NUMBERS.fullmatch(stream.read()))


def open_table(request: Request) -> Opened:
    """Labels, units and the rate are taken from the lines above the numbers, if they give any."""
    table = read_delimited(request.path)
    header = table.preamble + ",".join(table.names)
    program = next((each for each in _PROGRAMS if re.search(each.sign, header)), None)
    if not table.names and _is_brainflow(table):
        n_channels, nominal = _BRAINFLOW[table.values.shape[1]]
        program, table = Program("", (nominal,)), _as_board(table, n_channels, clock=-2)
    elif not table.names and "%OpenBCI" in header:  # its old files name no columns
        stated = re.search(r"Number of channels\s*=\s*(\d+)", header)
        fitting = [count for count in (0, 4, 8, 16) if count < table.values.shape[1]]
        table = _as_board(table, int(stated[1]) if stated else max(fitting))

    split = [_UNIT.fullmatch(name) for name in table.names]
    labels = [m["label"] if m else name for m, name in zip(split, table.names, strict=True)]
    has_rate = (sfreq := stated_rate(header)) >= 0
    if has_rate and program:
        program = replace(program, rates=(sfreq,))
    is_upright = bool(labels or has_rate)
    opened = opened_array(request.path, table.values, sfreq, labels, is_upright)
    usual = "uV" if program else ""
    opened.units = [m["unit"] if m else usual for m in split] or [usual] * len(opened.units)
    opened.stamps, opened.unread = table.dates, table.unread
    opened.events = [_events(name, cells) for name, cells in table.markers.items()]
    if program:
        opened.nominal_rates, opened.only_eeg = program.rates, program.only_eeg
    return opened


def _is_brainflow(table: Table) -> bool:
    """Its first column counts packages, and its last but one is Unix time."""
    first = table.values[:100]
    return bool(
        first.shape[1] in _BRAINFLOW
        and (first[:, 0] % 1 == 0).all()
        and ((first[:, -2] > 1e9) & (first[:, -2] < 1e10)).all()
    )


def _as_board(table: Table, n_channels: int, clock: int | None = None) -> Table:
    """The table with the names that OpenBCI's newer files give its columns."""
    width = table.values.shape[1]
    names = ["Sample Index", *(f"EXG Channel {number}" for number in range(n_channels))]
    names += [f"Other {number}" for number in range(len(names), width)]
    if clock:
        names[clock] = "Timestamp"
    return replace(table, names=names[:width])


def _events(column: str, cells: dict[int, str]) -> Events:
    """OpenViBE joins the numbers of simultaneous events with colons."""
    pairs = [
        (row, text)
        for row, cell in cells.items()
        for text in (cell.split(":") if re.fullmatch(r"\d+(:\d+)+", cell) else [cell])
    ]
    return Events(column, [row for row, _ in pairs], [text for _, text in pairs])
