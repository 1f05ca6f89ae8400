"""Measure Boring et al.'s claims."""

from dataclasses import replace

from leaneeg.frontend.tree_search import ENERGY_EXPONENTS
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.headmodel.spectra import scalp_correlation
from leaneeg.reporting.intervals import Estimate, subject_mean
from leaneeg.workflow.judging import Judging

#: A cap whose nearest pairs are farther apart than this cannot test the paper's 0.23 rad.
NEAR_RAD = 0.3
MEASURED = (
    "nearest_correlation",
    "spread_shrinks",
    "nearest_bit_saving",
    "regression_r2",
    "projected_bit_saving",
    "projected_bit_saving_p10",
    "mmse_gain",
)

job = Judging(snakemake)
draws = job.table("draws")
dense = bool(draws["nearest_angle"].max() <= NEAR_RAD)
found = {}
for name in MEASURED:
    estimate = subject_mean(
        draws.pivot(index=["dataset", "subject"], columns="draw", values=name).to_numpy()
    )
    found[name] = replace(estimate, comparable=dense or not name.startswith(("nearest", "mmse")))

found["theory_correlation"] = Estimate(
    float(scalp_correlation(four_shell_head(snakemake.params.head), 0.23))
)
found["leaf_share"] = Estimate(100 * 6**2 / (1 + 6 + 6**2))
ratios = {
    model: 1 / 7 + 6 / 7 * 2 ** (-3 * exponent) for model, exponent in ENERGY_EXPONENTS.items()
}
found["power_ratio"] = Estimate.spanning(ratios["first-order sigma-delta"], [*ratios.values()])
job.write(found)
