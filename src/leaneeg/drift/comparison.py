"""Compare the claims of a run with the values that the project has accepted."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from leaneeg.reporting.claims import Claim

#: Columns that must not change at all. Values that were accepted without one are not held to it.
EXACT = ["verdict", "kind", "people", "depends_on", "reason"]


def to_expected(claims: pd.DataFrame, definitions: Mapping[str, Claim]) -> pd.DataFrame:
    """The rows of resources/expected/<tier>.csv, with each claim's absolute tolerance."""
    tolerances = [definitions[name].tolerance for name in claims["id"]]
    return claims.assign(tolerance=tolerances)[["id", "value", "verdict", "tolerance", *EXACT[1:]]]


def drift(claims: pd.DataFrame, expected: pd.DataFrame) -> list[str]:
    """A line for each claim that is missing, new or repeated, or in which anything moved."""
    lines = [f"{name}: listed twice" for name in claims["id"][claims["id"].duplicated()]]
    found, accepted = (
        {row["id"]: row for row in table.to_dict("records")} for table in (claims, expected)
    )
    for name in sorted({*found, *accepted}):
        if name not in found or name not in accepted:
            lines.append(
                f"{name}: {'not expected' if name in found else 'missing from the results'}"
            )
            continue
        now, was = found[name], accepted[name]
        if not np.isclose(now["value"], was["value"], 0, was["tolerance"], equal_nan=True):
            change = f"{was['value']:.6g} → {now['value']:.6g}"
            lines.append(f"{name}: value {change} (tolerance {was['tolerance']:g})")
        for column in (column for column in EXACT if column in was):
            if (before := _text(was[column])) != (after := _text(now.get(column))):
                lines.append(f"{name}: {column} {before} → {after}")
    return lines


def _text(cell: object) -> str:
    if pd.isna(cell) or cell == "":
        return "(none)"
    return f"{cell:g}" if isinstance(cell, float) else str(cell)
