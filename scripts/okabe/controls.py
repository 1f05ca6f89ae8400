"""Run one chunk of the controls."""

import numpy as np

from leaneeg.papers.okabe.controls import run_controls
from leaneeg.workflow.job import Job

job = Job(snakemake)
job.write(errors=job.call(run_controls, chunk=job.chunk, **np.load(job.input.frames)))
