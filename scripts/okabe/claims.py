"""Measure Okabe et al.'s claims."""

from leaneeg.frontend.multiplexer import PROPOSED_SIGMA, UNIFORM, Multiplexer
from leaneeg.reporting.intervals import Estimate, crossed_mean_draws
from leaneeg.workflow.judging import Judging

job = Judging(snakemake)
multiplexer = Multiplexer(*snakemake.params.multiplexer)
sigmas = {"m_uniform": UNIFORM, "m_sigma_0_3": 0.3, "m_sigma_1_2": PROPOSED_SIGMA}
found = {name: Estimate(multiplexer.expected_samples(sigma)) for name, sigma in sigmas.items()}
found["sample_saving"] = Estimate(100 * (1 - found["m_sigma_1_2"].value / found["m_uniform"].value))
conversions = multiplexer.channels * multiplexer.expected_samples(0.8)
found["narrow_interval_vanishes"] = Estimate(conversions * multiplexer.probabilities(0.8)[0])
found["fom"] = Estimate(
    job.table("merit").set_index("scheme")["scaled_by_samples"]["Normal intervals"]
)

errors = (
    job.table("sweep")
    .pivot(index=["subject", "frame"], columns=["sigma", "seed"], values="nmse")
    .sort_index(axis=1)
)
subjects = errors.index.get_level_values("subject")
draws = {
    sigma: crossed_mean_draws(errors[sigma].to_numpy(), subjects)
    for sigma in (0.1, PROPOSED_SIGMA, 3.9, UNIFORM)
}
found["error_rises_as_m_falls"] = Estimate.from_draws(100 * (draws[0.1] / draws[3.9] - 1))
found["same_error"] = Estimate.from_draws(100 * (draws[PROPOSED_SIGMA] / draws[UNIFORM] - 1))
job.write(found)
