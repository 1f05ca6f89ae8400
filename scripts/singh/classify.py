"""Classify one recording's test trials, as they were and after each recovery."""

import mne
import numpy as np

from leaneeg.papers.singh.classification import classify_trials
from leaneeg.workflow.job import Job

job = Job(snakemake)
trials = mne.read_epochs(job.input.trials, preload=False)
features = {key: row for path in job.input.features for key, row in np.load(path).items()}
job.write(predictions=classify_trials(trials, features, **job.settings))
