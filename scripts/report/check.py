"""Fail if the results have drifted from the accepted ones."""

from leaneeg.jobs.attempt import Attempt
from leaneeg.jobs.checking import check

with Attempt(snakemake) as job:
    check(job, snakemake.rule)
