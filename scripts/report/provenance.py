"""Record what made the results."""

import json
from pathlib import Path

from leaneeg.workflow.logs import begin
from leaneeg.workflow.provenance import provenance

begin(snakemake)
record = provenance(snakemake.params.commit, snakemake.params.config, snakemake.input)
Path(snakemake.output[0]).write_text(json.dumps(record, indent=2) + "\n")
