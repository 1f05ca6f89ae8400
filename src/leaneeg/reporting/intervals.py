"""95% intervals. Over people they are Student's, which cover however few the people are."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import scipy
from numpy.typing import ArrayLike

from leaneeg.arrays import FloatArray
from leaneeg.reporting.tables import SUBJECT, datasets_of, people_in_words

DRAWS = 2000
Z_95 = 1.959964
#: A decoder is better than chance if luck would do as well less often than this.
CHANCE_LEVEL = 0.05
#: What one right answer adds to a sum of percents.
ONE_OUTCOME = 100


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
        return f"{people_in_words(self.people)}, {self.amount}"

    @property
    def columns(self) -> dict[str, float]:
        """The estimate as a table's cells."""
        return {"value": self.value, "ci_low": self.low, "ci_high": self.high}

    def through(self, monotonic: Callable[[FloatArray], FloatArray]) -> "Estimate":
        """The estimate of a rising or falling function of this value."""
        value, *ends = monotonic(np.array([self.value, self.low, self.high])).tolist()
        return replace(self, value=value, low=min(ends), high=max(ends))

    @classmethod
    def from_draws(cls, draws: FloatArray) -> "Estimate":
        """From the observed value, followed by its bootstrap draws."""
        low, high = np.percentile(draws[1:], (2.5, 97.5))
        return cls(float(draws[0]), float(low), float(high))


#: What a claim gets when no recording can give it a value.
UNMEASURED = Estimate(np.nan, comparable=False)


@dataclass(frozen=True)
class Mean:
    """A value, its standard error, and that error's degrees of freedom.

    ``units`` counts the trials or frames in it that are a sample.
    """

    value: float
    error: float
    dof: float
    units: float = np.inf

    def half_width(self, tests: int = 1) -> float:
        """Half the width of the 95% interval, simultaneous over so many ``tests``."""
        return (
            float(scipy.special.stdtrit(self.dof, 1 - 0.025 / tests) * self.error)
            if self.dof
            else np.inf
        )

    def estimate(self) -> Estimate:
        """The value with its interval."""
        return Estimate(self.value, self.value - self.half_width(), self.value + self.half_width())


def sample_mean(values: ArrayLike) -> Mean:
    """The mean of independent units. A single one has no interval that could decide anything."""
    values = np.asarray(values, float)
    count = len(values)
    error = values.std(ddof=1) / np.sqrt(count) if count > 1 else 0
    return Mean(float(values.mean()), float(error), count - 1, count)


def over_people(people: Sequence[Mean], outcome: float = 0) -> Mean:
    """The mean in which each person weighs the same. One person keeps their own error.

    People who agree by chance leave at least the doubt that lies within them. Where right and wrong
    answers are counted, give their ``outcome``: an answer lost and one gained are added to that
    doubt, after Agresti and Min, so that a sample in which nothing changed is no proof.
    """
    share = np.mean([1 / person.units for person in people]) / len(people)
    within = np.linalg.norm([person.error for person in people]) / len(people)
    within = float(np.hypot(within, outcome * share / (1 + 2 * share)))
    if len(people) == 1:
        return replace(people[0], error=within)
    between = sample_mean([person.value for person in people])
    least = within * Z_95 / scipy.special.stdtrit(between.dof, 0.975)
    return replace(between, error=max(between.error, least))


def mean_estimate(
    values: ArrayLike, people: ArrayLike | None = None, outcome: float = 0
) -> Estimate:
    """The mean over ``people`` of each one's mean of ``values``, with its interval."""
    values = np.asarray(values, float)
    people = np.zeros(len(values)) if people is None else np.asarray(people)
    each = [sample_mean(values[people == person]) for person in np.unique(people)]
    return over_people(each, outcome).estimate()


def least_of(means: Sequence[Mean]) -> Estimate:
    """The least of several. To fall short, one of them must do so beyond the luck of them all."""
    return Estimate(
        min(mean.value for mean in means),
        min(mean.value - mean.half_width() for mean in means),
        min(mean.value + mean.half_width(len(means)) for mean in means),
    )


def log_ratio(top: ArrayLike, bottom: ArrayLike) -> Mean:
    """The logarithm of one mean over another, from the same units, by the delta method."""
    top, bottom = np.asarray(top, float), np.asarray(bottom, float)
    linearised = sample_mean(top / top.mean() - bottom / bottom.mean())
    return replace(linearised, value=float(np.log(top.mean() / bottom.mean())))


def percent_correct(correct: ArrayLike, people: ArrayLike | None = None) -> Estimate:
    """Accuracy, with Wilson's interval, which leans away from 0 and 100.

    After Korn and Graubard, it counts as many independent answers as the spread over people is
    worth, and never more than there are.
    """
    correct = np.asarray(correct, float)
    people = np.zeros(len(correct)) if people is None else np.asarray(people)
    found, (_, sizes) = mean_estimate(correct, people), np.unique(people, return_counts=True)
    share, count = found.value, len(sizes) ** 2 / float(np.sum(1 / sizes))
    if len(sizes) > 1 and found.high > share:
        count = min(count, share * (1 - share) * (Z_95 / (found.high - share)) ** 2)
    centre = (count * share + Z_95**2 / 2) / (count + Z_95**2)
    half_width = Z_95 * np.sqrt(count * share * (1 - share) + Z_95**2 / 4) / (count + Z_95**2)
    return Estimate(
        *(100 * np.clip([share, centre - half_width, centre + half_width], 0, 1)).tolist()
    )


def beats_chance(correct: ArrayLike, chance: float) -> bool:
    """Whether guessing would get so many right less than one time in twenty."""
    correct = np.asarray(correct, bool)
    return bool(scipy.special.bdtrc(correct.sum() - 1, len(correct), chance) < CHANCE_LEVEL)


def exceeds(values: ArrayLike, level: float) -> bool:
    """The same for the mean of independent values, by Student's one-sided test."""
    mean = sample_mean(values)
    margin = scipy.special.stdtrit(mean.dof, 1 - CHANCE_LEVEL) * mean.error
    return bool(mean.value - margin > level)


def percent_lost(before: ArrayLike, after: ArrayLike, people: ArrayLike | None = None) -> Estimate:
    """The paired fall in accuracy, in points."""
    change = np.asarray(before, float) - np.asarray(after, float)
    return mean_estimate(100 * change, people, ONE_OUTCOME)


def resampling_weights(count: int, draws: int = DRAWS) -> FloatArray:
    """How often a bootstrap counts each unit, (1 + draws, count). Row 0 counts each once."""
    resampled = np.random.default_rng(0).multinomial(count, np.full(count, 1 / count), draws)
    return np.vstack([np.ones(count), resampled])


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
