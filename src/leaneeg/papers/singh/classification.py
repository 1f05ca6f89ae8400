"""Table III's experiment: Corona on the original trials, and on each recovery of them."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.decoding.corona import Corona, correlation_features
from leaneeg.papers.singh.experiment import feature_key
from leaneeg.papers.singh.methods import (
    ALSO_CLASSIFIED,
    ORIGINAL,
    RATIOS,
    TABULATED,
    other_readings,
)
from leaneeg.papers.singh.tasks import OWN_MASKS, paired_trials
from leaneeg.recordings.trials import is_labelled
from leaneeg.reporting.tables import stack

COLUMNS = [
    "method",
    "ratio",
    "trial",
    "correct",
    "correct_trained_on_originals",
    "repeat",
    "chance",
]
#: On the paper's own trials, training and test are repeated this often. In each repeat, each trial
#: takes one of its two masks at random. The SD over such half-samples is the standard error of the
#: mean over both masks (McCarthy's half-sample replication).
HALF_SAMPLES = 12


def classify_trials(
    trials: mne.BaseEpochs,
    recovered: Mapping[str, FloatArray],
    classifier_band_hz: Sequence[float],
    reading_trials: Mapping[str, int],
    own_trials: bool,
    seed: int,
) -> pd.DataFrame:
    """Whether each test trial is classed right. ``recovered`` has the recoveries' features.

    A rival's other readings have too few trials to train on, and take the default's classifier.
    """
    if not is_labelled(trials.metadata):
        return pd.DataFrame(columns=COLUMNS)
    labels, sfreq = trials.metadata["label"].to_numpy(), trials.info["sfreq"]
    train, test = (np.flatnonzero(trials.metadata["split"] == part) for part in ("train", "test"))
    originals = np.array([correlation_features(x, sfreq, classifier_band_hz) for x in trials])
    unadapted = Corona(originals[train], labels[train])

    def features(method: str, ratio: int, numbers: Iterable[int], masks: IntArray) -> FloatArray:
        return np.array([recovered[feature_key(method, ratio, t, masks[t])] for t in numbers])

    def scored(model: Corona, numbers: IntArray, values: FloatArray) -> pd.DataFrame:
        return pd.DataFrame({"trial": numbers}).assign(
            correct=model.predict(values) == labels[numbers],
            correct_trained_on_originals=unadapted.predict(values) == labels[numbers],
        )

    few = np.intersect1d(test, paired_trials(trials.metadata, reading_trials))
    first = np.zeros(len(labels), int)
    halves = np.random.default_rng(seed).integers(OWN_MASKS, size=(HALF_SAMPLES, len(labels)))
    results = {(*ORIGINAL, 0): scored(unadapted, test, originals[test])}
    for method, ratio in product((*TABULATED, *ALSO_CLASSIFIED), RATIOS):
        others = [
            name for name, of in other_readings(own_trials).items() if of == TABULATED.get(method)
        ]
        for repeat, masks in enumerate(halves if own_trials and method in TABULATED else [first]):
            model = Corona(features(method, ratio, train, masks), labels[train])
            results[method, ratio, repeat] = scored(
                model, test, features(method, ratio, test, masks)
            )
            for name in others:
                results[name, ratio, repeat] = scored(model, few, features(name, ratio, few, first))
    # A guess that says each class as often as the classifier does is right this often.
    chance = np.mean(unadapted.predict(originals[test])[:, None] == labels[test])
    return stack(results, "method", "ratio", "repeat").assign(chance=chance)[COLUMNS]
