"""Clean one high-density recording."""

from leaneeg.papers.boring.scalp import prepare_scalp
from leaneeg.workflow.job import Job

job = Job(snakemake)
prepare_scalp(job.recording, **job.settings).save(job.output[0])
