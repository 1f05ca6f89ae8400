"""What every claims script does around its measurements."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from leaneeg.reporting.claims import judge, load_claims
from leaneeg.reporting.intervals import Estimate
from leaneeg.reporting.tables import CIRCUIT, THEORY, read_table, write_table
from leaneeg.workflow.job import begin


class Judging:
    """A claims job: its inputs, cut down to the judged recordings, and its claims.csv."""

    def __init__(self, snakemake: Any) -> None:
        begin(snakemake)
        self._job = snakemake

    def table(self, name: str) -> pd.DataFrame:
        """The named input's rows that are theory, or come from a judged data set."""
        table = read_table(self._job.input[name])
        return table[table["dataset"].isin([THEORY, CIRCUIT, *self._job.params.judged])]

    def write(self, found: Mapping[str, Estimate]) -> None:
        """Judge each claim by what was found."""
        params = self._job.params
        verdicts = judge(
            load_claims(Path(self._job.input.claims)),
            found,
            params.evidence,
            ", ".join(params.judged),
        )
        write_table(verdicts, self._job.output[0])
