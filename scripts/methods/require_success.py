"""Fail the run if a user's method has failed, now that the others' results are written."""

from pathlib import Path

from leaneeg.errors import InputError
from leaneeg.jobs.job import Job
from leaneeg.scoreboard.faults import faults_in_words

with Job(snakemake) as job:
    page = job.file("page")
    if faults := job.call(faults_in_words):
        raise InputError("\n".join([*faults, f"The other methods' results are in {page}."]))
    Path(job.output.receipt).write_text("No method has failed.\n", encoding="utf-8")
