"""Subjects' speller results, side by side. Unlike numbers of sequences are never pooled."""

import pandas as pd

from leaneeg.reporting.intervals import Estimate, mean_estimate, percent_correct, percent_lost
from leaneeg.reporting.tables import SUBJECT, people_of

#: The paper's native resolution, which the others are set against.
FULL_BITS = 12


def select(table: pd.DataFrame, range_rule: str, **changes: object) -> pd.DataFrame:
    """The rows of the paper's condition, or of the one that differs from it by ``changes``."""
    wanted = {
        "range_rule": range_rule,
        "classifier": "swlda",
        "low_pass": "before",
        "added_mains": 0,
    }
    return table[(table[list(wanted | changes)] == pd.Series(wanted | changes)).all(axis=1)]


def after_all_sequences(spelled: pd.DataFrame) -> pd.DataFrame:
    """Each subject's rows for the most sequences that all their characters have."""
    most = spelled.groupby([*SUBJECT, "character"])["sequences"].max().groupby(SUBJECT).min()
    return spelled.merge(most.reset_index())


def with_most_sequences(spelled: pd.DataFrame) -> pd.DataFrame:
    """`after_all_sequences`, for only those subjects who have the most."""
    final = after_all_sequences(spelled)
    return final[final["sequences"] == final["sequences"].max()]


def at_depth(table: pd.DataFrame, bits: int) -> pd.DataFrame:
    """One depth's rows. All conditions list the characters in one order, so these pair up."""
    return table[table["bits"] == bits]


def spelling_accuracy(final: pd.DataFrame) -> Estimate:
    """Percent of characters right."""
    return percent_correct(final["correct"], people_of(final))


def spelling_loss(before: pd.DataFrame, after: pd.DataFrame) -> Estimate:
    """Points of spelling accuracy lost, paired by character."""
    return percent_lost(before["correct"], after["correct"], people_of(before))


def detection_loss(before: pd.DataFrame, after: pd.DataFrame, measure: str) -> Estimate:
    """Points of a single-flash ``measure`` lost, paired by character."""
    return mean_estimate(before[measure].to_numpy() - after[measure].to_numpy(), people_of(before))
