"""Run every ``chunks``-th pair of σ and seed on one recording's frames."""

from itertools import product

import numpy as np
import pandas as pd

from leaneeg.frontend.multiplexer import Multiplexer
from leaneeg.progress import tracked
from leaneeg.recovery.frame_sweep import BsblSetting, schedule_rng, sigma_grid
from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
settings, multiplexer = snakemake.params.okabe, Multiplexer(*snakemake.params.multiplexer)
frames, candidates = np.load(snakemake.input.frames)["scored"], read_table(snakemake.input.settings)
setting, chunk = BsblSetting.best_of(candidates), int(snakemake.wildcards.chunk)
tasks = list(product(sigma_grid(settings["sigma_step"]), range(settings["seeds"])))[
    chunk :: settings["chunks"]
]
rows = []
for sigma, repeat in tracked(tasks, f"Sweeping {snakemake.wildcards.recording}, chunk {chunk}"):
    ticks = multiplexer.schedule(sigma, schedule_rng(snakemake.params.seed, repeat)).of_channel()
    rows += [
        (sigma, repeat, len(ticks), *frame) for frame in enumerate(setting.errors(frames, ticks))
    ]
table = pd.DataFrame(rows, columns=["sigma", "seed", "samples", "frame", "nmse"])
write_table(table, snakemake.output[0], **candidates[["dataset", "subject"]].iloc[0])
