"""Join the papers' claims."""

from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.logs import begin

begin(snakemake)
write_table(read_table(snakemake.input), snakemake.output[0])
