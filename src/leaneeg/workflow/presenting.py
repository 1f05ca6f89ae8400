"""Turn a paper's CSVs into its figures and Markdown tables."""

from pathlib import Path
from typing import Any

from leaneeg.reporting import style
from leaneeg.reporting.readings_figure import extra_readings
from leaneeg.reporting.report import item_heading
from leaneeg.reporting.tables import CIRCUIT, THEORY, for_reading, markdown, read_table
from leaneeg.workflow.catalogue import READINGS
from leaneeg.workflow.job import Job, call


def present_items(job: Job) -> None:
    """Write each item, and its caption for Snakemake's own report."""
    folder = Path(job.input[0]).parent
    for item, entry in job.params.entries.items():
        (_draw if "draws" in entry else _format)(job, folder / item, entry)
        (folder / f"work/captions/{item}.rst").write_text(entry["caption"], encoding="utf-8")


def _draw(job: Job, stem: Path, entry: dict[str, Any]) -> None:
    """The figure's function gets ``table``, each further part by its name, and ``printed``."""
    tables = {"table": read_table(f"{stem}.csv")}
    tables |= {part: read_table(f"{stem}_{part}.csv") for part in entry["draws"]}
    draw = extra_readings if stem.name == READINGS else job.function(stem.name)
    figure = call(draw, tables | job.settings)
    cells = [cell for table in tables.values() for cell in table["dataset"].unique()]
    listed = (name for cell in cells for name in cell.partition(" (")[0].split(", "))
    names = [name for name in dict.fromkeys(listed) if name != THEORY]
    if stem.name == READINGS:  # the circuit's claims have no readings, and are not drawn
        names = [name for name in names if name != CIRCUIT]
    note = f"Data: {', '.join(names)}." if names else "No recording is used."
    if job.params.simulated and "simulated data" not in note:
        note += f" {job.params.simulated}"
    style.save(figure, note, f"{stem}.png", f"{stem}.pdf")


def _format(job: Job, stem: Path, entry: dict[str, Any]) -> None:
    text = f"**{item_heading(stem.name)}.** {entry['caption']}\n\n"
    text += markdown(for_reading(read_table(f"{stem}.csv")))
    if job.params.simulated:
        text += f"\n{job.params.simulated}\n"
    Path(f"{stem}.md").write_text(text, encoding="utf-8")
