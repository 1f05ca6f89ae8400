"""The data of Fig. 13."""

from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
for name in ("theory", "measured"):
    write_table(read_table(snakemake.input[name]), snakemake.output[name])
