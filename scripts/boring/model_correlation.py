"""The head model's correlation, and its bit saving under independent sensor noise."""

import numpy as np
import pandas as pd

from leaneeg.frontend.pairs import gaussian_bit_saving
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.headmodel.spectra import scalp_correlation
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
head = snakemake.params.head
angles = np.linspace(0, np.pi, 181)
curves = [
    pd.DataFrame(
        {
            "skull_ratio": ratio,
            "angle": angles,
            "correlation": scalp_correlation(four_shell_head(head, skull_ratio=ratio), angles),
        }
    )
    for ratio in head["skull_ratios"]
]
write_table(pd.concat(curves), snakemake.output.theory, dataset=THEORY)

angles = np.geomspace(0.005, 0.5, 81)
clean = scalp_correlation(four_shell_head(head), angles)
curves = [
    pd.DataFrame(
        {
            "noise_share": noise,
            "angle": angles,
            "bit_saving": gaussian_bit_saving(clean / (1 + noise**2)),
        }
    )
    for noise in (0, 0.02, 0.05, 0.1, 0.2)
]
write_table(pd.concat(curves), snakemake.output.floor, dataset=THEORY)
