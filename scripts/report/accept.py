"""Take this run's results as the expected ones."""

from leaneeg.jobs.attempt import Attempt
from leaneeg.jobs.checking import accept

with Attempt(snakemake) as job:
    accept(job)
