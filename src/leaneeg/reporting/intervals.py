"""95% intervals, by resampling the independent units."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from leaneeg.arrays import FloatArray
from leaneeg.reporting.tables import SUBJECT, datasets_of

DRAWS = 2000
Z_95 = 1.959964


@dataclass(frozen=True)
class Estimate:
    """A value, and its interval if it has one.

    ``comparable`` is False where the data cannot test the paper's claim. The other fields say what
    the value rests on, and are empty for theory.
    """

    value: float
    low: float = np.nan
    high: float = np.nan
    comparable: bool = True
    dataset: str = ""
    people: int | None = None
    amount: str = ""

    def on(self, rows: pd.DataFrame, amount: str) -> "Estimate":
        """The same, marked as resting on the people of ``rows``, and on so much of their data."""
        people = len(rows[SUBJECT].drop_duplicates())
        return replace(self, dataset=datasets_of(rows), people=people, amount=amount)

    @property
    def rests_on(self) -> str:
        """Such as "1 person, 18 s"."""
        if not self.people:
            return ""
        return f"{self.people} {'person' if self.people == 1 else 'people'}, {self.amount}"

    @property
    def columns(self) -> dict[str, float]:
        """The estimate as a table's cells."""
        return {"value": self.value, "ci_low": self.low, "ci_high": self.high}

    @classmethod
    def from_draws(cls, draws: FloatArray) -> "Estimate":
        """From the observed value, followed by its bootstrap draws."""
        low, high = np.percentile(draws[1:], (2.5, 97.5))
        return cls(float(draws[0]), float(low), float(high))


#: What a claim gets when no recording can give it a value.
UNMEASURED = Estimate(np.nan, comparable=False)


def resampling_weights(groups: ArrayLike, seed: int = 0, draws: int = DRAWS) -> FloatArray:
    """How often each unit is counted, (1 + draws, units). The first row counts each once.

    Groups, such as subjects, are resampled, and then the units within them. Equal groups give
    equal weights, so that means taken with them are paired.
    """
    _, group = np.unique(np.asarray(groups), return_inverse=True)
    rng, sizes = np.random.default_rng(seed), np.bincount(group)
    picks = rng.multinomial(len(sizes), np.full(len(sizes), 1 / len(sizes)), draws)
    weights = np.ones((1 + draws, len(group)))
    for index, size in enumerate(sizes):
        weights[1:, group == index] = rng.multinomial(
            picks[:, index] * size, np.full(size, 1 / size)
        )
    return weights


def mean_draws(values: ArrayLike, groups: ArrayLike | None = None) -> FloatArray:
    """The mean of ``values`` (units, ...), followed by its bootstrap draws."""
    values = np.asarray(values, float)
    weights = resampling_weights(np.zeros(len(values)) if groups is None else groups)
    return np.asarray(weights / weights.sum(axis=1, keepdims=True) @ values)


def mean_estimate(values: ArrayLike, groups: ArrayLike | None = None) -> Estimate:
    """The mean of ``values``, with its interval."""
    return Estimate.from_draws(mean_draws(values, groups))


def person_mean_draws(values: ArrayLike, people: ArrayLike) -> FloatArray:
    """As `mean_draws`, but every person weighs the same, however many units they have."""
    _, person, sizes = np.unique(np.asarray(people), return_inverse=True, return_counts=True)
    weights = resampling_weights(person) / sizes[person]
    return np.asarray(weights @ np.asarray(values, float) / len(sizes))


def crossed_mean_draws(values: FloatArray, row_groups: ArrayLike) -> FloatArray:
    """As `mean_draws`, for a table whose rows and columns are both samples."""
    columns = resampling_weights(np.zeros(values.shape[1]), seed=1) / values.shape[1]
    return np.asarray((mean_draws(values, row_groups) * columns).sum(axis=1))


def subject_mean(draws: FloatArray) -> Estimate:
    """The mean over subjects, from each one's observed value and draws: (subjects, 1 + draws)."""
    rng, shape = np.random.default_rng(0), (DRAWS, len(draws))
    picked = draws[rng.integers(len(draws), size=shape), rng.integers(1, draws.shape[1], shape)]
    return Estimate.from_draws(np.append(draws[:, 0].mean(), picked.mean(axis=1)))


def estimates(
    table: pd.DataFrame, by: list[str], estimate: Callable[[pd.DataFrame], Estimate]
) -> pd.DataFrame:
    """A row for each group of ``table``: its keys, and its estimate's columns."""
    groups = table.groupby(by, sort=False)
    return pd.DataFrame(
        [dict(zip(by, keys, strict=True)) | estimate(rows).columns for keys, rows in groups]
    )


def spread_by_cause(values: pd.DataFrame, unit: str, repeat: str) -> dict[str, float]:
    """From a row a unit and a column a repeat: the SD over each, and the mean's error from repeats.

    A unit with one value only adds to the first.
    """
    within = float(np.sqrt(values.var(axis=1).mean()))
    return {
        f"sd_over_{unit}": float(values.mean(axis=1).std()),
        f"sd_over_{repeat}": within,
        f"error_of_mean_from_{repeat}": within
        * (1 / values.count(axis=1)).sum() ** 0.5
        / len(values),
    }


def percent_correct(correct: ArrayLike, groups: ArrayLike | None = None) -> Estimate:
    """Accuracy. The interval is at least Wilson's, as a bootstrap of all successes has no width."""
    correct = np.asarray(correct, float)
    count = len(correct) + Z_95**2
    centre = (correct.sum() + Z_95**2 / 2) / count
    reach = Z_95 * np.sqrt(len(correct) * correct.var() + Z_95**2 / 4) / count
    return _at_least(mean_estimate(100 * correct, groups), 100 * centre, 100 * reach)


def percent_lost(before: ArrayLike, after: ArrayLike, groups: ArrayLike | None = None) -> Estimate:
    """The paired fall in accuracy. For the same reason, its interval is at least Agresti-Min."""
    change = np.asarray(before, float) - np.asarray(after, float)
    count = len(change) + 2
    centre = change.sum() / count
    reach = Z_95 * np.sqrt(((np.abs(change).sum() + 1) / count - centre**2) / count)
    return _at_least(mean_estimate(100 * change, groups), 100 * centre, 100 * reach)


def _at_least(estimate: Estimate, centre: float, reach: float) -> Estimate:
    low, high = min(estimate.low, centre - reach), max(estimate.high, centre + reach)
    return replace(estimate, low=float(low), high=float(high))
