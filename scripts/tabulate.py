"""Write each output with the paper's function of the same name."""

from pathlib import Path

from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import Job

job = Job(snakemake)
for path in job.output:
    table = job.call(job.function(Path(path).stem))
    write_table(table, path, dataset=table.get("dataset", THEORY))
