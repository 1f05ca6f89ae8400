"""Run the design study on a recording's first file."""

from pathlib import Path

from leaneeg.assess.study import assess_recording
from leaneeg.jobs.job import Job

with Job(snakemake) as job:
    recording, path = job.recording, job.recording.paths[0]
    study = assess_recording(
        path,
        job.settings["max_error"],
        job.settings["band_hz"],
        positions=recording.positions or None,
        reference=recording.reference,
        bads=recording.bads,
        **recording.hints_for(path),
    )
    study.save(Path(job.output.designs).parent)
    named = "{dataset}, {subject}".format(**recording.columns)
    Path(job.output.answer).write_text(f"On {named}. {study.answer}\n", encoding="utf-8")
    Path(job.output.front).write_bytes(study._page.plane)
    Path(job.output.printable).write_bytes(study._page.plane_pdf)
