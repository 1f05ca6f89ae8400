"""Fail if the claims have drifted from the accepted ones."""

from pathlib import Path

from leaneeg.drift.comparison import drift
from leaneeg.errors import InputError, bad_file
from leaneeg.jobs.attempt import Attempt
from leaneeg.reporting.tables import read_table

with Attempt(snakemake) as job:
    expected, tier = Path(job.settings["expected"]), job.settings["data"]
    if not expected.exists():
        raise bad_file(
            expected, f"the {tier} tier has no accepted values", "Check data=demo or data=sample"
        )
    claims = read_table(snakemake.input.claims)
    if moved := drift(claims, read_table(expected)):
        lines = "".join(f"\n  {line}" for line in moved)
        raise InputError(
            f"These differ from {expected}:{lines}\n"
            f"If the change is meant, run: snakemake accept --config data={tier}"
        )
    job.say(f"All {len(claims)} claims of the {tier} tier are as expected.")
