"""Draw a paper's figures, and format its tables."""

from leaneeg.workflow.job import Job
from leaneeg.workflow.presenting import present_items

present_items(Job(snakemake))
