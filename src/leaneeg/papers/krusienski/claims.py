"""How each claim of claims.yaml is measured."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.papers.krusienski.results import (
    FULL_BITS,
    PAPER_BITS,
    after_all_sequences,
    at_depth,
    detecting_above_chance,
    detection_loss,
    like_the_papers,
    of_people,
    select,
    spelling_above_chance,
    spelling_accuracy,
    spelling_loss,
)
from leaneeg.reporting.intervals import UNMEASURED, Estimate, mean_estimate
from leaneeg.reporting.tables import SUBJECT, people_of


def characters_right(spelled: pd.DataFrame, range_rule: str, spellers: str, bits: int) -> Estimate:
    """Table I: the percent of characters spelled right. Someone must be like the paper's people."""
    everyone = after_all_sequences(select(spelled, range_rule, bits=bits))
    alike = like_the_papers(everyone)
    counted = alike if spellers == "alike" else everyone
    if counted.empty:
        return UNMEASURED
    return replace(_on_characters(spelling_accuracy(counted), counted), comparable=not alike.empty)


def symbol_loss(spelled: pd.DataFrame, range_rule: str) -> Estimate:
    """Section IV: the points of spelling accuracy that one bit loses."""
    final = spelling_above_chance(after_all_sequences(select(spelled, range_rule)))
    if final.empty:
        return UNMEASURED
    fine, coarse = at_depth(final, FULL_BITS), at_depth(final, 1)
    return _on_characters(spelling_loss(fine, coarse), fine)


def single_trial_loss(detected: pd.DataFrame, range_rule: str) -> Estimate:
    """Section IV: the points of single-flash accuracy that one bit loses.

    A speller that does no better than always saying no has nothing to lose, and is left out.
    """
    flashes = select(detected, range_rule)
    people = at_depth(flashes, FULL_BITS).groupby(SUBJECT)[["accuracy", "always_no"]].mean()
    is_able = (people["accuracy"] - people["always_no"]).round(6) > 0
    if not is_able.any():
        return UNMEASURED
    loss = _flash_loss(of_people(flashes, is_able), "accuracy")
    return replace(loss, amount=f"{loss.amount}; {is_able.sum()} of {len(people)} beat saying no")


def single_trial_auc_loss(detected: pd.DataFrame, range_rule: str) -> Estimate:
    """The points of single-flash AUC that one bit loses."""
    flashes = _above_chance(select(detected, range_rule))
    return UNMEASURED if flashes.empty else _flash_loss(flashes, "auc")


def resolution_trend(detected: pd.DataFrame, range_rule: str) -> Estimate:
    """Fig. 3: the least-squares slope of single-trial accuracy on log₂ of its five depths."""
    flashes = _above_chance(select(detected, range_rule))
    if not set(PAPER_BITS) <= set(flashes["bits"]):
        return UNMEASURED
    accuracies = [at_depth(flashes, bits)["accuracy"] for bits in PAPER_BITS]
    slopes, _ = np.polyfit(np.log2(PAPER_BITS), accuracies, 1)
    characters = at_depth(flashes, FULL_BITS)
    return _on_characters(mean_estimate(slopes, people_of(characters)), characters)


def table1_means(printed: dict[str, Any]) -> Estimate:
    """Table I: the largest gap between a printed average and the mean of its column."""
    means = np.mean(printed["table1_subjects"], axis=0)
    return Estimate(np.abs(means - [*printed["table1_average"].values()]).max())


def mains_breaks_1bit(detected: pd.DataFrame, range_rule: str) -> Estimate:
    """Section IV's thought experiment: the AUC that one bit loses to the strongest added mains.

    Both sides have one bit, so that what one bit loses by itself does not count.
    """
    mains = detected["added_mains"].max()
    detected = detecting_above_chance(detected, select(detected, range_rule, bits=1))
    if mains <= 1 or detected.empty:
        return UNMEASURED
    clean = select(detected, range_rule, bits=1)
    humming = select(detected, range_rule, bits=1, low_pass="after", added_mains=mains)
    loss = _on_characters(detection_loss(clean, humming, "auc"), clean)
    return replace(loss, dataset=f"{loss.dataset} (with simulated mains, {mains:g} times the EEG)")


def _above_chance(flashes: pd.DataFrame) -> pd.DataFrame:
    return detecting_above_chance(flashes, at_depth(flashes, FULL_BITS))


def _flash_loss(flashes: pd.DataFrame, measure: str) -> Estimate:
    fine = at_depth(flashes, FULL_BITS)
    return _on_characters(detection_loss(fine, at_depth(flashes, 1), measure), fine)


def _on_characters(estimate: Estimate, characters: pd.DataFrame) -> Estimate:
    has_blocks = "is_block" in characters and characters["is_block"].any()
    unit = "blocks of flashes" if has_blocks else "characters"
    return estimate.on(characters, f"{len(characters):,} {unit}")
