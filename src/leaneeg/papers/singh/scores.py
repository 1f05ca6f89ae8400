"""One person's mean error or accuracy under a reading, and what leaves it uncertain.

The paper's ``own_trials`` are no sample, so there only our masks add error. Anywhere else the
trials do. A reading that was run on a few trials is paired with the default on those, and carried
over to the rest; that adds the error of having only a few.
"""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.papers.singh.methods import ORIGINAL, as_read
from leaneeg.reporting.intervals import Mean, beats_chance
from leaneeg.reporting.tables import SUBJECT


@dataclass(frozen=True)
class Score:
    """A value, and the independent terms of its standard error, which keep comparisons paired."""

    value: float
    by_trial: FloatArray
    by_repeat: FloatArray = field(default_factory=lambda: np.zeros(1))
    dof: float = np.inf
    sampled_trials: float = np.inf

    def __sub__(self, other: "Score") -> "Score":
        return Score(
            self.value - other.value,
            self.by_trial - other.by_trial,
            self.by_repeat - other.by_repeat,
            min(self.dof, other.dof),
            min(self.sampled_trials, other.sampled_trials),
        )

    def log(self) -> "Score":
        """Its logarithm, by the delta method."""
        terms = self.by_trial / self.value, self.by_repeat / self.value
        return Score(np.log(self.value), *terms, self.dof, self.sampled_trials)

    def mean(self) -> Mean:
        """The value with its standard error."""
        error = np.linalg.norm(np.append(self.by_trial, self.by_repeat))
        return Mean(float(self.value), float(error), self.dof, self.sampled_trials)


def mean_error(
    errors: pd.DataFrame, method: str, name: str, ratio: int, column: str, own_trials: bool
) -> Score:
    """Table II's mean over all trials and masks, for those results of a method with this name."""
    usual = _by_repeat(errors, as_read(method), ratio, column)
    each = usual.mean(axis=1)
    if own_trials:
        n_trials, n_masks = usual.shape
        from_masks = (usual[0] - usual[1]).to_numpy() / np.sqrt(2 * n_masks) / n_trials
        score = Score(each.mean(), from_masks, dof=n_trials - 1)
    else:
        score = _sampled(each, each.index)
    if name == as_read(method):
        return score

    # The two splits can be unlike sessions, so each trial stands for its share of its own.
    few = _by_repeat(errors, name, ratio, column)[0]
    splits = errors.groupby("trial")["split"].first()
    shares = splits.value_counts(normalize=True) / splits[few.index].value_counts(normalize=True)
    weights, paired = splits[few.index].map(shares), each[few.index]
    factor = (weights @ few) / (weights @ paired)
    scaled = replace(score, value=factor * score.value, by_trial=factor * score.by_trial)
    return scaled - _sampled(weights * (factor * paired - few), each.index)


def accuracy(
    predictions: pd.DataFrame, method: str, name: str, ratio: int, column: str, own_trials: bool
) -> Score:
    """Table III's percent of test trials, for the results of a method that have this name."""
    usual = 100 * _by_repeat(predictions, as_read(method), ratio, column)
    each, n_repeats = usual.mean(axis=1), usual.shape[1]
    if own_trials:
        from_masks = (usual.mean() - each.mean()).to_numpy() / np.sqrt(max(n_repeats - 1, 1))
        score = Score(each.mean(), np.zeros(len(each)), from_masks, n_repeats - 1 or np.inf)
    else:
        score = _sampled(each, each.index)
    if name == as_read(method):
        return score
    few = 100 * _by_repeat(predictions, name, ratio, column).mean(axis=1)
    return score - _sampled(each[few.index] - few, each.index)


def better_than_chance(predictions: pd.DataFrame) -> pd.DataFrame:
    """The rows of the people whose original trials are classed better than chance.

    The others have nothing to lose, and so would hide any loss.
    """
    originals = predictions[predictions["method"] == ORIGINAL[0]].groupby(SUBJECT)
    able = [who for who, rows in originals if beats_chance(rows["correct"], rows["chance"].iloc[0])]
    return predictions[pd.MultiIndex.from_frame(predictions[SUBJECT]).isin(able)]


def in_first_quarter(spectra: pd.DataFrame, trial: list[str]) -> pd.DataFrame:
    """The row of each ``trial`` that ends the first quarter of its singular values."""
    full_rank = spectra.groupby(trial)["rank"].transform("max")
    return spectra[spectra["rank"] == np.ceil(full_rank / 4)]


def _by_repeat(table: pd.DataFrame, name: str, ratio: int, column: str) -> pd.DataFrame:
    """A row for each trial, and a column for each repeat."""
    rows = table[(table["method"] == name) & (table["ratio"] == ratio)]
    trials, places = np.unique(rows["trial"], return_inverse=True)
    values = np.full((len(trials), rows["repeat"].max() + 1), np.nan)
    values[places, rows["repeat"]] = rows[column]
    return pd.DataFrame(values, trials)


def _sampled(values: pd.Series, every: pd.Index) -> Score:
    """The mean of a sample of trials, with a term for ``every`` trial."""
    count = len(values)
    terms = (values - values.mean()) / np.sqrt(count * max(count - 1, 1))
    by_trial = terms.reindex(every, fill_value=0).to_numpy()
    return Score(values.mean(), by_trial, dof=count - 1, sampled_trials=count)
