"""Run every ``chunks``-th task of one recording."""

import json
from dataclasses import asdict, fields
from pathlib import Path

import mne
import numpy as np
import pandas as pd

from leaneeg.data.sheet import Recording
from leaneeg.data.trials import is_labelled
from leaneeg.decoding.corona import correlation_features
from leaneeg.frontend.sar import SarAdc, digitise
from leaneeg.frontend.schedules import lfsr_mask, random_mask
from leaneeg.progress import tracked
from leaneeg.recovery.error import relative_error
from leaneeg.recovery.trial_sweep import SELF_TAUGHT_GP, Task, list_tasks, recover_each_way
from leaneeg.reporting.tables import write_table
from leaneeg.workflow.job import begin

#: The amplifier maps this many times the calibration trials' peak onto the converter's range.
AMPLIFIER_HEADROOM = 2

begin(snakemake)
settings, recording = snakemake.params.singh, Recording(**snakemake.params.recording)
trials = mne.read_epochs(snakemake.input.trials, preload=False)
adc = SarAdc(**json.loads(Path(snakemake.input.converter).read_text()))
is_test, labelled = (trials.metadata["split"] == "test").to_numpy(), is_labelled(trials.metadata)
# One more than is needed, since one may be the trial itself.
spare = np.flatnonzero(~is_test)[: settings["calibration_trials"] + 1]
examples = trials.get_data(item=spare)
reach = AMPLIFIER_HEADROOM * np.abs(examples).max(axis=(0, 2))[:, None]

chunk, rows, features = int(snakemake.wildcards.chunk), [], {}
tasks = list_tasks(is_test, settings["masks"], labelled)[chunk :: settings["chunks"]]
for task in tracked(tasks, f"Recovering {recording.key}, chunk {chunk}"):
    (original,), rng = trials.get_data(item=[task.trial]), task.rng(snakemake.params.seed)
    if task.through_converter:
        samples, mask = (
            digitise(adc, original, reach, rng),
            lfsr_mask(original.shape, task.ratio, rng),
        )
    else:
        samples, mask = original, random_mask(original.shape, 1 / task.ratio, rng)
    calibration = examples[spare != task.trial][: settings["calibration_trials"]]
    first = task.repeat == 0 and not task.through_converter
    for method, recovered in recover_each_way(
        samples, mask, calibration, first and is_test[task.trial]
    ):
        if is_test[task.trial]:
            rows.append((*asdict(task).values(), method, relative_error(original, recovered)))
        if first and labelled and method != SELF_TAUGHT_GP:
            features[f"{method} {task.ratio} {task.trial}"] = correlation_features(
                recovered, trials.info["sfreq"], settings["classifier_band_hz"]
            )
columns = [*(field.name for field in fields(Task)), "method", "nmse"]
write_table(pd.DataFrame(rows, columns=columns), snakemake.output.errors, **recording.columns)
np.savez(snakemake.output.features, allow_pickle=False, **features)
