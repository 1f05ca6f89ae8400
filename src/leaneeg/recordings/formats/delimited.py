"""A large table of numbers as text, read in one pass into a temporary file."""

import csv
import re
import warnings
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.formats.opened import AGAIN
from leaneeg.recordings.text import wide_encoding

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?|nan|[-+]?inf", re.IGNORECASE)
_DATE = re.compile(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d")
_CELLS_AT_ONCE, _MOST_LEADING_LINES, _DECIDING_ROWS = 2**20, 200, 50


@dataclass(frozen=True)
class Table:
    """The lines above the numbers, the columns' names if there are any, and (rows, columns).

    A date is in seconds, and a column of other text is left out.
    """

    preamble: str
    names: list[str]
    values: FloatArray


def read_delimited(path: Path) -> Table:
    """Cells are parted by tabs, semicolons, commas or spaces."""
    with path.open("rb") as stream:
        encoding = wide_encoding(stream.read(4)) or "utf-8-sig"
    with path.open(encoding=encoding, errors="replace") as text:
        lines = list(islice(text, _MOST_LEADING_LINES))
    first, delimiter = _first_row(path, lines)
    above = [line for line in lines[:first] if line.strip()]
    row = _cells(lines[first], delimiter)
    # The names are on the last line above with as many cells; a line of units may follow them.
    headers = [_cells(line.lstrip("#% "), delimiter) for line in above if line[0] != "%"]
    headers = [
        cells
        for cells in headers
        if len(row) - 1 <= len(cells) and len(set(cells)) > len(cells) / 2
    ]
    names = headers[-1] if headers else []
    # One spoilt cell must not make a channel pass for a column of text, so several rows decide.
    below = [_cells(line.replace("\0", "?"), delimiter) for line in lines[first:][:_DECIDING_ROWS]]
    seen = {i for cells in below for i, cell in enumerate(cells) if _NUMBER.fullmatch(cell)}
    dates = [index for index, cell in enumerate(row) if _DATE.match(cell)]
    numbers = [
        index
        for index, cell in enumerate(row)
        if index in seen or (not cell and index < (len(names) or len(row)) - 1)
    ]
    options = {
        "sep": delimiter or r"\s+",
        "decimal": "," if delimiter != "," and "," in "".join(row) else ".",
        "skiprows": first,
        "names": range(max(len(row), len(names)) + 1),  # one to spare, which shows a long row
        "encoding": encoding,
    }
    columns = sorted({*numbers, *dates})
    values = _numbers(path, options, columns, dates)
    named = [[*names, ""][index] for index in columns] if names else []
    return Table("".join(above), named, values)


def _cells(line: str, delimiter: str | None) -> list[str]:
    if delimiter is None:
        return line.split()
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter), [])]


def _first_row(path: Path, lines: list[str]) -> tuple[int, str | None]:
    """The first line that is mostly numbers, and the delimiter that makes it so."""
    for index, line in enumerate(lines):
        delimiter = next((mark for mark in "\t;," if mark in line), None)
        cells = list(filter(None, _cells(line.replace("\0", "?"), delimiter)))
        count = sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)
        # Columns may be named 0, 1, 2, as pandas does, or from 1.
        counts_up = len(cells) > 2 and cells in (
            [str(n) for n in range(start, start + len(cells))] for start in (0, 1)
        )
        if line[0] not in "#%" and count > len(cells) / 2 and not counts_up:
            return index, delimiter
    raise bad_file(
        path, "it holds no table of numbers", "Give a row a sample and a column a channel"
    )


def _numbers(path: Path, options: dict, columns: list[int], dates: list[int]) -> FloatArray:
    spare, n_rows = options["names"][-1], 0
    fixed = {"header": None, "skipinitialspace": True, "encoding_errors": "replace"}
    with TemporaryFile() as store, warnings.catch_warnings():
        warnings.simplefilter("ignore", pd.errors.DtypeWarning)
        with pd.read_csv(path, chunksize=1 + _CELLS_AT_ONCE // spare, **fixed, **options) as pieces:
            for piece in pieces:
                if len(long := piece.index[piece[spare].notna()]):
                    cause = f"row {long[0] + 1} has more cells than the first"
                    raise bad_file(path, cause, f"{AGAIN}, with decimal points")
                parts = [_column(path, piece[c], c in dates, options["decimal"]) for c in columns]
                store.write(np.column_stack(parts).tobytes())
                n_rows += len(piece)
        store.flush()
        values = np.memmap(store, float, "r", shape=(n_rows, len(columns)))
    with path.open("rb") as stream:
        stream.seek(max(0, path.stat().st_size - 4))
        unended = not {*b"\r\n"} & {*stream.read()[-2:]}
    if unended and n_rows > 1 and (np.isnan(values[-1]) & ~np.isnan(values[-2])).any():
        warn_about(path, "left out its last row, which is cut short")
        return values[:-1]
    return values


def _column(path: Path, cells: pd.Series, is_date: bool, decimal: str) -> FloatArray:
    if is_date:
        moments = pd.to_datetime(cells, format="ISO8601", errors="coerce", utc=True)
        numbers = (moments - pd.Timestamp(0, tz="UTC")).dt.total_seconds()
    elif pd.api.types.is_numeric_dtype(cells):
        numbers = cells
    else:
        numbers = pd.to_numeric(
            cells.str.replace(decimal, ".").str.replace("−", "-"), errors="coerce"
        )
    if len(wrong := cells[numbers.isna() & cells.notna()]):
        cause = f"row {wrong.index[0] + 1} has '{wrong.iloc[0]:.20}' in place of a number"
        raise bad_file(path, cause, "Mend the cell, or leave it empty")
    return numbers.to_numpy(float)
