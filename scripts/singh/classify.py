"""Classify one recording's test trials, as they were and after each recovery."""

from itertools import product

import mne
import numpy as np
import pandas as pd

from leaneeg.data.sheet import Recording
from leaneeg.data.trials import is_labelled
from leaneeg.decoding.corona import Corona, correlation_features
from leaneeg.recovery.methods import METHODS
from leaneeg.recovery.trial_sweep import RATIOS
from leaneeg.reporting.tables import write_table
from leaneeg.workflow.job import begin

begin(snakemake)
trials, results = mne.read_epochs(snakemake.input.trials, preload=False), []
labels, is_test = (
    trials.metadata["label"].to_numpy(),
    (trials.metadata["split"] == "test").to_numpy(),
)
if is_labelled(trials.metadata):
    band_hz = snakemake.params.singh["classifier_band_hz"]
    features = {
        ("original", 1): np.array(
            [correlation_features(trial, trials.info["sfreq"], band_hz) for trial in trials]
        )
    }
    stored = {}
    for path in snakemake.input.features:
        with np.load(path) as chunk:
            stored.update(chunk)
    for method, ratio in product(METHODS, RATIOS):
        features[method, ratio] = np.array(
            [stored[f"{method} {ratio} {trial}"] for trial in range(len(labels))]
        )
    models = {path: Corona(values[~is_test], labels[~is_test]) for path, values in features.items()}
    for (method, ratio), values in features.items():
        own, plain = (
            models[key].predict(values[is_test]) == labels[is_test]
            for key in ((method, ratio), ("original", 1))
        )
        results += [
            (method, ratio, *row) for row in zip(np.flatnonzero(is_test), own, plain, strict=True)
        ]
table = pd.DataFrame(
    results, columns=["method", "ratio", "trial", "correct", "correct_trained_on_originals"]
)
write_table(table, snakemake.output[0], **Recording(**snakemake.params.recording).columns)
