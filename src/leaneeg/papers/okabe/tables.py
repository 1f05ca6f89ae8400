"""The data of Figs. 2 to 7, Table 1 and the extras."""

from typing import Any

import numpy as np
import pandas as pd

from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.frontend.power import figure_of_merit
from leaneeg.papers.okabe.comparison import percent_more_error
from leaneeg.papers.okabe.experiment import PROPOSED_SIGMA, schedule_rng
from leaneeg.reporting.intervals import mean_estimate, spread_by_cause
from leaneeg.reporting.tables import SUBJECT, datasets_of, people_of, stack

#: Below this σ the shortest interval no longer occurs, so Fig. 6 starts here.
LEAST_USABLE_SIGMA = 0.9


def fig2_interval(multiplexer: Multiplexer) -> pd.DataFrame:
    """Fig. 2: the ticks after a sample, and whether the next can fall on each."""
    ticks = np.arange(multiplexer.longest + 3)
    states = {"sampled": ticks == 0, "possible": np.isin(ticks, multiplexer.intervals)}
    state = np.select([*states.values()], [*states], "skipped")
    return pd.DataFrame({"time_ms": ticks, "state": state})


def fig3_distributions(multiplexer: Multiplexer) -> pd.DataFrame:
    """Fig. 3: each interval's probability, for three σ and for uniform intervals."""
    intervals = pd.DataFrame({"interval_ms": multiplexer.intervals})
    distributions = {
        sigma: intervals.assign(probability=multiplexer.probabilities(sigma))
        for sigma in (0.8, PROPOSED_SIGMA, 1.6, UNIFORM)
    }
    return stack(distributions, "sigma")


def fig4_multiplexer(multiplexer: Multiplexer, seed: int) -> pd.DataFrame:
    """Fig. 4: the first conversions of the conventional scheme, and of the proposed one."""
    both = pd.concat(_conversions(multiplexer, sigma, seed) for sigma in (UNIFORM, PROPOSED_SIGMA))
    return both[both["time_ms"] < 20 * multiplexer.longest]


def fig5_nmse(sweep: pd.DataFrame) -> pd.DataFrame:
    """Fig. 5: the error and M against σ."""
    return _error_by_sigma(sweep[sweep["sigma"] < UNIFORM])


def fig6_against_uniform(sweep: pd.DataFrame) -> pd.DataFrame:
    """Fig. 6: the same for the σ that use every interval, with uniform intervals last."""
    return _error_by_sigma(sweep[sweep["sigma"] >= LEAST_USABLE_SIGMA])


def fig6_against_uniform_claimed(sweep: pd.DataFrame) -> pd.DataFrame:
    """The percent more error at the proposed σ, as its claim has it."""
    found = percent_more_error(sweep, PROPOSED_SIGMA, UNIFORM)
    return pd.DataFrame([{"dataset": found.dataset, "sigma": PROPOSED_SIGMA, **found.columns}])


def fig6_against_uniform_people(sweep: pd.DataFrame) -> pd.DataFrame:
    """Each person's percent, of which that is the mean."""
    return extra_recordings(sweep)


def fig7_series(multiplexer: Multiplexer, seed: int) -> pd.DataFrame:
    """Fig. 7: one frame's conversions at the proposed σ."""
    return _conversions(multiplexer, PROPOSED_SIGMA, seed)


def table1_figure_of_merit(multiplexer: Multiplexer, printed: dict[str, Any]) -> pd.DataFrame:
    """Table 1: the paper's figures in fJ, and its third by two calculations."""
    merit = pd.Series(printed["table1"]).to_frame("paper")
    kept = multiplexer.expected_samples(PROPOSED_SIGMA) / multiplexer.expected_samples(UNIFORM)
    # Per unit of the uniform scheme's rate and steps, its power is its figure of merit.
    power = kept * merit.loc["Uniform intervals", "paper"]
    merit.loc["Normal intervals", "scaled_by_samples"] = power
    merit.loc["Normal intervals", "by_equation_5"] = figure_of_merit(power, 0, kept)
    return merit.reset_index(names="scheme")


def extra_recordings(every_sweep: pd.DataFrame) -> pd.DataFrame:
    """Each recording's error, under the conventional scheme and the proposed one."""
    errors = every_sweep.pivot_table("nmse", SUBJECT, "sigma")[[UNIFORM, PROPOSED_SIGMA]]
    table = errors.set_axis(["uniform", "normal"], axis=1).reset_index()
    return table.assign(percent_more=100 * (table["normal"] / table["uniform"] - 1))


def extra_controls(controls: pd.DataFrame) -> pd.DataFrame:
    """Each method's error under each clock, and how much of its spread is due to the schedules."""
    rows = []
    for (_, clock, method), group in controls.groupby(["order", "clock", "method"]):
        errors = group.pivot(index=[*SUBJECT, "frame"], columns="seed", values="nmse")
        rows.append(
            {"clock": clock, "method": method, "samples": group["samples"].mean()}
            | mean_estimate(errors.mean(axis=1), people_of(errors)).columns
            | spread_by_cause(errors, "frames", "schedules")
        )
    return pd.DataFrame(rows).assign(dataset=datasets_of(controls))


def extra_bsbl_settings(candidates: pd.DataFrame) -> pd.DataFrame:
    """Each recording's calibration error, by BSBL setting."""
    errors = candidates.pivot(index=SUBJECT, columns=["atoms", "block_size"], values="nmse")
    errors.columns = [f"{atoms} atoms, blocks of {size}" for atoms, size in errors]
    return errors.round(3).reset_index()


def _error_by_sigma(sweep: pd.DataFrame) -> pd.DataFrame:
    """Means over people, and the standard error over seeds, as in the paper."""
    in_order = sweep.sort_values([*SUBJECT, "frame"])  # so that chunks cannot change a sum
    by_person = in_order.groupby(["sigma", "seed", *SUBJECT])[["samples", "nmse"]].mean()
    by_seed = by_person.groupby(["sigma", "seed"]).mean().groupby("sigma")
    curve = by_seed.mean().assign(nmse_se=by_seed["nmse"].sem())
    return curve.reset_index().assign(dataset=datasets_of(sweep))


def _conversions(multiplexer: Multiplexer, sigma: float, seed: int) -> pd.DataFrame:
    schedule = multiplexer.schedule(sigma, schedule_rng(seed, 0))
    block = np.arange(len(schedule.ticks)) // multiplexer.channels
    return pd.DataFrame(
        {
            "sigma": sigma,
            "time_ms": schedule.ticks,
            "channel": schedule.channels + 1,
            "block": block,
        }
    )
