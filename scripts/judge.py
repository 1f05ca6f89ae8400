"""Judge a paper's claims."""

from leaneeg.workflow.job import Job
from leaneeg.workflow.judging import judge_claims

job = Job(snakemake)
claims, readings = judge_claims(job)
job.write(claims=claims, readings=readings)
