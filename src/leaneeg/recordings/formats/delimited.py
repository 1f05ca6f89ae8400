"""A large table of numbers as text, read in one pass into a temporary file."""

import warnings
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from tempfile import TemporaryFile

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.formats.opened import AGAIN
from leaneeg.recordings.formats.table_layout import (
    TableLayout,
    describes_markers,
    find_layout,
    split_cells,
)
from leaneeg.recordings.labels import is_clock

_CELLS_AT_ONCE, _DAY_S = 2**20, 86400


@dataclass(frozen=True)
class Table:
    """The lines above the numbers, the columns' names if there are any, and (rows, columns).

    ``dates`` has the first column of dates or times of day, in seconds. ``markers`` has the columns
    of words or sparse numbers, as the row at which each new one begins. ``unread`` has the other
    columns, each with the reason.
    """

    preamble: str
    names: list[str]
    values: FloatArray
    dates: FloatArray | None
    markers: dict[str, dict[int, str]]
    unread: dict[str, str]


def read_delimited(path: Path) -> Table:
    """A column is a channel if it has numbers, however late they begin."""
    layout = find_layout(path)
    if layout.is_sideways:
        return _read_sideways(path, layout)
    return _read_upright(path, _with_late_numbers(path, layout))


def _with_late_numbers(path: Path, layout: TableLayout) -> TableLayout:
    """Look through the columns whose first rows hold no number."""
    unread = [c for c in _unread_columns(layout) if not describes_markers(layout.name_of(c))]
    numbers, words = Counter[int](), Counter[int]()
    for piece in _pieces(path, layout) if unread else ():
        for column in unread:
            found = _as_numbers(piece[column], layout.decimal).notna().sum()
            numbers[column] += found
            words[column] += piece[column].notna().sum() - found
    late = [column for column in unread if numbers[column] > words[column]]
    return replace(layout, numbers=sorted([*layout.numbers, *late]))


def _unread_columns(layout: TableLayout) -> list[int]:
    """A delimiter at the end of each line makes no column."""
    used = {*layout.numbers, *layout.dates, *layout.markers}
    columns = (column for column in range(layout.width) if column not in used)
    return [c for c in columns if c < layout.width - 1 or not layout.names or layout.names[c]]


def _read_sideways(path: Path, layout: TableLayout) -> Table:
    """Each row is a channel, and may begin with its name."""
    names, channels, is_named = [], [], 0 not in layout.numbers
    with path.open(encoding=layout.encoding, errors="replace") as text:
        for line in filter(str.strip, islice(text, layout.first_row, None)):
            cells = split_cells(
                line.rstrip().removesuffix(layout.delimiter or ""), layout.delimiter
            )
            names += cells[:is_named]
            channels.append(
                _as_numbers(pd.Series(cells[is_named:]), layout.decimal).to_numpy(float)
            )
    if len({len(channel) for channel in channels}) > 1:
        raise bad_file(path, "its rows are channels, and they differ in length", AGAIN)
    return Table(layout.preamble, names, np.transpose(channels), None, {}, {})


def _read_upright(path: Path, layout: TableLayout) -> Table:
    """A row that has a marker or a date but no number is no sample."""
    if not layout.numbers:
        raise bad_file(path, "no column holds numbers", AGAIN)
    markers: dict[int, dict[int, str]] = {column: {} for column in layout.markers}
    previous, dates, n_rows = dict.fromkeys(markers, ""), [], 0
    signals = [place for place, column in enumerate(layout.numbers) if column not in markers]
    with TemporaryFile() as store:
        for piece in _pieces(path, layout):
            numbers = np.column_stack([_numbers(path, piece[c], layout) for c in layout.numbers])
            is_sample = np.ones(len(piece), bool)
            if layout.dates and markers:
                is_sample &= ~np.isnan(numbers[:, signals]).all(axis=1)
            if any(map(is_clock, layout.names)):  # a lost sample would still have its time
                is_sample &= piece.notna().any(axis=1).to_numpy()
            rows = n_rows + np.cumsum(is_sample) - is_sample
            for column, found in markers.items():
                texts = piece[column].fillna("").str.strip()
                is_new = (texts != texts.shift(fill_value=previous[column])) & (texts != "")
                found.update(zip(rows[is_new].tolist(), texts[is_new], strict=True))
                previous[column] = texts.iloc[-1]
            dates += [_seconds(piece[column])[is_sample] for column in layout.dates[:1]]
            store.write(numbers[is_sample].tobytes())
            n_rows += int(is_sample.sum())
        store.flush()
        values = np.memmap(store, float, "r", shape=(n_rows, len(layout.numbers)))
    if _is_cut_short(path, values[-2:][:, signals]):
        warn_about(path, "left out its last row, which is cut short")
        values = values[:-1]  # type: ignore[assignment]
    return Table(
        layout.preamble,
        [layout.names[column] for column in layout.numbers] if layout.names else [],
        values,
        _past_midnight(np.concatenate(dates))[: len(values)] if dates else None,
        {
            layout.names[column]: {row: text for row, text in found.items() if text != "0"}
            for column, found in markers.items()
            if column not in layout.numbers
            or np.isnan(values[:, layout.numbers.index(column)]).any()
        },
        {
            name: "it describes the markers" if describes_markers(name) else "it holds no numbers"
            for name in map(layout.name_of, _unread_columns(layout))
        },
    )


def _pieces(path: Path, layout: TableLayout) -> Iterator[pd.DataFrame]:
    """Late columns must go on to the end, once they have begun. Any other long row is a fault."""
    spare, has_begun = layout.width + layout.late, False
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", pd.errors.DtypeWarning)
        with pd.read_csv(
            path,
            sep=layout.delimiter or r"\s+",
            decimal=layout.decimal,
            skiprows=layout.first_row,
            header=None,
            names=range(spare + 1),
            dtype=dict.fromkeys([*layout.markers, *layout.dates], str),
            skipinitialspace=True,
            encoding=layout.encoding,
            encoding_errors="replace",
            chunksize=1 + _CELLS_AT_ONCE // spare,
        ) as pieces:
            for piece in pieces:
                is_long = piece[layout.width].notna()
                if layout.late:
                    begun = is_long.cummax() | has_begun
                    is_long, has_begun = piece[spare].notna() | (begun & ~is_long), begun.iloc[-1]
                if is_long.any():
                    cause = f"row {is_long.idxmax() + 1} has more or fewer cells than those before"
                    raise bad_file(path, cause, f"{AGAIN}, with decimal points")
                yield piece
    if has_begun:
        warn_about(path, "left out a column that the header and the first rows lack")


def _numbers(path: Path, cells: pd.Series, layout: TableLayout) -> FloatArray:
    if pd.api.types.is_numeric_dtype(cells):
        return cells.to_numpy(float)
    numbers = _as_numbers(cells, layout.decimal)
    if cells.name not in layout.markers and len(wrong := cells[numbers.isna() & cells.notna()]):
        cause = f"row {wrong.index[0] + 1} has '{wrong.iloc[0]!s:.20}' in place of a number"
        raise bad_file(path, cause, "Mend the cell, or leave it empty")
    return np.asarray(numbers.to_numpy(float))


def _as_numbers(cells: pd.Series, decimal: str) -> pd.Series:
    """NaN stands for whatever is no number."""
    plain = cells.astype("str").str.replace(decimal, ".").str.replace("−", "-")
    return pd.to_numeric(plain, errors="coerce")


def _seconds(cells: pd.Series) -> FloatArray:
    """Dates or times of day, with NaN for a cell that is neither."""
    dated = cells.mask(cells.str.match(r"\d\d?:"), "1970-01-01 " + cells)
    moments = pd.to_datetime(dated, format="ISO8601", errors="coerce", utc=True)
    return np.asarray((moments - pd.Timestamp(0, tz="UTC")).dt.total_seconds().to_numpy(float))


def _past_midnight(seconds: FloatArray) -> FloatArray:
    return seconds + _DAY_S * np.cumsum(np.diff(seconds, prepend=0) < -0.9 * _DAY_S)


def _is_cut_short(path: Path, last_rows: FloatArray) -> bool:
    with path.open("rb") as stream:
        stream.seek(max(0, path.stat().st_size - 4))
        unended = not {*b"\r\n"} & {*stream.read()[-2:]}
    return unended and bool((np.isnan(last_rows[-1]) & ~np.isnan(last_rows[0])).any())
