"""The one comparison behind `check` and ``leaneeg compare``."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from leaneeg.drift.baseline import Snapshot
from leaneeg.drift.inputs import Difference, differences
from leaneeg.drift.values import CELL, SCORE, as_text

#: Columns that must not change at all. A side that lacks one is not held to it.
EXACT = ["verdict", "kind", "people", "depends_on", "reason"]
INTERVAL = ["ci_low", "ci_high"]
CLAIM = "claim"
GROUPS = VERDICTS, VALUES, CELLS = "Verdicts", "Values", "Table cells"
Row = Mapping[Any, Any]


@dataclass(frozen=True)
class Change:
    """What has moved in one row. Its ``size`` is in tolerances, and is infinite if it has none."""

    group: str
    id: str
    what: str
    size: float = math.inf


@dataclass(frozen=True)
class Comparison:
    """``compared`` counts the rows of each kind. ``unchecked`` are what only the later side has."""

    inputs: list[Difference]
    changes: list[Change]
    compared: dict[str, int]
    unchecked: list[str]


def compare(before: Snapshot, after: Snapshot) -> Comparison:
    """What has moved by more than the tolerances of ``before``, largest first."""
    old, new = (_rows_by_id(side.values) for side in (before, after))
    kinds = {_kind(row) for row in old.values()}
    unchecked = [
        f"{kind}s" for kind in dict.fromkeys(map(_kind, new.values())) if kind not in kinds
    ]
    if CLAIM in kinds and "ci_low" in after.values and "ci_low" not in before.values:
        unchecked.insert(0, "intervals")
    new = {name: row for name, row in new.items() if _kind(row) in kinds}
    repeated = after.values["id"][after.values["id"].duplicated()]
    changes = [Change(VALUES, name, "listed twice") for name in repeated]
    for name, row in (old | new).items():
        group = VALUES if _kind(row) == CLAIM else CELLS
        if name in old and name in new:
            changes += _changes(group, old[name], new[name])
        else:
            changes.append(Change(group, name, "missing" if name in old else "new"))
    changes.sort(key=lambda change: (GROUPS.index(change.group), -change.size))
    compared = pd.Series(map(_kind, new.values()), dtype=str).value_counts(sort=False).to_dict()
    return Comparison(differences(before.inputs, after.inputs), changes, compared, unchecked)


def _rows_by_id(values: pd.DataFrame) -> dict[str, Row]:
    return {row["id"]: row for row in values.to_dict("records")}


def _kind(row: Row) -> str:
    return str(row["kind"]) if row.get("kind") in (CELL, SCORE) else CLAIM


def _changes(group: str, old: Row, new: Row) -> Iterator[Change]:
    shared = old.keys() & new.keys()
    numbers = [column for column in ("value", *INTERVAL) if column in shared]
    sizes = {column: _size(old[column], new[column], old["tolerance"]) for column in numbers}
    for column in (column for column in EXACT if column in shared):
        if (before := as_text(old[column])) != (after := as_text(new[column])):
            what = f"{column} {before or '(none)'} → {after or '(none)'}"
            is_long = column == "depends_on"
            size = math.inf if column == "verdict" else sizes["value"]
            yield Change(VERDICTS, new["id"], "depends_on changed" if is_long else what, size)
            break  # the others mostly follow from the first
    if sizes["value"] > 1:
        what = f"{'value ' * (group == VALUES)}{_number(old['value'])} → {_number(new['value'])}"
    elif max(sizes.values()) > 1:
        ends = (" to ".join(_number(row[end]) for end in INTERVAL) for row in (old, new))
        what = f"interval {' → '.join(ends)}"
    else:
        return
    size = sizes["value"] if sizes["value"] > 1 else max(sizes.values())
    yield Change(group, new["id"], f"{what} (tolerance {old['tolerance']:g})", size)


def _size(before: float, after: float, tolerance: float) -> float:
    if before == after or (math.isnan(before) and math.isnan(after)):
        return 0
    distance = abs(after - before)
    return distance / tolerance if tolerance > 0 and not math.isnan(distance) else math.inf


def _number(value: float) -> str:
    return "none" if math.isnan(value) else f"{value:.6g}"
