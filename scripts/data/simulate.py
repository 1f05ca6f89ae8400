"""Simulate one recording of the demo tier."""

import numpy as np

from leaneeg.datasets.simulate import simulate
from leaneeg.workflow.logs import begin

begin(snakemake)
rng = np.random.default_rng([snakemake.params.settings["seed"], int(snakemake.wildcards.number)])
simulate(snakemake.wildcards.kind, rng).save(snakemake.output[0], overwrite=True)
