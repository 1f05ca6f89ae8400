"""Score one subject's speller in every condition."""

from dataclasses import fields

import pandas as pd

from leaneeg.data.sheet import Recording
from leaneeg.data.spellers.sessions import read_speller
from leaneeg.decoding.p300 import Experiment, Method, conditions
from leaneeg.progress import tracked
from leaneeg.reporting.tables import write_table
from leaneeg.workflow.job import begin

begin(snakemake)
settings, recording = snakemake.params.krusienski, Recording(**snakemake.params.recording)
speller = read_speller(recording, settings["channels"])
experiment = Experiment(
    speller, Method(**{field.name: settings[field.name] for field in fields(Method)})
)
wanted = list(conditions(sorted(settings["bits"]), settings["range_rule"], settings["added_mains"]))
spelled, detected = zip(
    *map(experiment.score, tracked(wanted, f"Speller {recording.key}")), strict=True
)
write_table(pd.concat(spelled), snakemake.output.spelled, **recording.columns)
write_table(
    pd.concat(detected),
    snakemake.output.detected,
    **recording.columns,
    split=speller.split,
    real_mains=experiment.mains_ratio,
)
