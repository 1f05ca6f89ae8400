"""Run one chunk of a recording's recoveries."""

import mne
import numpy as np

from leaneeg.jobs.job import Job
from leaneeg.papers.singh.converter import calibrated_converter
from leaneeg.papers.singh.experiment import errors_and_features, recover_trials

with Job(snakemake) as job:
    trials, adc = mne.read_epochs(job.file("trials"), preload=False), job.call(calibrated_converter)
    recoveries = job.call(recover_trials, trials=trials, adc=adc, chunk=job.chunk)
    errors, features = job.call(errors_and_features, recoveries=recoveries, trials=trials)
    job.write(errors=errors)
    np.savez(job.output.features, allow_pickle=False, **features)
