"""Score one subject's speller in every condition."""

from leaneeg.jobs.job import Job
from leaneeg.papers.krusienski.experiment import Settings, conditions, score_speller
from leaneeg.papers.krusienski.sessions import read_speller
from leaneeg.reporting.extents import extent

with Job(snakemake) as job:
    speller = read_speller(job.recording, job.settings["channels"])
    spelled, detected = score_speller(speller, job.call(Settings), job.call(conditions))
    seconds, characters = sum(raw.duration for raw in speller.test), spelled["character"].nunique()
    job.write(
        spelled=spelled, detected=detected, extent=extent(seconds, characters, "test characters")
    )
