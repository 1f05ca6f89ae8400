"""Record what made the results."""

import json
from pathlib import Path

from leaneeg.workflow.logs import begin
from leaneeg.workflow.provenance import provenance

begin(snakemake)
params = snakemake.params
record = provenance(params.commit, params.config, snakemake.input, params.own_hashes)
Path(snakemake.output[0]).write_text(json.dumps(record, indent=2) + "\n")
