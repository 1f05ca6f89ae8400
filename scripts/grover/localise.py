"""Reconstruct each source at one depth."""

import numpy as np

from leaneeg.papers.grover.point_spread import Setup, localise_sources
from leaneeg.workflow.job import Job

job = Job(snakemake)
widths = job.call(
    localise_sources,
    setup=job.call(Setup),
    field=np.load(job.input[0]),
    n_sensors=int(job.wildcards.sensors),
    depth_cm=float(job.wildcards.depth),
)
job.write(widths=widths)
