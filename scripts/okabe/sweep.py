"""Run one chunk of the grid of σ and seeds."""

import numpy as np

from leaneeg.papers.okabe.experiment import sweep_sigma
from leaneeg.workflow.job import Job

job = Job(snakemake)
job.write(errors=job.call(sweep_sigma, chunk=job.chunk, **np.load(job.input.frames)))
