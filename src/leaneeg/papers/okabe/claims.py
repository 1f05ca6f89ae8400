"""How each claim of claims.yaml is measured."""

from typing import Any

import pandas as pd

from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.frontend.power import figure_of_merit
from leaneeg.papers.okabe.comparison import percent_more_error
from leaneeg.papers.okabe.experiment import LEAST_SIGMA, MOST_SIGMA, PROPOSED_SIGMA, with_whole_ms
from leaneeg.reporting.intervals import Estimate


def samples(multiplexer: Multiplexer, whole_ms: str, sigma: float) -> Estimate:
    """Section 4.2: M, the whole number of samples that a channel usually has in a frame."""
    return Estimate(round(with_whole_ms(multiplexer, whole_ms).expected_samples(sigma)))


def sample_saving(multiplexer: Multiplexer, whole_ms: str) -> Estimate:
    """The summary: the percent of the uniform scheme's samples that the proposed σ saves."""
    expected = with_whole_ms(multiplexer, whole_ms).expected_samples
    return Estimate(100 * (1 - expected(PROPOSED_SIGMA) / expected(UNIFORM)))


def narrow_interval_vanishes(multiplexer: Multiplexer, whole_ms: str) -> Estimate:
    """Section 4.2: how many of a frame's intervals are the shortest, at σ = 0.8."""
    clock = with_whole_ms(multiplexer, whole_ms)
    return Estimate(clock.channels * clock.expected_samples(0.8) * clock.probabilities(0.8)[0])


def error_rises_as_m_falls(sweep: pd.DataFrame) -> Estimate:
    """Fig. 5: the percent more error at the smallest σ than at the largest."""
    return percent_more_error(sweep, LEAST_SIGMA, MOST_SIGMA)


def same_error(sweep: pd.DataFrame) -> Estimate:
    """Fig. 6: the percent more error at the proposed σ than with uniform intervals."""
    return percent_more_error(sweep, PROPOSED_SIGMA, UNIFORM)


def fom(printed: dict[str, Any], merit_rate: str) -> Estimate:
    """Table 1 by equation 5, with the paper's sample counts. Its power follows the samples."""
    kept = printed["m_sigma_1_2"] / printed["m_uniform"]
    rate = kept if merit_rate == "average" else 1
    return Estimate(figure_of_merit(kept * printed["table1"]["Uniform intervals"], 0, rate))
