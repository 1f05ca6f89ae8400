"""How much of each recording a result rests on."""

from typing import Any

import pandas as pd

from leaneeg.reporting.tables import SUBJECT, people_in_words

#: The part of a recording that an item rests on, unless it names another.
WHOLE = "all"


def extent(seconds: float, count: int = 0, unit: str = "", part: str = WHOLE) -> pd.DataFrame:
    """One recording's row: so many seconds, in ``count`` of a ``unit`` such as "trials"."""
    return pd.DataFrame([{"part": part, "seconds": seconds, "count": count, "unit": unit}])


def trials_extent(trials: Any) -> pd.DataFrame:
    """The rows of MNE's Epochs: for all its trials, and for those of the test split."""
    seconds = len(trials.times) / trials.info["sfreq"]
    n_test = sum(trials.metadata["split"] == "test")
    every = extent(seconds * len(trials), len(trials), "trials")
    return pd.concat([every, extent(seconds * n_test, n_test, "test trials", part="test")])


def in_words(extents: pd.DataFrame) -> str:
    """Such as "12 people, 480 trials, 1,440 s"."""
    words = [people_in_words(len(extents[SUBJECT].drop_duplicates()))]
    counts = extents.groupby("unit", sort=False)["count"].sum()
    words += [f"{count:,} {unit}" for unit, count in counts.items() if count]
    return ", ".join([*words, f"{extents['seconds'].sum():,.0f} s"])
