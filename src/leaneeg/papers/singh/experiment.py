"""Under-sample multichannel trials and recover them by every method (Singh et al., Table II)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.decoding.corona import correlation_features
from leaneeg.frontend.sar import SarAdc, digitise
from leaneeg.frontend.schedules import lfsr_mask, random_mask
from leaneeg.methods.calling import Code
from leaneeg.methods.recover import Recovery
from leaneeg.papers.singh.comparison import Calibration, Recovered
from leaneeg.papers.singh.methods import VARIANTS
from leaneeg.papers.singh.tasks import OWN_MASKS, Task, list_tasks
from leaneeg.progress import tracked
from leaneeg.recordings.trials import is_labelled
from leaneeg.recovery.error import relative_error
from leaneeg.recovery.projections import recover_projected

#: The amplifier maps this many times the calibration trials' peak onto the converter's range.
AMPLIFIER_HEADROOM = 2
COLUMNS = ["trial", "ratio", "repeat", "purpose", "method", "nmse"]


def recover_trials(
    trials: mne.BaseEpochs,
    adc: SarAdc,
    masks: int,
    extra_trials: int,
    reading_trials: Mapping[str, int],
    own_trials: bool,
    calibration_trials: int,
    seed: int,
    chunk: slice = slice(None),
) -> Iterator[Recovered]:
    """Each recovery of the chunk's share of `list_tasks`."""
    calibration = Calibration(trials, calibration_trials)
    full_scale = AMPLIFIER_HEADROOM * np.abs(calibration.trials).max(axis=(0, 2))[:, None]
    tasks = list_tasks(trials.metadata, masks, extra_trials, reading_trials, own_trials)
    for task in tracked(tasks[chunk], "Recovering trials"):
        (original,), rng = trials.get_data(item=[task.trial]), task.rng(seed)
        if task.purpose == "converter":
            samples = digitise(adc, original, full_scale, rng)
            mask = lfsr_mask(original.shape, int(task.ratio), rng)
        else:
            samples, mask = original, random_mask(original.shape, 1 / task.ratio, rng)
        others = calibration.without(task.trial)
        for name, signals in recover_each_way(task, samples, mask, others, seed):
            yield Recovered(task, name, signals, relative_error(original, signals))


def recover_each_way(
    task: Task, samples: FloatArray, mask: BoolArray, calibration: FloatArray | None, seed: int
) -> Iterator[tuple[str, FloatArray]]:
    """Each of the task's methods, and its result. All see the same samples, or the same sums."""
    for name in task.methods:
        variant, method = VARIANTS[name], VARIANTS[name].method
        if variant.projected:
            rng, basis = task.rng(seed, projecting=True), method.options["basis"]
            yield name, recover_projected(samples, int(task.ratio), rng, method.name, basis)
        else:
            offered = {"calibration": calibration if variant.calibrated else None}
            yield name, Recovery(Code(method), offered)(samples, mask)


def errors_and_features(
    recoveries: Iterable[Recovered], trials: mne.BaseEpochs, classifier_band_hz: Sequence[float]
) -> tuple[pd.DataFrame, dict[str, FloatArray]]:
    """The error of each recovered trial, and the features that the classifier needs.

    Every method takes the mean out of what it measures and puts it back. So an offset changes only
    what an error is divided by, and one recovery gives both ``nmse`` and ``nmse_with_offsets``.
    """
    described, labelled, sfreq = trials.metadata, is_labelled(trials.metadata), trials.info["sfreq"]
    rows, features = [], {}
    for recovered in recoveries:
        task, method = recovered.task, recovered.method
        rows.append((task.trial, task.ratio, task.repeat, task.purpose, method, recovered.nmse))
        if labelled and task.purpose == "scored" and task.repeat < OWN_MASKS:
            key = feature_key(method, task.ratio, task.trial, task.repeat)
            features[key] = correlation_features(recovered.signals, sfreq, classifier_band_hz)
    errors = pd.DataFrame(rows, columns=COLUMNS).join(described.drop(columns="label"), on="trial")
    errors["nmse_with_offsets"] = errors["nmse"] / errors.pop("size_with_offsets")
    return errors, features


def feature_key(method: str, ratio: float, trial: int, mask: int) -> str:
    """What a recovered trial's features are stored under."""
    return f"{method} {ratio} {trial} {mask}"
