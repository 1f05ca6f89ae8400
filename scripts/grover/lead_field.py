"""Build one sensor grid's lead field."""

import numpy as np

from leaneeg.papers.grover.point_spread import Setup
from leaneeg.workflow.job import Job

job = Job(snakemake)
np.save(job.output[0], Setup(**job.settings).lead_field(int(job.wildcards.sensors)))
