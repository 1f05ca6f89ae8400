"""Take this run's claims as the expected ones."""

from pathlib import Path

from leaneeg.reporting.claims import load_claims
from leaneeg.reporting.drift import to_expected
from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.logs import begin, logger

begin(snakemake)
definitions = {
    claim.id: claim
    for path in snakemake.input.definitions
    for claim in load_claims(Path(path)).values()
}
write_table(to_expected(read_table(snakemake.input.claims), definitions), snakemake.params.expected)
logger.info("Wrote %s. Review the change, and commit it.", snakemake.params.expected)
