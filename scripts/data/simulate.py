"""Simulate one recording of the demo tier."""

import numpy as np

from leaneeg.data.simulate import simulate
from leaneeg.workflow.job import begin

begin(snakemake)
rng = np.random.default_rng([snakemake.params.seed, int(snakemake.wildcards.number)])
simulate(snakemake.wildcards.kind, rng).save(snakemake.output[0], overwrite=True)
