"""Cut a recording into trials."""

from leaneeg.recordings.trials import prepare_trials
from leaneeg.workflow.job import Job

job = Job(snakemake)
prepare_trials(job.recording, **job.settings).save(job.output[0], overwrite=True)
