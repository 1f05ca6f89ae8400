"""Measure one recording's pairs under the other readings."""

from leaneeg.papers.boring.experiment import Method
from leaneeg.papers.boring.readings import other_readings
from leaneeg.papers.boring.scalp import Scalp
from leaneeg.workflow.job import Job

job = Job(snakemake)
scalp, method = Scalp.load(job.input.scalp), job.call(Method)
job.write(draws=job.call(other_readings, recording=job.recording, scalp=scalp, method=method))
