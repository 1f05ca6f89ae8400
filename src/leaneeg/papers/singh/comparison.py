"""Any recovery method on the test trials, under the masks that every method gets."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.frontend.schedules import random_mask
from leaneeg.methods.calling import Code
from leaneeg.methods.recover import Recovery
from leaneeg.methods.scores import SECONDS, Score, method_rng, score_table, timed
from leaneeg.papers.singh.tasks import Task
from leaneeg.progress import tracked
from leaneeg.recovery.error import relative_error


@dataclass(frozen=True)
class Recovered:
    """One method's result for one task: the trial's (channels, times) in volts, and their error."""

    task: Task
    method: str
    signals: FloatArray
    nmse: float


class Calibration:
    """The first ``count`` training trials, from which a method may learn."""

    def __init__(self, trials: mne.BaseEpochs, count: int) -> None:
        # One more than is needed, since one may be the trial that is scored.
        self._numbers = np.flatnonzero(trials.metadata["split"] == "train")[: count + 1]
        self._count, self.trials = count, trials.get_data(item=self._numbers)

    def without(self, *scored: int) -> FloatArray:
        """(trials, channels, times), none of which is one of these."""
        return np.asarray(self.trials[~np.isin(self._numbers, scored)][: self._count])


@dataclass
class Comparison:
    """One recording's test trials. The ``scores`` grow as they are recovered."""

    trials: mne.BaseEpochs
    calibration_trials: int
    seed: int
    person: int

    def __post_init__(self) -> None:
        self._scores: list[Score] = []

    def recoveries(
        self, codes: Iterable[Code], ratios: Sequence[float], chunk: slice = slice(None)
    ) -> Iterator[Recovered]:
        """Each method's recovery of the chunk's trials, at each ratio."""
        test = np.flatnonzero(self.trials.metadata["split"] == "test").tolist()
        calibration = Calibration(self.trials, self.calibration_trials).without(*test)
        offered = {"calibration": calibration, "sfreq": self.trials.info["sfreq"]}
        for code, ratio in tracked(list(product(codes, ratios)), "Recovering test trials"):
            name, condition = code.method.name, f"{ratio:g}"
            rng = method_rng(self.seed, self.person, condition)
            recovery = Recovery(code, offered | {"rng": rng}, code.method.gain)
            for trial in test[chunk]:
                task = Task(trial, ratio, 0, "scored", [name])
                (original,) = self.trials.get_data(item=[trial])
                mask = random_mask(original.shape, 1 / ratio, task.rng(self.seed))
                signals, seconds = timed(recovery, original, mask)
                nmse = relative_error(original, signals)
                self._scores.append(Score(name, condition, "nmse", trial, nmse))
                self._scores.append(Score(name, condition, SECONDS, trial, seconds))
                yield Recovered(task, name, signals, nmse)

    @property
    def scores(self) -> pd.DataFrame:
        """The error and the time of each recovery so far."""
        return score_table(self._scores)


def score_recoveries(
    codes: Iterable[Code], comparison: Comparison, ratios: Sequence[float]
) -> pd.DataFrame:
    """The scores of these methods on all test trials."""
    for _ in comparison.recoveries(codes, ratios):
        pass
    return comparison.scores
