"""Write the tier's report."""

from pathlib import Path

from leaneeg.reporting.report import report_page
from leaneeg.workflow.logs import begin, warnings_about

begin(snakemake)
params, report = snakemake.params, Path(snakemake.output[0])
page = report_page(
    report.parent,
    params.papers,
    [Path(file) for file in snakemake.input.definitions],
    params.left_out,
    params.datasets,
    studied=bool(snakemake.input.study),
    simulated=params.simulated,
    warnings=[*params.warnings, *warnings_about(params.files, report.parent / "logs")],
)
report.write_text(page, encoding="utf-8")
