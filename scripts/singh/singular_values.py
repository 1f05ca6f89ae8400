"""Each test trial's singular values, and the data of Fig. 1."""

import mne
import numpy as np
import pandas as pd

from leaneeg.recovery.trial_sweep import singular_value_shares
from leaneeg.reporting.tables import write_table
from leaneeg.workflow.job import begin

begin(snakemake)
tables = []
for path, columns in zip(snakemake.input, snakemake.params.columns, strict=True):
    for number, trial in enumerate(mne.read_epochs(path, preload=False)["split == 'test'"]):
        shares = singular_value_shares(trial)
        rank = np.arange(len(shares)) + 1
        tables.append(
            pd.DataFrame(
                {
                    **columns,
                    "trial": number,
                    "rank": rank,
                    "relative_size": np.sqrt(shares / shares[0]),
                    "energy_percent": 100 * shares.cumsum(),
                }
            )
        )
table = pd.concat(tables)
write_table(table, snakemake.output.trials)
write_table(
    table.drop(columns="trial")
    .groupby(["dataset", "subject", "rank"], sort=False)
    .mean()
    .reset_index(),
    snakemake.output.mean,
)
