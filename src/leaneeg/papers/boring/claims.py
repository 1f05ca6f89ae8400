"""How each claim of claims.yaml is measured."""

from dataclasses import replace
from typing import Any

import pandas as pd

from leaneeg.frontend.tree_search import ENERGY_EXPONENTS
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.headmodel.spectra import scalp_correlation
from leaneeg.reporting.intervals import Estimate, subject_mean
from leaneeg.reporting.tables import SUBJECT

#: A cap whose nearest pairs are farther apart than this cannot test the paper's 0.23 rad.
NEAR_RAD = 0.3
CHILDREN = 6
LEAF_SHARE, LEAF_BITS_SAVED = 6 / 7, 3


def of_all_pairs(draws: pd.DataFrame, statistic: str) -> Estimate:
    """Section 3: the mean over people of one of `trends.pair_statistics`."""
    return subject_mean(draws.pivot(index=SUBJECT, columns="draw", values=statistic).to_numpy())


def of_neighbours(draws: pd.DataFrame, statistic: str) -> Estimate:
    """The same, for a statistic that only a cap as dense as the paper's can test."""
    dense = bool(draws["nearest_angle"].max() <= NEAR_RAD)
    return replace(of_all_pairs(draws, statistic), comparable=dense)


def theory_correlation(head: dict[str, Any]) -> Estimate:
    """Section 4.1: the head model's correlation at 0.23 rad."""
    return Estimate(float(scalp_correlation(four_shell_head(head), 0.23)))


def leaf_share() -> Estimate:
    """Section 1: the percent of a three-level tree's nodes that are leaves."""
    return Estimate(100 * CHILDREN**2 / (1 + CHILDREN + CHILDREN**2))


def power_ratio() -> Estimate:
    """Section 1: the converters' power when the leaves have three bits fewer."""
    ratios = {
        model: 1 - LEAF_SHARE + LEAF_SHARE * 2 ** (-LEAF_BITS_SAVED * exponent)
        for model, exponent in ENERGY_EXPONENTS.items()
    }
    return Estimate.spanning(ratios["first-order sigma-delta"], [*ratios.values()])
