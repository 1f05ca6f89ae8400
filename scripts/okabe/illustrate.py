"""The data of Figs. 2, 3, 4 and 7, and Table 1."""

import numpy as np
import pandas as pd

from leaneeg.frontend.multiplexer import PROPOSED_SIGMA, UNIFORM, Multiplexer
from leaneeg.frontend.power import figure_of_merit
from leaneeg.recovery.frame_sweep import schedule_rng
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
multiplexer, output = Multiplexer(*snakemake.params.multiplexer), snakemake.output

ticks = np.arange(multiplexer.longest + 3)
state = np.select(
    [ticks == 0, np.isin(ticks, multiplexer.intervals)], ["sampled", "possible"], "skipped"
)
write_table(pd.DataFrame({"time_ms": ticks, "state": state}), output.concept, dataset=THEORY)

distributions = [
    pd.DataFrame(
        {
            "sigma": sigma,
            "interval_ms": multiplexer.intervals,
            "probability": multiplexer.probabilities(sigma),
        }
    )
    for sigma in (0.8, PROPOSED_SIGMA, 1.6, UNIFORM)
]
write_table(pd.concat(distributions), output.distributions, dataset=THEORY)

schedules = {}
for sigma in (UNIFORM, PROPOSED_SIGMA):
    schedule = multiplexer.schedule(sigma, schedule_rng(snakemake.params.seed, 0))
    block = np.arange(len(schedule.ticks)) // multiplexer.channels
    schedules[sigma] = pd.DataFrame(
        {
            "sigma": sigma,
            "time_ms": schedule.ticks,
            "channel": schedule.channels + 1,
            "block": block,
        }
    )
write_table(
    pd.concat(schedules.values()).query(f"time_ms < {20 * multiplexer.longest}"),
    output.timing,
    dataset=THEORY,
)
write_table(schedules[PROPOSED_SIGMA], output.series, dataset=THEORY)

merit = pd.Series(snakemake.params.printed).to_frame("paper")
uniform = merit.loc["Uniform intervals", "paper"]
kept = multiplexer.expected_samples(PROPOSED_SIGMA) / multiplexer.expected_samples(UNIFORM)
# Per unit of the uniform scheme's rate and steps, its power is its figure of merit.
merit.loc["Normal intervals", ["scaled_by_samples", "by_equation_5"]] = (
    uniform * kept,
    figure_of_merit(uniform * kept, 0, kept),
)
write_table(merit.reset_index(names="scheme"), output.merit, dataset=THEORY)
