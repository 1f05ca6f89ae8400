"""Measure each of a paper's claims by the function that it names, and judge it."""

from pathlib import Path

import pandas as pd

from leaneeg.reporting.claims import judge, load_claims
from leaneeg.reporting.tables import CIRCUIT, THEORY
from leaneeg.workflow.job import Job, call


def judge_claims(job: Job) -> pd.DataFrame:
    """The rows of claims.csv, from theory and the judged data sets."""
    claims = load_claims(Path(job.input.claims))
    counted = [THEORY, CIRCUIT, *job.params.judged]
    tables = {name: table[table["dataset"].isin(counted)] for name, table in job.tables.items()}
    found = {
        name: call(job.function(claim.measure or name), tables | job.settings | claim.given)
        for name, claim in claims.items()
    }
    return judge(claims, found, job.params.evidence, ", ".join(job.params.judged))
