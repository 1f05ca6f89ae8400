"""Where the numbers of a table of text begin, and what each of its columns holds."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.formats.opened import MAX_CHANNELS, volts_per_unit
from leaneeg.recordings.text import wide_encoding

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?|nan|[-+]?inf", re.IGNORECASE)
_MISSING = re.compile(r"#?n/?a|<na>|null|none", re.IGNORECASE)
_UNIX_TIME = re.compile(r"\d{10}|\d\.\d+e\+?(0?9|1\d)", re.IGNORECASE)
_DATE = re.compile(r"(\d{4}-\d\d-\d\d[ T])?\d\d?:\d\d:\d\d(?!\d|:)")
_MARKERS = re.compile(r"event|mark|trig|stim|label|annot|elements|^class|^cue", re.IGNORECASE)
_ABOUT_MARKERS = re.compile(r"date|duration|time", re.IGNORECASE)
_MOST_LEADING_LINES, _DECIDING_ROWS, _MOST_LATE_COLUMNS = 200, 50, 3


@dataclass(frozen=True)
class TableLayout:
    """Columns are given by their places. Those that are in no list hold other text.

    ``markers`` may hold words, or nothing. Some programs add ``late`` columns once they have
    written the header.
    """

    encoding: str
    delimiter: str | None
    decimal: str
    first_row: int
    preamble: str
    names: list[str]
    width: int
    late: int
    numbers: list[int]
    dates: list[int]
    markers: list[int]

    @property
    def is_sideways(self) -> bool:
        """Whether each row is a channel."""
        return self.width > MAX_CHANNELS

    def name_of(self, column: int) -> str:
        """What a message calls a column."""
        return (self.names and self.names[column]) or f"column {column + 1}"


def find_layout(path: Path) -> TableLayout:
    """Cells are parted by tabs, semicolons, commas or spaces."""
    with path.open("rb") as stream:
        encoding = wide_encoding(stream.read(4)) or "utf-8-sig"
        stream.seek(max(0, path.stat().st_size - 2**16) // 4 * 4)
        tail = stream.read().replace(b"\0", b"").decode("latin-1").splitlines()
    with path.open(encoding=encoding, errors="replace") as text:
        lines = [line.replace("\0", "?") for line in islice(text, _MOST_LEADING_LINES)]
    first, delimiter = _first_row(path, lines)
    above = [line for line in lines[:first] if line.strip()]
    # One spoilt cell must not make a channel pass for a column of text, so several rows decide.
    deciding = 1 if len(split_cells(lines[first], delimiter)) > MAX_CHANNELS else _DECIDING_ROWS
    rows = [split_cells(line, delimiter) for line in lines[first:][:deciding]]
    if len(rows) > 1 and _is_placeholder(*rows[:2]):
        warn_about(path, "left out its first row, which has only zeros and no time")
        first, rows = first + 1, rows[1:]
    names = _names(above, delimiter, len(rows[0]))
    width = max(len(rows[0]), len(names))
    names += [""] * (width - len(names)) if names else []
    late = max(len(split_cells(line, delimiter)) for line in tail[-2:]) - width
    about = {i for i, name in enumerate(names) if describes_markers(name)}
    markers = [i for i, name in enumerate(names) if _MARKERS.search(name) and i not in about]
    seen = {i for cells in rows for i, cell in enumerate(cells[:width]) if _NUMBER.fullmatch(cell)}
    blank = {i for i, cell in enumerate(rows[0][: (len(names) or width) - 1]) if not cell}
    return TableLayout(
        encoding,
        delimiter,
        decimal="," if delimiter != "," and "," in "".join(rows[0]) else ".",
        first_row=first,
        preamble="".join(above),
        names=names,
        width=width,
        late=late if 0 < late <= _MOST_LATE_COLUMNS else 0,
        numbers=sorted((seen | (blank - set(markers))) - about),
        dates=[index for index, cell in enumerate(rows[0]) if _DATE.match(cell)],
        markers=markers,
    )


def describes_markers(name: str) -> bool:
    """Whether a column has their times or durations, as "Event Date" has."""
    return bool(_MARKERS.search(name) and _ABOUT_MARKERS.search(name))


def split_cells(line: str, delimiter: str | None) -> list[str]:
    """The trimmed cells of one line. None splits at spaces."""
    if delimiter is None:
        return line.split()
    if len(line) > csv.field_size_limit():
        return [cell.strip(' "\r\n') for cell in line.split(delimiter)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter), [])]


def _is_placeholder(row: Sequence[str], following: Sequence[str]) -> bool:
    """Whether a row has only zeros, even where the next has the date."""
    is_dated = any(_DATE.match(cell) or _UNIX_TIME.match(cell) for cell in following)
    return is_dated and all(re.fullmatch(r"0?[.,]?0*", cell) for cell in row)


def _first_row(path: Path, lines: Sequence[str]) -> tuple[int, str | None]:
    """The first line that is mostly numbers and dates, and the delimiter that makes it so."""
    for index, line in enumerate(lines):
        delimiter = next((mark for mark in "\t;," if mark in line), None)
        cells = list(filter(None, split_cells(line, delimiter)))
        numbers = sum(bool(_NUMBER.fullmatch(c) or _MISSING.fullmatch(c)) for c in cells)
        dates = sum(bool(_DATE.match(cell)) for cell in cells)
        # Columns may be named 0, 1, 2, as pandas does, or from 1.
        counts_up = len(cells) > 2 and cells in (
            [str(n) for n in range(start, start + len(cells))] for start in (0, 1)
        )
        is_comment = line[0] in "#%" and not _MISSING.match(line)
        if not is_comment and numbers and numbers + dates > len(cells) / 2 and not counts_up:
            return index, delimiter
    remedy = "Give a row for each sample and a column for each channel"
    raise bad_file(path, "it holds no table of numbers", remedy)


def _names(above: Sequence[str], delimiter: str | None, width: int) -> list[str]:
    """Those of the last line that has enough cells. A row of units below it joins them."""
    rows = [split_cells(line.lstrip("#% "), delimiter) for line in above if line[0] != "%"]
    rows = [
        [cell.strip("'") for cell in cells] for cells in rows if len(cells) >= max(width - 1, 1)
    ]
    units = []
    if len(rows) > 1 and any(volts_per_unit(cell.strip("()[]")) for cell in rows[-1]):
        units = [cell.strip("()[]") for cell in rows.pop()]
    names = next((cells for cells in rows[::-1] if len(set(cells)) > len(cells) / 2), [])
    units += [""] * len(names)
    return [f"{name} ({unit})" if unit else name for name, unit in zip(names, units, strict=False)]
