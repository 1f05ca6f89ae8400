"""How each claim of claims.yaml is measured."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.papers.krusienski.results import (
    FULL_BITS,
    at_depth,
    detection_loss,
    select,
    spelling_accuracy,
    spelling_loss,
    with_most_sequences,
)
from leaneeg.reporting.intervals import UNMEASURED, Estimate, mean_estimate
from leaneeg.reporting.tables import datasets_of, people_of

PAPER_SEQUENCES = 15


def characters_right(spelled: pd.DataFrame, range_rule: str, bits: int) -> Estimate:
    """Table I: the percent of characters spelled right at one depth."""
    final = at_depth(with_most_sequences(select(spelled, range_rule)), bits)
    return _of_characters(spelling_accuracy(final), final)


def symbol_loss(spelled: pd.DataFrame, range_rule: str) -> Estimate:
    """Section IV: the points of spelling accuracy that one bit loses."""
    final = with_most_sequences(select(spelled, range_rule))
    fine, coarse = at_depth(final, FULL_BITS), at_depth(final, 1)
    return _of_characters(spelling_loss(fine, coarse), fine)


def flash_loss(detected: pd.DataFrame, range_rule: str, measure: str) -> Estimate:
    """Section IV: the points of a single-flash measure that one bit loses."""
    flashes = select(detected, range_rule)
    fine = at_depth(flashes, FULL_BITS)
    return _of_flashes(detection_loss(fine, at_depth(flashes, 1), measure), fine)


def resolution_trend(detected: pd.DataFrame, range_rule: str) -> Estimate:
    """Fig. 3: the slope of single-trial accuracy on log₂ of 2, 4 and 8 bits."""
    flashes = select(detected, range_rule)
    two, eight = at_depth(flashes, 2), at_depth(flashes, 8)
    if two.empty or eight.empty:
        return UNMEASURED
    # Through three evenly spaced points, the least-squares slope is that between the ends.
    slopes = (eight["accuracy"].to_numpy() - two["accuracy"].to_numpy()) / 2
    return _of_flashes(mean_estimate(slopes, people_of(two)), two)


def table1_means(printed: dict[str, Any]) -> Estimate:
    """Table I: the largest gap between a printed average and the mean of its column."""
    means = np.mean(printed["table1_subjects"], axis=0)
    return Estimate(np.abs(means - [*printed["table1_average"].values()]).max())


def mains_breaks_1bit(detected: pd.DataFrame, range_rule: str) -> Estimate:
    """Points of AUC that one bit loses when the recorded mains is filtered out only afterwards.

    The paper predicts a loss where the mains outweighs the EEG. It must do so on every channel,
    or the classifier can read the others. If it does in no recording, the loss under weaker mains
    is given, and marked as no test of that.
    """
    one_bit = at_depth(detected, 1)
    outweighs = one_bit["least_mains"] > 1
    humming = one_bit[outweighs if outweighs.any() else one_bit["real_mains"] > 0]
    if humming.empty:
        return UNMEASURED
    before, after = (select(humming, range_rule, low_pass=place) for place in ("before", "after"))
    loss = detection_loss(before, after, "auc")
    return replace(_of_flashes(loss, before), comparable=bool(outweighs.any()))


def _of_flashes(estimate: Estimate, characters: pd.DataFrame) -> Estimate:
    return estimate.on(characters, f"{len(characters):,} characters")


def _of_characters(estimate: Estimate, final: pd.DataFrame) -> Estimate:
    """Only a speller with the paper's number of sequences tests its spelling."""
    sequences = final["sequences"].max()
    pooled = f"{datasets_of(final)} ({len(final)} characters, {sequences} sequences)"
    comparable = sequences == PAPER_SEQUENCES
    return replace(_of_flashes(estimate, final), dataset=pooled, comparable=comparable)
