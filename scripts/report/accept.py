"""Take this run's claims as the expected ones."""

from pathlib import Path

from leaneeg.drift.comparison import to_expected
from leaneeg.jobs.attempt import Attempt
from leaneeg.reporting.claims import load_claims
from leaneeg.reporting.tables import read_table, write_table

with Attempt(snakemake) as job:
    definitions = {
        claim.id: claim
        for path in snakemake.input.definitions
        for claim in load_claims(Path(path)).values()
    }
    expected = job.settings["expected"]
    write_table(to_expected(read_table(snakemake.input.claims), definitions), expected)
    job.say(f"Wrote {expected}. Review the change, and commit it.")
