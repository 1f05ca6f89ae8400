"""Subjects' speller results, side by side. Unlike numbers of sequences are never pooled."""

from dataclasses import replace

import numpy as np
import pandas as pd

from leaneeg.arrays import IntArray
from leaneeg.reporting.intervals import Estimate, mean_estimate, percent_correct, percent_lost
from leaneeg.reporting.tables import datasets_of

SUBJECT = ["dataset", "subject"]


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


def subjects(table: pd.DataFrame) -> IntArray:
    """A number for each row's subject, to resample by."""
    return table.groupby(SUBJECT).ngroup().to_numpy()


def at_depth(table: pd.DataFrame, bits: int) -> pd.DataFrame:
    """One depth's rows. All conditions list the characters in one order, so these pair up."""
    return table[table["bits"] == bits]


def spelling_accuracy(final: pd.DataFrame) -> Estimate:
    """Percent of characters right."""
    return percent_correct(final["correct"], subjects(final))


def spelling_loss(before: pd.DataFrame, after: pd.DataFrame) -> Estimate:
    """Points of spelling accuracy lost, paired by character."""
    return percent_lost(before["correct"], after["correct"], subjects(before))


def detection_loss(before: pd.DataFrame, after: pd.DataFrame, measure: str) -> Estimate:
    """Points of a single-flash ``measure`` lost, paired by character."""
    return mean_estimate(before[measure].to_numpy() - after[measure].to_numpy(), subjects(before))


def mains_loss(detected: pd.DataFrame, range_rule: str) -> Estimate:
    """Points of AUC that one bit loses when the recorded mains is filtered out only afterwards.

    The paper predicts a loss where the mains outweighs the EEG. If it does so in no recording, the
    loss under weaker mains is given, and marked as no test of that.
    """
    one_bit = at_depth(detected, 1)
    outweighs = one_bit["real_mains"] > 1
    humming = one_bit[outweighs if outweighs.any() else one_bit["real_mains"] > 0]
    if humming.empty:
        return Estimate(np.nan, comparable=False)
    before, after = (select(humming, range_rule, low_pass=place) for place in ("before", "after"))
    loss = detection_loss(before, after, "auc")
    return replace(loss, comparable=bool(outweighs.any()), dataset=datasets_of(humming))


def accuracy_table(final: pd.DataFrame) -> pd.DataFrame:
    """Table I: subjects by depths, with each number of sequences averaged apart."""
    blocks = []
    for sequences, group in final.groupby("sequences"):
        rows = 100 * group.pivot_table("correct", SUBJECT, "bits", sort=False)
        characters = group.groupby(SUBJECT)["character"].nunique()
        datasets = (
            ", ".join(group["dataset"].unique()) if group["dataset"].nunique() == 1 else "all"
        )
        summary = pd.DataFrame(
            [rows.mean(), 100 * group.groupby("bits")["correct"].mean()],
            pd.MultiIndex.from_product(
                [[datasets], ["Average of subjects", "Characters pooled"]], names=SUBJECT
            ),
        )
        rows.insert(0, "characters", characters)
        block = pd.concat([rows, summary.assign(characters=characters.sum())]).reset_index()
        block.insert(2, "sequences", sequences)
        blocks.append(block)
    return pd.concat(blocks[::-1])


def by_depth(spelled: pd.DataFrame, detected: pd.DataFrame, **columns: object) -> pd.DataFrame:
    """One condition's AUC and spelling accuracy at each depth, with intervals."""
    final = with_most_sequences(spelled)
    spelling = f"Characters right after {final['sequences'].max()} sequences (%)"
    rows = []
    for bits, flashes in detected.groupby("bits"):
        measures = {
            "Single-flash AUC (%)": mean_estimate(flashes["auc"], subjects(flashes)),
            spelling: spelling_accuracy(at_depth(final, bits)),
        }
        rows += [
            {**columns, "measure": name, "bits": bits, **found.columns}
            for name, found in measures.items()
        ]
    return pd.DataFrame(rows)
