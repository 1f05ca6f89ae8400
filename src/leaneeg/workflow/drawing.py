"""What every figure script does around its drawing."""

from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from leaneeg.reporting import style
from leaneeg.reporting.tables import THEORY, read_table
from leaneeg.workflow.job import begin


class Drawing:
    """A figure's job: its tables, the values that the paper prints, and where it is saved."""

    def __init__(self, snakemake: Any) -> None:
        begin(snakemake)
        self._job = snakemake
        self._datasets: dict[str, None] = {}
        self.paper: dict[str, Any] = snakemake.params.printed

    def table(self, part: str = "") -> pd.DataFrame:
        """The CSV that has the figure's name, or that name and ``_part``."""
        stem = "_".join(filter(None, (self._job.wildcards.item, part)))
        table = read_table(next(file for file in self._job.input if Path(file).stem == stem))
        self._datasets |= dict.fromkeys(table["dataset"])
        return table

    def save(self, figure: Figure, remark: str = "") -> None:
        """Write the PNG and the PDF, with a footnote that names the data that was drawn."""
        names = [name for name in self._datasets if name != THEORY]
        note = f"Data: {', '.join(names)}." if names else "No recording is used."
        if self._job.params.tier == "demo" and "simulated data" not in note:
            note += " Demo tier, whose recordings are simulated data."
        style.save(figure, f"{note} {remark}".strip(), *self._job.output)
