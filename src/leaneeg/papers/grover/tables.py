"""The data of Figs. 8 and 13, from what other steps have measured."""

import pandas as pd

from leaneeg.reporting.intervals import estimates, mean_estimate


def fig8_point_spread(widths: pd.DataFrame) -> pd.DataFrame:
    """Fig. 8: the mean width over sources, by sensor count and depth."""
    return extra_point_spread(widths[widths["condition"] == "early"])


def extra_point_spread(widths: pd.DataFrame) -> pd.DataFrame:
    """The same in every condition."""
    keys = ["condition", "penalty", "snr_db", "sensors", "depth_cm"]
    return estimates(widths, keys, lambda rows: mean_estimate(rows["width_cm"])).sort_values(keys)


def fig13_correlation(theory: pd.DataFrame) -> pd.DataFrame:
    """Fig. 13a is the top of Boring et al.'s Fig. 2."""
    return theory


def fig13_correlation_measured(measured: pd.DataFrame) -> pd.DataFrame:
    """Fig. 13b is its bottom."""
    return measured


def fig13_correlation_theirs(theirs: pd.DataFrame) -> pd.DataFrame:
    """The authors' own plot is the same too."""
    return theirs.assign(item="fig13")
