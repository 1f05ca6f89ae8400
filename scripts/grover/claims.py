"""Measure Grover and Venkatesh's claims."""

import numpy as np

from leaneeg.frontend.pairs import gaussian_bit_saving
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.headmodel.spectra import nyquist_degree, scalp_correlation
from leaneeg.reporting.intervals import Estimate, mean_draws
from leaneeg.workflow.judging import Judging

job = Judging(snakemake)
head, share = snakemake.params.head, snakemake.params.grover["energy_share"]
found = {
    f"nyquist_{ratio}": Estimate(nyquist_degree(four_shell_head(head, skull_ratio=ratio), share))
    for ratio in (15, 30)
}
found["nyquist_exceeds_128"] = Estimate(found["nyquist_15"].value ** 2)
highest = job.table("approximation").query("radii == 'A'").iloc[-1]
found["approximation_converges"] = Estimate(highest["approximate"] / highest["exact"])

for name, condition in (("psf_narrows", "paper"), ("psf_narrows_weak_penalty", "weak")):
    widths = (
        job.table("widths")
        .query(f"condition == '{condition}'")
        .pivot(index="source", columns=["sensors", "depth_cm"], values="width_cm")
    )
    counts = widths.columns.get_level_values("sensors")
    fewest, most = mean_draws(widths[counts.min()]), mean_draws(widths[counts.max()])
    found[name] = Estimate.from_draws((100 * (1 - most / fewest)).min(axis=1).round(6))
found["spacing_10k"] = Estimate(job.table("spacing").set_index("sensors")["mean_mm"][10242])

white = (
    job.table("white")
    .query("normalisation == 'printed'")
    .pivot(index="depth_cm", columns="noise", values="bound_cm")
    .to_numpy()
)
found["bound_grows_with_depth"] = Estimate((white[1:] / white[:-1]).min())
found["bound_falls_with_noise"] = Estimate((white[:, 1:] / white[:, :-1]).min())
deep = job.table("brain").query("noise_radius_cm == noise_radius_cm.min() and depth_cm <= 1")
found["deep_noise_spares_shallow_sources"] = Estimate(
    deep.groupby("depth_cm")["bound_cm"].agg(np.ptp).max()
)

growth = (
    job.table("scaling")
    .pivot(index="sensors", columns="referencing", values="bits_a_sensor")
    .diff()
    .iloc[-1]
)
found["hierarchy_is_linear"] = Estimate(growth["hierarchical"])
found["others_are_n_log_n"] = Estimate(growth[["global", "sequential"]].min())

found["tree_bit_saving"] = Estimate(
    float(gaussian_bit_saving(scalp_correlation(four_shell_head(head), 0.031)))
)
trees = job.table("search")
trees = trees[trees["sensors"].isin(trees.loc[trees["tree"] != "best", "sensors"])]
found["tree_mean_bit_saving"] = Estimate(trees["mean_bits_saved"].max())
energy = trees[trees["tree"] == "best"].set_index("energy_model")["energy_saving"]
found["tree_energy_saving"] = Estimate.spanning(energy["first-order sigma-delta"], energy)
job.write(found)
