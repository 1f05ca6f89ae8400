"""Our curves beside the values that were read from the authors' own plots."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.reporting.layout import Layout
from leaneeg.reporting.tables import number

COLUMNS = ["item", "series", "x", "theirs", "ours"]


def against_plot(
    printed: Mapping[str, Any], item: str, curves: Mapping[str, pd.Series]
) -> pd.DataFrame:
    """Each of their points, beside our curve of that series, which is indexed by x.

    Between our points it is a straight line. Beyond them, or where we lack the curve, it is empty.
    """
    parts = []
    for series, points in printed["plots"][item].items():
        theirs = pd.DataFrame({"series": series, "x": points.keys(), "theirs": points.values()})
        curve = curves.get(series, pd.Series([np.nan])).sort_index()
        parts.append(theirs.assign(ours=np.interp(theirs["x"], curve.index, curve, np.nan, np.nan)))
    return pd.concat(parts, ignore_index=True).assign(item=item)[COLUMNS]


def rms_distance(points: pd.DataFrame) -> float:
    """The root mean square of ours less theirs, where there are both."""
    return float(np.sqrt(np.square(points["ours"] - points["theirs"]).mean()))


def distances_layout(table: pd.DataFrame, printed: Mapping[str, Any]) -> Layout:
    """For each of their curves, how far ours lies from it."""
    rows = []
    for (item, series), points in table.dropna(subset="ours").groupby(
        ["item", "series"], sort=False
    ):
        largest = (points["ours"] - points["theirs"]).abs().max()
        distances = (number(value, 2) for value in (rms_distance(points), largest))
        rows.append(
            [f"Fig. {str(item).removeprefix('fig')}", str(series), str(len(points)), *distances]
        )
    header = ["Figure", "Curve", "Points", "RMS distance", "Largest"]
    return Layout(header, rows, [printed["plots_source"]], labels=2)
