"""What is compared of a run: its claims, its headline tables and its methods' scores."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.errors import bad_file
from leaneeg.reporting.tables import read_table

#: The ``kind`` of a row that is no claim.
CELL, SCORE = "table cell", "method score"
SCORES = "methods/scores.csv"
COLUMNS = "id value verdict tolerance kind people depends_on reason ci_low ci_high".split()
#: A large cell may move by this share of itself, since its rounding grows with it.
RELATIVE_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Tolerances:
    """How far each may move: ``claims`` by id, ``tables`` by file, and ``scores`` by metric.

    A table has the ``keys`` that name its rows, and one ``tolerance`` for its cells.
    """

    claims: Mapping[str, float]
    tables: Mapping[str, Mapping[str, Any]]
    scores: Mapping[str, float]


def values_of(
    folder: Path, claims: Sequence[Path], others: Collection[str], tolerances: Tolerances
) -> pd.DataFrame:
    """A row for each claim, and for each number of the ``others``, the folder's tables."""
    parts = [_claims(file, tolerances) for file in claims]
    for name in others:
        is_scores = name == SCORES
        parts.append((_scores if is_scores else _cells)(folder / name, name, tolerances))
    values = pd.concat(parts, ignore_index=True)
    return values[[column for column in COLUMNS if column in values]]


def checked_table(path: Path, needed: Collection[str], what: str, remedy: str) -> pd.DataFrame:
    """A CSV that has these columns, and numbers where they belong."""
    try:
        table = read_table(path)
        if lacking := [column for column in needed if column not in table]:
            raise ValueError(f"it has no column '{lacking[0]}'")
        numbers = {"value", "tolerance", "ci_low", "ci_high"} & set(table)
        return table.astype(dict.fromkeys(numbers, float))
    except (OSError, ValueError) as error:
        cause = str(getattr(error, "strerror", None) or error).strip()
        raise bad_file(path, f"it cannot be read as {what} ({cause})", remedy) from None


def _results(path: Path, *needed: str) -> pd.DataFrame:
    return checked_table(path, needed, "results", "Run leaneeg again to make it")


def _claims(path: Path, tolerances: Tolerances) -> pd.DataFrame:
    claims = _results(path, "id", "value", "verdict")
    return claims.assign(tolerance=claims["id"].map(tolerances.claims).fillna(0))


def _cells(path: Path, name: str, tolerances: Tolerances) -> pd.DataFrame:
    keys, tolerance = tolerances.tables[name]["keys"], tolerances.tables[name]["tolerance"]
    table = _results(path, *keys)
    rows = _named(table[keys]) if keys else [f"row {n + 1}" for n in range(len(table))]
    numbers = table.drop(columns=keys).apply(pd.to_numeric, errors="coerce").set_axis(rows)
    cells = numbers.stack().dropna()
    ids = [f"{name.removesuffix('.csv')} [{row}] {column}" for row, column in cells.index]
    return _rows(ids, cells.to_numpy(float), tolerance, CELL)


def _scores(path: Path, name: str, tolerances: Tolerances) -> pd.DataFrame:
    keys = ["paper", "method", "condition", "dataset", "subject"]
    scores = _results(path, *keys, "metric", "value")
    scores = scores[scores["metric"].isin(tolerances.scores)]  # a time is never the same twice
    named = zip(_named(scores[keys]), scores["metric"], strict=True)
    ids = [f"{name.removesuffix('.csv')} [{row}] {metric}" for row, metric in named]
    return _rows(ids, scores["value"].to_numpy(), scores["metric"].map(tolerances.scores), SCORE)


def _named(keys: pd.DataFrame) -> list[str]:
    return [", ".join(filter(None, map(as_text, row))) for row in keys.itertuples(index=False)]


def _rows(ids: list[str], values: np.ndarray, tolerance: Any, kind: str) -> pd.DataFrame:
    rounding = [float(f"{RELATIVE_TOLERANCE * abs(value):.1g}") for value in values]
    allowed = np.maximum(np.asarray(tolerance, float), rounding)
    return pd.DataFrame({"id": ids, "value": values, "tolerance": allowed, "kind": kind})


def as_text(cell: object) -> str:
    """A cell as it is compared and shown. An empty one is ""."""
    if pd.isna(cell):
        return ""
    return f"{cell:g}" if isinstance(cell, float) else str(cell)
