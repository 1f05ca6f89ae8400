"""Tables on disk: CSV in which names stay text, and numbers as people read them."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

#: What the ``dataset`` column says of a table that no recording went into.
THEORY, CIRCUIT = "none", "simulated circuit"
#: The columns that name a recording.
SUBJECT = ["dataset", "subject"]
#: Columns that are text even when they look like numbers or say NA.
TEXT_COLUMNS = (
    *("dataset", "subject", "first", "second", "electrode", "target", "chosen", "label"),
    *("depends_on", "reading", "rests_on", "reason", "unit", "criterion", "remark", "input"),
)
#: So are these, but they may hold our own words, which a table spells out.
METHOD_COLUMNS = "method", "against", "condition", "fault"
#: A spreadsheet would run a cell that starts so as a formula. An apostrophe before it stops that.
_FORMULA = r"[=+\-@\t\r']"


def write_table(table: pd.DataFrame, path: Path | str, **leading: object) -> None:
    """Write a CSV, with ``leading`` as constant columns at its left."""
    Path(path).write_bytes(as_csv(table, **leading).encode())


def as_csv(table: pd.DataFrame, **leading: object) -> str:
    """The text of `write_table`'s file."""
    table = table.assign(**leading)[[*leading, *(c for c in table if c not in leading)]]
    for column in {*TEXT_COLUMNS, *METHOD_COLUMNS} & set(table):
        table[column] = table[column].astype(str).str.replace(f"^(?={_FORMULA})", "'", regex=True)
    return str(table.to_csv(index=False, float_format="%.8g", lineterminator="\n"))


def read_table(paths: Iterable[Path | str] | Path | str) -> pd.DataFrame:
    """One or several of `write_table`'s files, end to end."""
    files = [paths] if isinstance(paths, Path | str) else paths
    text = dict.fromkeys((*TEXT_COLUMNS, *METHOD_COLUMNS), str)
    parts = [pd.read_csv(file, dtype=text, keep_default_na=False, na_values=[""]) for file in files]
    table = pd.concat([part for part in parts if len(part)] or parts[:1], ignore_index=True)
    for column in set(text) & set(table):
        table[column] = table[column].fillna("").str.removeprefix("'")
    return table


def datasets_of(table: pd.DataFrame) -> str:
    """The data sets in a table, as one cell."""
    return ", ".join(table["dataset"].unique())


def people_of(table: pd.DataFrame) -> np.ndarray:
    """A number for the person of each row, to average by. `SUBJECT` may be in the index."""
    return table.groupby(SUBJECT).ngroup().to_numpy()


def stack(tables: Mapping[Any, pd.DataFrame], *names: str) -> pd.DataFrame:
    """Tables end to end, with their keys as the first columns, under these names."""
    return pd.concat(tables, names=names).reset_index(list(names)).reset_index(drop=True)


def number(value: float, digits: int = 4) -> str:
    """A value as people read it, with a dash for none."""
    if pd.isna(value):
        return "–"
    is_whole = abs(value) >= min(1000, 10**digits - 0.5)  # or 380 would be 3.8 × 10²
    text = f"{value:,.0f}" if is_whole else f"{value + 0.0:.{digits}g}"
    mantissa, _, exponent = text.replace("inf", "∞").partition("e")
    return mantissa.replace("-", "−") + (f" × {power_of_ten(int(exponent))}" if exponent else "")


def people_in_words(count: int) -> str:
    """Such as "1 person" and "12 people"."""
    return "1 person" if count == 1 else f"{count} people"


def power_of_ten(exponent: int) -> str:
    """Such as 10⁻⁵."""
    return "10" + str(exponent).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def without_rounding_errors(values: pd.Series) -> pd.Series:
    """Zero for what is only the rounding error of the largest of these values."""
    sizes = values.abs()
    return values.mask(sizes < 1e-12 * sizes[np.isfinite(sizes)].max(), 0)


def cells(table: pd.DataFrame) -> list[list[str]]:
    """A header row and the table's rows, as text."""
    floats = table.select_dtypes("float")
    tidy = table.assign(**{column: without_rounding_errors(floats[column]) for column in floats})
    rows = [
        [value if isinstance(value, str) else number(value) for value in row]
        for row in tidy.itertuples(index=False)
    ]
    return [[str(column).replace("_", " ") for column in table], *rows]
