"""Compare the claims of a run with the values that the project has accepted."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from leaneeg.reporting.claims import Claim


def to_expected(claims: pd.DataFrame, definitions: Mapping[str, Claim]) -> pd.DataFrame:
    """The rows of resources/expected/<tier>.csv, with each claim's absolute tolerance."""
    kept = claims[["id", "value", "verdict"]]
    return kept.assign(tolerance=[definitions[name].tolerance for name in kept["id"]])


def drift(claims: pd.DataFrame, expected: pd.DataFrame) -> list[str]:
    """A line for each claim that is missing, new or repeated, or whose value or verdict moved."""
    lines = [f"{name}: listed twice" for name in claims["id"][claims["id"].duplicated()]]
    both = expected.merge(claims, on="id", how="outer", suffixes=("_was", ""), indicator="side")
    for row in both.itertuples():
        if row.side != "both":
            missing = row.side == "left_only"
            lines.append(
                f"{row.id}: " + ("missing from the results" if missing else "not expected")
            )
            continue
        if not np.isclose(row.value, row.value_was, rtol=0, atol=row.tolerance, equal_nan=True):
            lines.append(
                f"{row.id}: value {row.value_was:.6g} → {row.value:.6g} "
                f"(tolerance {row.tolerance:g})"
            )
        if row.verdict != row.verdict_was:
            lines.append(f"{row.id}: verdict {row.verdict_was} → {row.verdict}")
    return lines
