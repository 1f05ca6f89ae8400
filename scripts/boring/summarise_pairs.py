"""The data of Figs. 2 and 3, and each recording's statistics."""

import numpy as np
import pandas as pd

from leaneeg.frontend.pair_trends import binned, nearest_pairs, saving_lines
from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
settings, output = snakemake.params.boring, snakemake.output
pairs = read_table(snakemake.input.pairs)
columns = pairs[["dataset", "subject"]].iloc[0].to_dict()
angles, savings = pairs["angle"].to_numpy(), pairs["bit_saving"].to_numpy()

write_table(
    pairs.assign(nearest=pairs.index.isin(nearest_pairs(angles, settings["nearest_pairs"]))),
    output.pairs,
)
write_table(binned(angles, pairs["correlation"].to_numpy()), output.correlation, **columns)
write_table(binned(angles, savings), output.saving, **columns)
ends = (settings["target_angle_rad"], angles.min(), angles.max())
lines = [
    (name, angle, np.polyval(line, np.log(angle)))
    for name, line in saving_lines(angles, savings).items()
    for angle in ends
]
write_table(pd.DataFrame(lines, columns=["line", "angle", "bit_saving"]), output.lines, **columns)

observed = read_table(snakemake.input.draws).query("draw == 0")
write_table(observed.drop(columns=["draw", "spread_shrinks", "mmse_gain"]), output.recordings)
