"""How each claim of claims.yaml is measured."""

from typing import Any

import pandas as pd

from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.papers.okabe.experiment import LEAST_SIGMA, MOST_SIGMA, PROPOSED_SIGMA, with_whole_ms
from leaneeg.reporting.intervals import Estimate, crossed_mean_draws
from leaneeg.reporting.tables import SUBJECT, people_of


def samples(multiplexer: Multiplexer, whole_ms: str, sigma: float) -> Estimate:
    """Section 4.2: M, one channel's samples in a frame."""
    return Estimate(with_whole_ms(multiplexer, whole_ms).expected_samples(sigma))


def sample_saving(multiplexer: Multiplexer, whole_ms: str) -> Estimate:
    """The summary: the percent of the uniform scheme's samples that the proposed σ saves."""
    proposed, uniform = (samples(multiplexer, whole_ms, s).value for s in (PROPOSED_SIGMA, UNIFORM))
    return Estimate(100 * (1 - proposed / uniform))


def narrow_interval_vanishes(multiplexer: Multiplexer, whole_ms: str) -> Estimate:
    """Section 4.2: how many of a frame's intervals are the shortest, at σ = 0.8."""
    clock = with_whole_ms(multiplexer, whole_ms)
    return Estimate(clock.channels * clock.expected_samples(0.8) * clock.probabilities(0.8)[0])


def error_rises_as_m_falls(sweep: pd.DataFrame) -> Estimate:
    """Fig. 5: the percent more error at the smallest σ than at the largest."""
    return _percent_more_error(sweep, LEAST_SIGMA, MOST_SIGMA)


def same_error(sweep: pd.DataFrame) -> Estimate:
    """Fig. 6: the percent more error at the proposed σ than with uniform intervals."""
    return _percent_more_error(sweep, PROPOSED_SIGMA, UNIFORM)


def fom(printed: dict[str, Any]) -> Estimate:
    """Table 1: the uniform scheme's figure of merit, scaled by the paper's own sample counts."""
    kept = printed["m_sigma_1_2"] / printed["m_uniform"]
    return Estimate(kept * printed["table1"]["Uniform intervals"])


def _percent_more_error(sweep: pd.DataFrame, sigma: float, baseline: float) -> Estimate:
    """Both σ get the same draws of people, frames and seeds, so the difference is paired."""
    errors = sweep.pivot(index=[*SUBJECT, "frame"], columns=["sigma", "seed"], values="nmse")
    ours, theirs = (
        crossed_mean_draws(errors[each].sort_index(axis=1).to_numpy(), people_of(errors))
        for each in (sigma, baseline)
    )
    return Estimate.from_draws(100 * (ours / theirs - 1)).on(sweep, f"{len(errors):,} frames")
