"""The data of Figs. 5 and 6, and the extras."""

import pandas as pd

from leaneeg.frontend.multiplexer import PROPOSED_SIGMA, UNIFORM
from leaneeg.reporting.intervals import Estimate, crossed_mean_draws
from leaneeg.reporting.tables import datasets_of, read_table, write_table
from leaneeg.workflow.job import begin

SUBJECT = ["dataset", "subject"]

begin(snakemake)
output = snakemake.output
sweep = read_table(snakemake.input.sweep).sort_values(["sigma", "seed", *SUBJECT, "frame"])
by_seed = sweep.groupby(["sigma", "seed"])[["samples", "nmse"]].mean().groupby("sigma")
curve = by_seed.mean().assign(nmse_se=by_seed["nmse"].sem()).reset_index()
write_table(curve[curve["sigma"] < UNIFORM], output.sweep, dataset=datasets_of(sweep))
write_table(curve[curve["sigma"] >= 0.9], output.zoom, dataset=datasets_of(sweep))
schemes = sweep.pivot_table("nmse", SUBJECT, "sigma")[[UNIFORM, PROPOSED_SIGMA]]
write_table(schemes.set_axis(["uniform", "normal"], axis=1).reset_index(), output.recordings)

rows = []
for (_, clock, method), group in read_table(snakemake.input.controls).groupby(
    ["order", "clock", "method"]
):
    errors = group.pivot(index=[*SUBJECT, "frame"], columns="seed", values="nmse")
    draws = crossed_mean_draws(errors.to_numpy(), errors.index.get_level_values("subject"))
    rows.append(
        {
            "clock": clock,
            "method": method,
            "samples": group["samples"].mean(),
            **Estimate.from_draws(draws).columns,
        }
    )
write_table(pd.DataFrame(rows), output.controls, dataset=datasets_of(sweep))

settings = read_table(snakemake.input.settings).pivot(
    index=SUBJECT, columns=["atoms", "block_size"], values="nmse"
)
settings.columns = [f"{atoms} atoms, blocks of {size}" for atoms, size in settings]
write_table(settings.round(3).reset_index(), output.settings)
