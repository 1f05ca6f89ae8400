"""Score a quantiser or a classifier in one subject's speller."""

from leaneeg.jobs.job import Job
from leaneeg.jobs.scoring import write_scores
from leaneeg.papers.krusienski.experiment import Experiment, Settings
from leaneeg.papers.krusienski.methods import score_methods
from leaneeg.papers.krusienski.sessions import read_speller

with Job(snakemake) as job:
    speller = read_speller(job.recording, job.settings["channels"])
    given = {"experiment": Experiment(speller, job.call(Settings)), "person": job.recording.number}
    write_scores(job, lambda codes: job.call(score_methods, codes=codes, **given))
