"""Write the tier's report."""

import json
from pathlib import Path

import yaml

from leaneeg.reporting.claims import load_claims
from leaneeg.reporting.pages import render
from leaneeg.reporting.report import count_verdicts, paper_section
from leaneeg.reporting.tables import read_table
from leaneeg.workflow.job import begin

begin(snakemake)
report, catalogue = Path(snakemake.output[0]), snakemake.params.catalogue
record = json.loads(Path(snakemake.input.provenance).read_text())
study = None
if snakemake.input.study:
    answer, front = map(Path, snakemake.input.study)
    study = {"answer": answer.read_text(encoding="utf-8"), "image": front.read_bytes()}
page = render(
    "report.html",
    tier=record["config"]["data"],
    counts=count_verdicts(read_table(snakemake.input.claims)),
    papers=[
        paper_section(name, catalogue[name], load_claims(Path(definitions)), report.parent / name)
        for name, definitions in zip(
            snakemake.params.papers, snakemake.input.definitions, strict=True
        )
    ],
    left_out=[
        paper["cited_as"]
        for name, paper in catalogue.items()
        if name not in snakemake.params.papers
    ],
    study=study,
    datasets=snakemake.params.datasets,
    provenance=record,
    config=yaml.safe_dump(
        record["config"], sort_keys=False, default_flow_style=None, allow_unicode=True
    ),
)
report.write_text(page, encoding="utf-8")
