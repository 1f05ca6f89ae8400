"""Turn a paper's CSVs into its figures, and into its tables in Markdown and LaTeX."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from leaneeg.jobs.job import Job, call
from leaneeg.reporting.extents import WHOLE, in_words
from leaneeg.reporting.layout import plain_layout, renamed
from leaneeg.reporting.tables import CIRCUIT, SUBJECT, THEORY, read_table
from leaneeg.reporting.typesetting import bare_latex, latex, markdown
from leaneeg.workflow.catalogue import READINGS


def present_items(job: Job) -> None:
    """Write each item, and its caption for Snakemake's own report."""
    folder = Path(job.output[0]).parent
    for name, entry in job.params.entries.items():
        item = Item(job, folder / name, entry)
        if "draws" in entry:
            item.draw()
        else:
            item.typeset()
        (folder / f"work/captions/{name}.rst").write_text(entry["caption"], encoding="utf-8")


@dataclass(frozen=True)
class Item:
    """A figure or table, whose files are named ``stem`` and a suffix."""

    job: Job
    stem: Path
    entry: dict[str, Any]

    def draw(self) -> None:
        """The figure's function gets ``table``, each further part by its name, and ``printed``."""
        from leaneeg.reporting import readings_figure, style  # a job of tables needs no Matplotlib

        name = self.stem.name
        draw = readings_figure.extra_readings if name == READINGS else self.job.function(name)
        tables = {part: self._readable(table) for part, table in self._tables.items()}
        figure = call(draw, tables | self.job.settings)
        style.letter_panels(figure)
        style.save(figure, self._source(), f"{self.stem}.png", f"{self.stem}.pdf")

    def typeset(self) -> None:
        """A table that is ``laid_out`` has a function that arranges it as its paper does."""
        name, table = self.stem.name, self._tables["table"]
        if self.entry.get("laid_out"):
            given = {"table": table, "extents": self._extents, "short_names": self._short_names}
            layout = call(self.job.function(name, "layouts"), given | self.job.settings)
        else:
            layout = plain_layout(
                self._readable(table),
                self.entry.get("columns", {}),
                self.job.params.wording["names"],
            )
        layout = replace(layout, notes=[self._source(), *layout.notes])
        layout.save(self.stem.parent / f"work/{name}.json")
        number, title, caption = (self.entry[key] for key in ("number", "title", "caption"))
        heading = f"{number} of {self.job.params.wording['cited_as']}: {title}" if number else title
        forms = {
            ".md": markdown(layout, heading, caption),
            ".tex": latex(layout, heading, caption, self.entry["target"]),
            "_bare.tex": bare_latex(layout),
        }
        for suffix, text in forms.items():
            Path(f"{self.stem}{suffix}").write_text(text, encoding="utf-8")

    @cached_property
    def _tables(self) -> dict[str, pd.DataFrame]:
        parts = {
            part: read_table(f"{self.stem}_{part}.csv") for part in self.entry.get("draws", [])
        }
        return {"table": read_table(f"{self.stem}.csv"), **parts}

    @cached_property
    def _extents(self) -> pd.DataFrame | None:
        """The recordings that it rests on. A table with a row for each has the last word."""
        if not (files := self.job.params.extents[self.stem.name]):
            return None
        extents, table = read_table(files), self._tables["table"]
        extents = extents[extents["part"] == self.entry.get("part", WHOLE)]
        listed = extents.merge(table[SUBJECT].drop_duplicates()) if "subject" in table else []
        return listed if len(listed) else extents

    @property
    def _short_names(self) -> dict[str, str]:
        return {dataset["key"]: dataset["short"] for dataset in self.job.params.wording["datasets"]}

    def _readable(self, table: pd.DataFrame) -> pd.DataFrame:
        columns = [column for column in ("dataset", "reading") if column in table]
        return table.assign(
            **{c: table[c].map(lambda x: renamed(x, self._short_names)) for c in columns}
        )

    def _source(self) -> str:
        """A sentence that names the data, and says how much of it there is."""
        tables = self._tables.values() if self._extents is None else [self._extents]
        cells = [cell for table in tables for cell in table["dataset"].unique()]
        listed = (name for cell in cells for name in cell.partition(" (")[0].split(", "))
        names = [name for name in dict.fromkeys(listed) if name != THEORY]
        if names in ([], [CIRCUIT]):
            return "No recording is used." + " The circuit is simulated." * len(names)
        amount = "" if self._extents is None else f" ({in_words(self._extents)})"
        source = f"Data: {renamed(', '.join(names), self._short_names)}{amount}."
        if "simulated data" in source:
            return source
        return f"{source} {self.job.params.wording['simulated']}".strip()
