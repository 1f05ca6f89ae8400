"""Table I, as the paper prints it."""

from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from leaneeg.errors import listed
from leaneeg.papers.krusienski.results import NO_CHARACTERS, like_the_papers
from leaneeg.reporting.layout import Layout, fixed
from leaneeg.reporting.tables import SUBJECT


def table1_accuracy(
    table: pd.DataFrame,
    extents: pd.DataFrame,
    short_names: Mapping[str, str],
    printed: dict[str, Any],
) -> Layout:
    """A row for each person, and then our average beside the paper's."""
    depths = {
        int(column.removesuffix("_bit")): column for column in table if column.endswith("_bit")
    }
    people = extents[SUBJECT].merge(table.drop_duplicates(SUBJECT))
    unspelled = table.loc[table["characters"] == 0, "subject"]
    sources = people["dataset"].map(lambda name: short_names.get(name, name))
    labels = people["subject"] + (" (" + sources + ")" if sources.nunique() > 1 else "")
    accuracies = people[list(depths.values())]
    rows = [
        _row(label, values) for label, values in zip(labels, accuracies.to_numpy(), strict=True)
    ]
    rows.append(_row("Average, ours", accuracies.mean()))
    rows.append(_row("Average, paper", map(printed["table1_average"].get, depths)))

    notes = [_amounts(name, rows) for name, rows in people.groupby(sources, sort=False)]
    if 0 < len(alike := like_the_papers(people)) < len(people):
        averages = ", ".join(fixed(alike[column].mean(), 2) for column in depths.values())
        notes.append(f"The {len(alike)} able-bodied people with 15 sequences average {averages}.")
    if len(unspelled):
        notes.append(f"{NO_CHARACTERS}, which leaves out {listed(unspelled)}.")
    notes.append("The paper's 8 people had 144 test characters each, and 15 sequences.")
    header = ["Subject", *(f"{bits} Bit{'s' * (bits > 1)}" for bits in depths)]
    return Layout(header, rows, notes, totals=2)


def _row(label: str, percents: Iterable[Any]) -> list[str]:
    return [label, *(fixed(percent, 2) for percent in percents)]


def _amounts(source: str, people: pd.DataFrame) -> str:
    characters, sequences = (
        " to ".join(dict.fromkeys(f"{end:g}" for end in people[column].agg(["min", "max"])))
        for column in ("characters", "sequences")
    )
    return f"In {source}, each person has {characters} test characters and {sequences} sequences."
