"""Cut a recording into trials."""

from leaneeg.data.sheet import Recording
from leaneeg.data.trials import prepare_trials
from leaneeg.workflow.job import begin

begin(snakemake)
settings = snakemake.params.singh
recording = Recording(**snakemake.params.recording)
trials = prepare_trials(
    recording, settings["cue_window_s"], settings["uncued_samples"], settings["max_trials"]
)
trials.save(snakemake.output[0], overwrite=True)
