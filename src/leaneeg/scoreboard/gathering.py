"""From the jobs' scores to each person's, and to the paired differences between methods."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.methods.scores import Score
from leaneeg.methods.table import BUILT_IN
from leaneeg.reporting.intervals import mean_estimate
from leaneeg.reporting.tables import SUBJECT, people_of, stack
from leaneeg.scoreboard.protocol import Protocol, in_order

MEASURE = ["paper", "method", "condition", "metric"]
DIFFERENCES = "paper method against condition metric difference ci_low ci_high people".split()


@dataclass(frozen=True)
class Gathered:
    """``cases`` has each method's value on each trial, frame or character of each person.

    A method that has failed on a recording has none in that paper, since a mean over the
    recordings that suit it would flatter it. ``faults`` says why.
    """

    cases: pd.DataFrame
    faults: pd.DataFrame

    @classmethod
    def of(
        cls, tables: Mapping[str, pd.DataFrame], protocols: Mapping[str, Protocol]
    ) -> "Gathered":
        """From each paper's jobs' rows."""
        rows = stack({paper: tables[paper] for paper in protocols}, "paper")
        rows = rows.reindex(columns=["paper", *SUBJECT, *Score._fields, "fault"])
        is_fault = rows["fault"].notna() & (rows["fault"] != "")
        faults = rows.loc[is_fault, ["paper", "method", *SUBJECT, "fault"]]
        has_failed = _keys(rows).isin(_keys(faults))
        is_wanted = [
            condition in (protocols[paper].conditions or [condition])
            for paper, condition in zip(rows["paper"], rows["condition"], strict=True)
        ]
        kept = _sorted(rows[~has_failed & is_wanted])
        cases = kept.groupby([*MEASURE, *SUBJECT, "case"], sort=False)["value"].mean()
        return cls(cases.reset_index(), faults)

    def scores(self) -> pd.DataFrame:
        """Each person's mean."""
        return self.cases.groupby([*MEASURE, *SUBJECT], sort=False)["value"].mean().reset_index()

    def differences(self) -> pd.DataFrame:
        """Each method less each of ours, with the 95% interval over people."""
        rows = [
            {"paper": paper, "condition": condition, "metric": metric} | difference
            for (paper, condition, metric), cases in self.cases.groupby(
                ["paper", "condition", "metric"], sort=False
            )
            for difference in _differences(cases)
        ]
        return _sorted(pd.DataFrame(rows, columns=DIFFERENCES))


def _differences(cases: pd.DataFrame) -> Iterator[dict[str, Any]]:
    by_method = cases.pivot(index=[*SUBJECT, "case"], columns="method", values="value")
    methods, people = cases["method"].unique(), people_of(by_method)
    for method, against in product(methods, methods):
        if against in BUILT_IN and method != against:
            found = mean_estimate(by_method[method] - by_method[against], people)
            low, high = (end if np.isfinite(end) else np.nan for end in (found.low, found.high))
            yield {"method": method, "against": against, "difference": found.value} | {
                "ci_low": low,
                "ci_high": high,
                "people": len(set(people)),
            }


def _keys(rows: pd.DataFrame) -> pd.MultiIndex:
    return pd.MultiIndex.from_frame(rows[["paper", "method"]])


def _sorted(rows: pd.DataFrame) -> pd.DataFrame:
    """Our methods first, and all in one order, whatever the jobs and chunks."""
    orders = {
        column: list(rows[column].unique())
        for column in ("paper", "metric", *SUBJECT)
        if column in rows
    }
    orders["method"] = list(dict.fromkeys([*BUILT_IN, *rows["method"]]))
    orders["condition"] = in_order(rows["condition"])

    def rank(column: pd.Series) -> pd.Series:
        return column.map(orders[str(column.name)].index) if column.name in orders else column

    keys = [column for column in (*MEASURE, *SUBJECT, "case", "value") if column in rows]
    return rows.sort_values(keys, key=rank, kind="stable")
