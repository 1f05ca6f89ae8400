"""People's speller results, side by side. Each person weighs the same, as in the paper."""

import numpy as np
import pandas as pd

from leaneeg.reporting.intervals import (
    Estimate,
    beats_chance,
    exceeds,
    mean_estimate,
    percent_correct,
    percent_lost,
)
from leaneeg.reporting.tables import SUBJECT, people_of

#: The paper's native resolution, which the others are set against.
FULL_BITS = 12
PAPER_BITS, PAPER_SEQUENCES = (1, 2, 4, 8, FULL_BITS), 15
#: The usual matrix has so many symbols. On a larger one, a guess is right less often still.
LEAST_SYMBOLS = 36
#: What is said where there are no characters, for some people or for all.
NO_CHARACTERS = "Flashes with no row or column spell no characters"
#: The data sets whose people have ALS. The paper's were able-bodied.
PATIENTS = ("bnci2014_008",)


def select(table: pd.DataFrame, range_rule: str, **changes: object) -> pd.DataFrame:
    """The rows of the paper's condition, or of the one that differs from it by ``changes``."""
    wanted = {
        "range_rule": range_rule,
        "classifier": "swlda",
        "low_pass": "before",
        "added_mains": 0,
    }
    matches = [table[column] == value for column, value in (wanted | changes).items()]
    return table[np.logical_and.reduce(matches)]


def after_all_sequences(spelled: pd.DataFrame) -> pd.DataFrame:
    """Each subject's rows for the most sequences that all their characters have."""
    most = spelled.groupby([*SUBJECT, "character"])["sequences"].max().groupby(SUBJECT).min()
    return spelled.merge(most.reset_index())


def like_the_papers(final: pd.DataFrame) -> pd.DataFrame:
    """The rows of `after_all_sequences` for able-bodied people with the paper's 15 sequences."""
    return final[(final["sequences"] == PAPER_SEQUENCES) & ~final["dataset"].isin(PATIENTS)]


def spelling_above_chance(final: pd.DataFrame) -> pd.DataFrame:
    """The rows of the people who spell better than chance at 12 bits, and so can show a loss."""
    people = at_depth(final, FULL_BITS).groupby(SUBJECT)["correct"]
    return of_people(final, people.agg(beats_chance, 1 / LEAST_SYMBOLS))


def detecting_above_chance(flashes: pd.DataFrame, before: pd.DataFrame) -> pd.DataFrame:
    """The rows of the people whose characters' AUC is above 50% in the rows ``before`` a loss."""
    return of_people(flashes, before.groupby(SUBJECT)["auc"].agg(exceeds, 50))


def of_people(table: pd.DataFrame, is_counted: pd.Series) -> pd.DataFrame:
    """The rows of the people for whom a flag, which is indexed by `SUBJECT`, is set."""
    counted = is_counted.index[is_counted.astype(bool)]
    return table[pd.MultiIndex.from_frame(table[SUBJECT]).isin(counted)]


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
