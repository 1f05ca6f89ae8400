"""Run one chunk of the seeds, at the sigmas at which methods are compared."""

import numpy as np

from leaneeg.jobs.job import Job
from leaneeg.papers.okabe.methods import sweep_compared_sigmas

with Job(snakemake) as job:
    given = {"chunk": job.chunk, "person": job.recording.number, **np.load(job.file("frames"))}
    job.write(**job.call(sweep_compared_sigmas, **given))
