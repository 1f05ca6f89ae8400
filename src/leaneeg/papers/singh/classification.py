"""Table III's experiment: Corona on the original trials, and on each recovery of them."""

from collections.abc import Mapping, Sequence
from itertools import product

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.decoding.corona import Corona, correlation_features
from leaneeg.papers.singh.experiment import feature_key
from leaneeg.papers.singh.methods import CLASSIFIED, ORIGINAL, RATIOS
from leaneeg.recordings.trials import is_labelled
from leaneeg.reporting.tables import stack

COLUMNS = ["method", "ratio", "trial", "correct", "correct_trained_on_originals"]


def classify_trials(
    trials: mne.BaseEpochs, recovered: Mapping[str, FloatArray], classifier_band_hz: Sequence[float]
) -> pd.DataFrame:
    """Whether each test trial is classed right. ``recovered`` has the recoveries' features."""
    if not is_labelled(trials.metadata):
        return pd.DataFrame(columns=COLUMNS)
    labels = trials.metadata["label"].to_numpy()
    is_test = trials.metadata["split"].eq("test").to_numpy()
    sfreq = trials.info["sfreq"]
    features = {
        ORIGINAL: np.array([correlation_features(x, sfreq, classifier_band_hz) for x in trials])
    }
    for method, ratio in product(CLASSIFIED, RATIOS):
        keys = (feature_key(method, ratio, trial) for trial in range(len(labels)))
        features[method, ratio] = np.array([recovered[key] for key in keys])

    models = {path: Corona(values[~is_test], labels[~is_test]) for path, values in features.items()}
    results = {
        path: pd.DataFrame({"trial": np.flatnonzero(is_test)}).assign(
            correct=models[path].predict(values[is_test]) == labels[is_test],
            correct_trained_on_originals=models[ORIGINAL].predict(values[is_test])
            == labels[is_test],
        )
        for path, values in features.items()
    }
    return stack(results, "method", "ratio")
