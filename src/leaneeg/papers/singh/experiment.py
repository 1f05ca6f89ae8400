"""Under-sample multichannel trials and recover them by every method (Singh et al., Table II)."""

from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass, fields

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.decoding.corona import correlation_features
from leaneeg.frontend.sar import SarAdc, digitise
from leaneeg.frontend.schedules import lfsr_mask, random_mask
from leaneeg.papers.singh.methods import RATIOS, SELF_TAUGHT_GP
from leaneeg.progress import tracked
from leaneeg.recordings.trials import is_labelled
from leaneeg.recovery.error import relative_error
from leaneeg.recovery.methods import METHODS, recover

#: The amplifier maps this many times the calibration trials' peak onto the converter's range.
AMPLIFIER_HEADROOM = 2


@dataclass(frozen=True)
class Task:
    """One trial under one mask: ideal random samples, or the modelled clock and converter's."""

    trial: int
    ratio: int
    repeat: int
    through_converter: bool = False

    def rng(self, seed: int) -> np.random.Generator:
        """A generator that depends on the task alone, not on the chunk that it runs in."""
        return np.random.default_rng([seed, *astuple(self)])


def list_tasks(is_test: BoolArray, masks: int, labelled: bool) -> list[Task]:
    """Every mask of each test trial, and one of each training trial if a classifier needs it."""
    test, train = np.flatnonzero(is_test).tolist(), np.flatnonzero(~is_test & labelled).tolist()
    return [
        *(
            Task(trial, ratio, repeat)
            for ratio in RATIOS
            for repeat in range(masks)
            for trial in test
        ),
        *(Task(trial, ratio, 0, through_converter=True) for ratio in RATIOS for trial in test),
        *(Task(trial, ratio, 0) for ratio in RATIOS for trial in train),
    ]


def recover_each_way(
    samples: FloatArray, mask: BoolArray, calibration: FloatArray, uncalibrated: bool
) -> Iterator[tuple[str, FloatArray]]:
    """Each method's name and result. All see the same samples."""
    measured = np.where(mask, samples, np.nan)  # so that no method can read what was not measured
    for method in METHODS:
        yield method, recover(measured, mask, method, calibration)
    if uncalibrated:
        yield SELF_TAUGHT_GP, recover(measured, mask, "gp")


def recover_trials(
    trials: mne.BaseEpochs,
    adc: SarAdc,
    masks: int,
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
    for task in tracked(list_tasks(is_test, masks, labelled)[chunk], "Recovering trials"):
        (original,), rng = trials.get_data(item=[task.trial]), task.rng(seed)
        if task.through_converter:
            samples = digitise(adc, original, reach, rng)
            mask = lfsr_mask(original.shape, task.ratio, rng)
        else:
            samples, mask = original, random_mask(original.shape, 1 / task.ratio, rng)
        calibration = examples[spare != task.trial][:calibration_trials]
        first, scored = task.repeat == 0 and not task.through_converter, is_test[task.trial]
        for method, recovered in recover_each_way(samples, mask, calibration, first and scored):
            if scored:
                rows.append((*astuple(task), method, relative_error(original, recovered)))
            if first and labelled and method != SELF_TAUGHT_GP:
                features[feature_key(method, task.ratio, task.trial)] = correlation_features(
                    recovered, trials.info["sfreq"], classifier_band_hz
                )
    columns = [*(field.name for field in fields(Task)), "method", "nmse"]
    return pd.DataFrame(rows, columns=columns), features


def feature_key(method: str, ratio: int, trial: int) -> str:
    """What a recovered trial's features are stored under."""
    return f"{method} {ratio} {trial}"
