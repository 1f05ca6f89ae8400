"""Score one subject's speller in every condition."""

from leaneeg.jobs.job import Job
from leaneeg.papers.krusienski.experiment import Experiment, Settings, conditions
from leaneeg.papers.krusienski.methods import built_in_scores
from leaneeg.papers.krusienski.sessions import read_speller
from leaneeg.progress import tracked

with Job(snakemake) as job:
    speller = read_speller(job.recording, job.settings["channels"])
    experiment, wanted = Experiment(speller, job.call(Settings)), list(job.call(conditions))
    outcomes = {condition: experiment.score(condition) for condition in tracked(wanted, "Scoring")}
    scores = job.call(built_in_scores, outcomes=outcomes)
    job.write(**experiment.tables(outcomes.values()), scores=scores, extent=experiment.extents())
