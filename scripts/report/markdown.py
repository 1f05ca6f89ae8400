"""Write a table as Markdown."""

from pathlib import Path

from leaneeg.reporting.report import item_heading
from leaneeg.reporting.tables import for_reading, markdown, read_table
from leaneeg.workflow.job import begin

begin(snakemake)
note = (
    "\nDemo tier: its recordings are simulated data.\n" if snakemake.params.tier == "demo" else ""
)
heading = f"**{item_heading(snakemake.wildcards.item)}.** {snakemake.params.caption}"
table = markdown(for_reading(read_table(snakemake.input)))
Path(snakemake.output[0]).write_text(f"{heading}\n\n{table}{note}", encoding="utf-8")
