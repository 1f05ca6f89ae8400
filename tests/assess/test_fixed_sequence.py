"""How often a task's test certifies a design that is over the limit, when the truth is known."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from leaneeg.assess.judging.fixed_sequence import passed, short_list
from leaneeg.assess.judging.losses import mean_placement, placements
from leaneeg.reporting.intervals import ONE_OUTCOME, over_people, sample_mean

LIMIT, RUNS = 6, 300
#: Each design's true loss, from the dearest to the cheapest. Half are only just over the limit.
TRUE_LOSSES = np.array([0, 0, 1, 2, 4, 6.1, 6.1, 6.1, 6.1, 6.1])


def accuracy_losses(rng, n_trials):
    """A design loses a right answer, or now and then gains one."""
    draws, gain = rng.random((len(TRUE_LOSSES), n_trials)), TRUE_LOSSES[:, None] / 400
    changes = 100.0 * (draws < TRUE_LOSSES[:, None] / 100 + gain) - 100 * (draws > 1 - gain)
    return [over_people([sample_mean(each)], ONE_OUTCOME) for each in changes]


def auc_losses(rng, n_flashes):
    """Each design adds the noise that lowers an AUC of 85 by its true loss."""
    is_target, apart = np.arange(n_flashes) % 6 == 0, np.sqrt(2) * norm.ppf(0.85)
    scores = rng.normal(size=n_flashes) + apart * is_target
    noises = np.sqrt((norm.ppf(0.85) / norm.ppf(0.85 - TRUE_LOSSES / 100)) ** 2 - 1)
    original = placements(is_target, scores)
    received = (scores + noise * rng.normal(size=n_flashes) for noise in noises)
    return [mean_placement(is_target, original - placements(is_target, x)) for x in received]


def table(losses):
    columns = {"task_loss": [x.value for x in losses], "error": TRUE_LOSSES / 100}
    columns |= {"ci_half_width": [x.half_width() for x in losses]}
    return pd.DataFrame(columns | {"avoidable_w": np.geomspace(100, 1, len(losses))})


@pytest.mark.parametrize(
    ("draw", "size"), [(accuracy_losses, 45), (accuracy_losses, 400), (auc_losses, 600)]
)
def test_a_design_over_the_limit_is_certified_at_most_one_time_in_twenty(draw, size, rng):
    certified, wrongly = 0, 0
    for _ in range(RUNS):
        validation, test = table(draw(rng, size)), table(draw(rng, size))
        bounds = test["task_loss"] + test["ci_half_width"]
        if labels := passed(short_list(validation, LIMIT), bounds, LIMIT):
            certified, wrongly = certified + 1, wrongly + (TRUE_LOSSES[labels[-1]] > LIMIT)
    assert wrongly <= 0.05 * RUNS and certified >= 0.95 * RUNS


def test_the_list_runs_from_the_safest_to_the_cheapest_that_may_do():
    validation = pd.DataFrame(
        [(0, 4, 0.02, 50), (0, 4, 0.01, 90), (2, 5, 0.1, 10), (-3, 9, 0.2, 3), (8, 5, 0.5, 1)],
        columns=["task_loss", "ci_half_width", "error", "avoidable_w"],
    )
    assert short_list(validation, LIMIT) == [1, 0, 2, 3]


def test_nothing_after_the_first_failure_counts():
    assert passed([2, 0, 1, 3], pd.Series([5.0, 7.0, 1.0, 2.0]), LIMIT) == [2, 0]
