"""Under-sample multichannel trials and recover them by every method (Singh et al., Table II)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.decoding.corona import correlation_features
from leaneeg.frontend.sar import SarAdc, digitise
from leaneeg.frontend.schedules import lfsr_mask, random_mask
from leaneeg.papers.singh.methods import (
    ALL_METHODS,
    CLASSIFIED,
    PAPER_METHODS,
    PROJECTED,
    RATIOS,
    SELF_TAUGHT_GP,
)
from leaneeg.progress import tracked
from leaneeg.recordings.trials import is_labelled
from leaneeg.recovery.error import relative_error
from leaneeg.recovery.methods import METHODS, recover
from leaneeg.recovery.projections import recover_projected

#: The amplifier maps this many times the calibration trials' peak onto the converter's range.
AMPLIFIER_HEADROOM = 2
#: So many test trials get at least so many masks, to show what a mask changes.
REMASKED_TRIALS, REMASKS = 2, 3
COLUMNS = ["trial", "ratio", "repeat", "purpose", "method", "nmse"]


@dataclass(frozen=True)
class Task:
    """One trial under one mask, and the methods whose result is used.

    The ``purpose`` is "scored", "training" (of the classifier), "remasked" or "converter".
    """

    trial: int
    ratio: int
    repeat: int
    purpose: str
    methods: Sequence[str]

    def rng(self, seed: int) -> np.random.Generator:
        """A generator that depends on the task alone, not on the chunk that it runs in."""
        through_converter = self.purpose == "converter"
        return np.random.default_rng([seed, self.trial, self.ratio, self.repeat, through_converter])


def list_tasks(is_test: BoolArray, masks: int, extra_trials: int, labelled: bool) -> list[Task]:
    """Every mask of each test trial, and one of each training trial if a classifier needs it."""
    test, train = np.flatnonzero(is_test).tolist(), np.flatnonzero(~is_test & labelled).tolist()
    few = test[:extra_trials]
    kinds = [
        ("scored", few, range(1), ALL_METHODS),
        ("scored", test[extra_trials:], range(1), CLASSIFIED),
        ("scored", test, range(1, masks), CLASSIFIED),
        ("training", train, range(1), CLASSIFIED),
        ("converter", few, range(1), METHODS),
        ("remasked", test[:REMASKED_TRIALS], range(masks, REMASKS), PAPER_METHODS),
    ]
    return [
        Task(trial, ratio, repeat, purpose, methods)
        for purpose, trials, repeats, methods in kinds
        for ratio, repeat, trial in product(RATIOS, repeats, trials)
    ]


def recover_each_way(
    task: Task, samples: FloatArray, calibration: FloatArray, rng: np.random.Generator
) -> Iterator[tuple[str, FloatArray]]:
    """Each of the task's methods, and its result. All that take samples see the same ones."""
    if task.purpose == "converter":
        mask = lfsr_mask(samples.shape, task.ratio, rng)
    else:
        mask = random_mask(samples.shape, 1 / task.ratio, rng)
    measured = np.where(mask, samples, np.nan)  # so that no method can read what was not measured
    for method in filter(task.methods.__contains__, METHODS):
        yield method, recover(measured, mask, method, calibration)
    if SELF_TAUGHT_GP in task.methods:
        yield SELF_TAUGHT_GP, recover(measured, mask, "gp")
    if set(PROJECTED.values()) <= set(task.methods):
        for method, recovered in recover_projected(samples, task.ratio, rng).items():
            yield PROJECTED[method], recovered


def recover_trials(
    trials: mne.BaseEpochs,
    adc: SarAdc,
    masks: int,
    extra_trials: int,
    calibration_trials: int,
    classifier_band_hz: Sequence[float],
    seed: int,
    chunk: slice = slice(None),
) -> tuple[pd.DataFrame, dict[str, FloatArray]]:
    """The error of each recovered test trial, and the features that the classifier needs."""
    is_test, labelled = trials.metadata["split"].eq("test").to_numpy(), is_labelled(trials.metadata)
    # One more than is needed, since one may be the trial itself.
    spare = np.flatnonzero(~is_test)[: calibration_trials + 1]
    examples = trials.get_data(item=spare)
    reach = AMPLIFIER_HEADROOM * np.abs(examples).max(axis=(0, 2))[:, None]
    rows, features = [], {}
    tasks = list_tasks(is_test, masks, extra_trials, labelled)
    for task in tracked(tasks[chunk], "Recovering trials"):
        (original,), rng = trials.get_data(item=[task.trial]), task.rng(seed)
        samples = digitise(adc, original, reach, rng) if task.purpose == "converter" else original
        calibration = examples[spare != task.trial][:calibration_trials]
        classified = labelled and task.repeat == 0 and task.purpose != "converter"
        for method, recovered in recover_each_way(task, samples, calibration, rng):
            if task.purpose != "training":
                error = relative_error(original, recovered)
                rows.append((task.trial, task.ratio, task.repeat, task.purpose, method, error))
            if classified and method in CLASSIFIED:
                features[feature_key(method, task.ratio, task.trial)] = correlation_features(
                    recovered, trials.info["sfreq"], classifier_band_hz
                )
    return pd.DataFrame(rows, columns=COLUMNS), features


def feature_key(method: str, ratio: int, trial: int) -> str:
    """What a recovered trial's features are stored under."""
    return f"{method} {ratio} {trial}"
