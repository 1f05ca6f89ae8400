"""Clean one high-density recording."""

from pathlib import Path

from leaneeg.data.scalp import prepare_scalp
from leaneeg.data.sheet import Recording
from leaneeg.workflow.job import begin

begin(snakemake)
scalp = prepare_scalp(Recording(**snakemake.params.recording), **snakemake.params.boring)
scalp.save(Path(snakemake.output[0]))
