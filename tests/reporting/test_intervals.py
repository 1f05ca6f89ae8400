import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.stats import binomtest, sem

from leaneeg.reporting.intervals import (
    crossed_mean_draws,
    mean_estimate,
    percent_correct,
    percent_lost,
    person_mean_draws,
    spread_by_cause,
)


def test_independent_units_give_the_normal_interval(rng):
    found = mean_estimate(values := rng.standard_normal(400))
    assert (found.high - found.low) / 2 == approx(1.96 * sem(values), rel=0.08)


def test_copies_within_a_subject_add_no_certainty(rng):
    subjects = rng.standard_normal(30)
    found = mean_estimate(np.repeat(subjects, 20), np.repeat(np.arange(30), 20))
    assert (found.high - found.low) / 2 == approx(1.96 * sem(subjects), rel=0.1)


def test_both_sides_of_a_crossed_design_count(rng):
    rows, columns = rng.standard_normal((2, 50))
    draws = crossed_mean_draws(rows[:, None] + columns, np.zeros(50))
    assert draws[1:].std() == approx(np.hypot(sem(rows), sem(columns)), rel=0.1)


def test_a_perfect_score_keeps_wilsons_doubt():
    wilson = binomtest(30, 30).proportion_ci(method="wilson")
    assert percent_correct(np.ones(30)).low == approx(100 * wilson.low)


def test_thirty_characters_cannot_settle_three_points():
    found = percent_lost(np.ones(30), np.ones(30))
    assert found.value == 0 and found.high > 3


def test_every_person_weighs_the_same():
    draws = person_mean_draws([1, 1, 1, 5], ["a", "a", "a", "b"])
    assert draws[0] == 3 and set(draws.round(9)) == {1, 3, 5}


def test_spread_is_split_between_units_and_repeats():
    spread = spread_by_cause(pd.DataFrame([[0, 2], [10, 12]]), "trials", "masks")
    assert list(spread.values()) == pytest.approx([50**0.5, 2**0.5, 0.5**0.5])
