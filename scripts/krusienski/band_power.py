"""Decode each motor recording from band power."""

import mne

from leaneeg.papers.krusienski.band_power import decode_recording, extra_band_power
from leaneeg.workflow.job import Job

job = Job(snakemake)
results = [
    decode_recording(recording, mne.read_epochs(path), **job.settings)
    for recording, path in zip(job.recordings, job.input, strict=True)
]
job.write(accuracy=extra_band_power(results))
