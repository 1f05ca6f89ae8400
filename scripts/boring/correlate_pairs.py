"""Every pair's correlation and saving, and the paper's statistics with their bootstrap draws."""

from pathlib import Path

import numpy as np
import pandas as pd

from leaneeg.data.scalp import Scalp
from leaneeg.data.sheet import Recording
from leaneeg.frontend.pair_trends import nearest_pairs, pair_statistics
from leaneeg.frontend.pairs import draw_windows, pair_angles, sum_pairs
from leaneeg.reporting.intervals import resampling_weights
from leaneeg.reporting.tables import write_table
from leaneeg.workflow.job import begin

DRAWS = 500
#: Blocks of time are resampled. They are at least this many windows long, and at most this many.
BLOCK_WINDOWS, MOST_BLOCKS = 2, 20

begin(snakemake)
settings, columns = snakemake.params.boring, Recording(**snakemake.params.recording).columns
scalp = Scalp.load(Path(snakemake.input[0]))
angles = pair_angles(scalp.directions)
nearest = nearest_pairs(angles, settings["nearest_pairs"])
length = max(2, round(settings["window_s"] * scalp.sfreq))
starts = draw_windows(
    scalp.usable, length, settings["windows"], np.random.default_rng(snakemake.params.seed)
)
n_blocks = int(np.clip(scalp.usable.sum() // (BLOCK_WINDOWS * length), 2, MOST_BLOCKS))
sums = sum_pairs(scalp.signals, scalp.usable, starts, length, n_blocks, nearest)

weights = resampling_weights(np.zeros(n_blocks), draws=DRAWS)
first, second = (scalp.names[ends] for ends in np.triu_indices(len(scalp.names), 1))
pairs = {
    "first": first,
    "second": second,
    "angle": angles,
    "correlation": sums.correlation(weights[0]),
    "bit_saving": sums.saving(weights[0]),
}
write_table(pd.DataFrame(pairs), snakemake.output.pairs, **columns)
draws = pd.DataFrame(
    [pair_statistics(sums, row, angles, nearest, settings["target_angle_rad"]) for row in weights]
)
write_table(
    draws.reset_index(names="draw"),
    snakemake.output.draws,
    **columns,
    channels=len(scalp.names),
    seconds=scalp.usable.sum() / scalp.sfreq,
)
