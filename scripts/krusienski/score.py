"""Score one subject's speller in every condition."""

from leaneeg.jobs.job import Job
from leaneeg.papers.krusienski.experiment import Experiment, Settings, conditions
from leaneeg.papers.krusienski.methods import built_in_scores
from leaneeg.papers.krusienski.sessions import read_speller
from leaneeg.progress import tracked
from leaneeg.reporting.extents import extent

with Job(snakemake) as job:
    speller = read_speller(job.recording, job.settings["channels"])
    experiment, wanted = Experiment(speller, job.call(Settings)), list(job.call(conditions))
    outcomes = {condition: experiment.score(condition) for condition in tracked(wanted, "Scoring")}
    tables = experiment.tables(outcomes.values())
    seconds = sum(raw.duration for raw in speller.test)
    job.write(
        **tables,
        scores=job.call(built_in_scores, outcomes=outcomes),
        extent=extent(seconds, tables["spelled"]["character"].nunique(), "test characters"),
    )
