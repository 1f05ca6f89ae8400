"""Score recovery methods on one recording's frames."""

import numpy as np

from leaneeg.jobs.job import Job
from leaneeg.jobs.scoring import write_scores
from leaneeg.papers.okabe.methods import score_recoveries

with Job(snakemake) as job:
    given = {"person": job.recording.number, **np.load(job.file("frames"))}
    write_scores(job, lambda codes: job.call(score_recoveries, codes=codes, **given))
