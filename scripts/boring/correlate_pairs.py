"""Correlate one recording's electrode pairs."""

from leaneeg.papers.boring.experiment import Method, correlate_pairs
from leaneeg.papers.boring.scalp import Scalp
from leaneeg.workflow.job import Job

job = Job(snakemake)
pairs, draws = correlate_pairs(Scalp.load(job.input.scalp), Method(**job.settings))
job.write(pairs=pairs, draws=draws)
