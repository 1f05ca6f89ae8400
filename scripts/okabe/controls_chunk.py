"""Run every ``chunks``-th pair of clock and seed, with each recovery method."""

import numpy as np
import pandas as pd

from leaneeg.frontend.multiplexer import Multiplexer
from leaneeg.progress import tracked
from leaneeg.recovery.frame_sweep import BsblSetting, control_schedules, method_errors
from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.job import begin

#: Shown beside the chosen setting, because a band of atoms twice as wide changes the ranking.
WIDE = BsblSetting(atoms=600, block_size=15, iterations=15)

begin(snakemake)
settings, multiplexer = snakemake.params.okabe, Multiplexer(*snakemake.params.multiplexer)
stored, candidates = np.load(snakemake.input.frames), read_table(snakemake.input.settings)
frames, calibration, chunk = stored["scored"], stored["calibration"], int(snakemake.wildcards.chunk)
tasks = [
    (order, clock, repeat, schedule.of_channel())
    for repeat in range(settings["control_seeds"])
    for order, (clock, schedule) in enumerate(
        control_schedules(multiplexer, snakemake.params.seed, repeat).items()
    )
]
rows = []
for order, clock, repeat, ticks in tracked(
    tasks[chunk :: settings["chunks"]],
    f"Controls on {snakemake.wildcards.recording}, chunk {chunk}",
):
    errors = {
        "BSBL": BsblSetting.best_of(candidates).errors(frames, ticks),
        "BSBL, 600 atoms in blocks of 15": WIDE.errors(frames, ticks),
    }
    errors |= {
        method: method_errors(frames, ticks, method, calibration)
        for method in ("linear", "spline", "gp")
    }
    rows += [
        (order, clock, method, repeat, len(ticks), *frame)
        for method, own in errors.items()
        for frame in enumerate(own)
    ]
table = pd.DataFrame(rows, columns=["order", "clock", "method", "seed", "samples", "frame", "nmse"])
write_table(table, snakemake.output[0], **candidates[["dataset", "subject"]].iloc[0])
