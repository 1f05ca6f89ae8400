"""How each claim of claims.yaml is measured."""

from typing import Any

import pandas as pd

from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.papers.okabe.experiment import PROPOSED_SIGMA
from leaneeg.reporting.intervals import Estimate, crossed_mean_draws
from leaneeg.reporting.tables import SUBJECT, people_of


def samples(multiplexer: Multiplexer, sigma: float) -> Estimate:
    """Section 4.2: M, one channel's samples in a frame."""
    return Estimate(multiplexer.expected_samples(sigma))


def sample_saving(multiplexer: Multiplexer) -> Estimate:
    """The summary: the percent of the uniform scheme's samples that the proposed σ saves."""
    kept = multiplexer.expected_samples(PROPOSED_SIGMA) / multiplexer.expected_samples(UNIFORM)
    return Estimate(100 * (1 - kept))


def narrow_interval_vanishes(multiplexer: Multiplexer) -> Estimate:
    """Section 4.2: how many of a frame's intervals are the shortest, at σ = 0.8."""
    conversions = multiplexer.channels * multiplexer.expected_samples(0.8)
    return Estimate(conversions * multiplexer.probabilities(0.8)[0])


def error_rises_as_m_falls(sweep: pd.DataFrame) -> Estimate:
    """Fig. 5: the percent more error at the smallest σ than at the largest."""
    return _percent_more_error(sweep, 0.1, 3.9)


def same_error(sweep: pd.DataFrame) -> Estimate:
    """Fig. 6: the percent more error at the proposed σ than with uniform intervals."""
    return _percent_more_error(sweep, PROPOSED_SIGMA, UNIFORM)


def fom(multiplexer: Multiplexer, printed: dict[str, Any]) -> Estimate:
    """Table 1: the uniform scheme's figure of merit, less the samples saved."""
    kept = 1 - sample_saving(multiplexer).value / 100
    return Estimate(kept * printed["table1"]["Uniform intervals"])


def _percent_more_error(sweep: pd.DataFrame, sigma: float, baseline: float) -> Estimate:
    """Both σ get the same draws of people, frames and seeds, so the difference is paired."""
    errors = sweep.pivot(index=[*SUBJECT, "frame"], columns=["sigma", "seed"], values="nmse")
    ours, theirs = (
        crossed_mean_draws(errors[each].sort_index(axis=1).to_numpy(), people_of(errors))
        for each in (sigma, baseline)
    )
    return Estimate.from_draws(100 * (ours / theirs - 1))
