"""Gather every method's scores, and pair them with those of ours."""

from leaneeg.jobs.job import Job
from leaneeg.scoreboard.gathering import Gathered
from leaneeg.scoreboard.protocol import protocols_of

with Job(snakemake) as job:
    protocols = protocols_of(job.params.described)
    gathered = Gathered.of(job.tables(protocols), protocols)
    job.write(scores=gathered.scores(), differences=gathered.differences(), faults=gathered.faults)
