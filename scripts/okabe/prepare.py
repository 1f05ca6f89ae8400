"""Cut one recording into frames, and try each BSBL setting on those that are not scored."""

from dataclasses import asdict
from itertools import product

import numpy as np
import pandas as pd

from leaneeg.data.frames import prepare_frames
from leaneeg.data.sheet import Recording
from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.recovery.frame_sweep import BsblSetting, calibration_rng
from leaneeg.reporting.tables import write_table
from leaneeg.workflow.job import begin

SCHEDULES = 4

begin(snakemake)
settings, recording = snakemake.params.okabe, Recording(**snakemake.params.recording)
multiplexer = Multiplexer(*snakemake.params.multiplexer)
calibration, scored = prepare_frames(
    recording,
    settings["channel"],
    multiplexer.frame,
    settings["calibration_frames"],
    settings["frames"],
)
np.savez(snakemake.output.frames, calibration=calibration, scored=scored)

schedules = [
    multiplexer.schedule(UNIFORM, calibration_rng(snakemake.params.seed, repeat)).of_channel()
    for repeat in range(SCHEDULES)
]
candidates = [
    BsblSetting(atoms, size, settings["iterations"])
    for atoms, size in product(settings["atoms"], settings["block_sizes"])
]
rows = [
    {
        **asdict(setting),
        "nmse": np.mean([setting.errors(calibration, ticks) for ticks in schedules]),
    }
    for setting in candidates
]
write_table(pd.DataFrame(rows), snakemake.output.settings, **recording.columns)
