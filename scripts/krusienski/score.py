"""Score one subject's speller in every condition."""

from leaneeg.papers.krusienski.experiment import Method, conditions, score_speller
from leaneeg.recordings.spellers.sessions import read_speller
from leaneeg.workflow.job import Job

job = Job(snakemake)
speller = read_speller(job.recording, job.settings["channels"])
spelled, detected = score_speller(speller, job.call(Method), job.call(conditions))
job.write(spelled=spelled, detected=detected)
