"""Run the design study on a recording's first file."""

from pathlib import Path

from leaneeg.assess.study import Brief, assess
from leaneeg.frontend.power import PowerModel
from leaneeg.recordings.sheet import Recording
from leaneeg.workflow.logs import begin

begin(snakemake)
recording, settings = Recording(**snakemake.params.recording), snakemake.params.settings
positions = Path(recording.positions) if recording.positions else None
brief = Brief(
    recording.paths[0],
    settings["max_error"],
    settings["band_hz"],
    PowerModel(),
    positions,
    recording.reference,
    recording.bads,
)
answer, front = assess(brief, Path(snakemake.output.designs).parent)
named = "{dataset}, {subject}".format(**recording.columns)
Path(snakemake.output.answer).write_text(f"On {named}: {answer}\n", encoding="utf-8")
Path(snakemake.output.front).write_bytes(front)
