"""Recover one chunk of a recording's test trials by each of our methods, from the same samples."""

import mne
import numpy as np

from leaneeg.jobs.job import Job
from leaneeg.methods.calling import Code
from leaneeg.papers.singh.comparison import Comparison
from leaneeg.papers.singh.experiment import errors_and_features
from leaneeg.papers.singh.methods import PLAIN, RATIOS

with Job(snakemake) as job:
    trials = mne.read_epochs(job.file("trials"), preload=False)
    comparison = job.call(Comparison, trials=trials, person=job.recording.number)
    codes = [Code(variant.method) for variant in PLAIN.values()]
    recoveries = comparison.recoveries(codes, RATIOS, job.chunk)
    errors, features = job.call(errors_and_features, recoveries=recoveries, trials=trials)
    job.write(errors=errors, scores=comparison.scores)
    np.savez(job.output.features, allow_pickle=False, **features)
