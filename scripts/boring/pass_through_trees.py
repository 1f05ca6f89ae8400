"""Build trees on one recording's electrodes, and pass its signals through them."""

from leaneeg.papers.boring.scalp import Scalp
from leaneeg.papers.boring.trees import extra_tree_bits, fig1_referencing_tree
from leaneeg.workflow.job import Job

job = Job(snakemake)
scalp = Scalp.load(job.input[0])
job.write(tree=fig1_referencing_tree(scalp), bits=extra_tree_bits(scalp))
