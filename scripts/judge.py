"""Judge a paper's claims."""

from leaneeg.workflow.job import Job
from leaneeg.workflow.judging import judge_claims

job = Job(snakemake)
job.write(claims=judge_claims(job))
