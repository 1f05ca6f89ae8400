"""The data of Fig. 8 and its variants."""

import pandas as pd

from leaneeg.reporting.intervals import mean_estimate
from leaneeg.reporting.tables import read_table, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
widths = read_table(snakemake.input)
keys = ["dataset", "condition", "penalty", "snr_db", "sensors", "depth_cm"]
means = pd.DataFrame(
    [
        {**dict(zip(keys, key, strict=True)), **mean_estimate(group["width_cm"]).columns}
        for key, group in widths.groupby(keys)
    ]
)
write_table(widths, snakemake.output.sources)
write_table(means[means["condition"] == "paper"], snakemake.output.paper)
write_table(means, snakemake.output.variants)
