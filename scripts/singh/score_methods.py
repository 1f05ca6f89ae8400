"""Score recovery methods on one recording's test trials."""

import mne

from leaneeg.jobs.job import Job
from leaneeg.jobs.scoring import write_scores
from leaneeg.papers.singh.comparison import Comparison, score_recoveries

with Job(snakemake) as job:
    trials = mne.read_epochs(job.file("trials"), preload=False)
    comparison = job.call(Comparison, trials=trials, person=job.recording.number)
    write_scores(job, lambda codes: score_recoveries(codes, comparison, job.params.ratios))
