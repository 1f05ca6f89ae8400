"""How each claim of claims.yaml is measured."""

from typing import Any

import numpy as np
import pandas as pd

from leaneeg.frontend.pairs import gaussian_bit_saving
from leaneeg.headmodel.shells import approximate_transfer, four_shell_head
from leaneeg.headmodel.spectra import nyquist_degree, scalp_correlation
from leaneeg.reporting.intervals import Estimate, mean_draws

LEAF_ANGLE_RAD = 0.031
#: A source this near to the brain's surface is shallow.
SHALLOW_CM = 1


def nyquist(head: dict[str, Any], energy_share: float, skull_ratio: float) -> Estimate:
    """Fig. 6: the least l₀ whose lower degrees hold the energy."""
    return Estimate(nyquist_degree(four_shell_head(head, skull_ratio=skull_ratio), energy_share))


def nyquist_exceeds_128(head: dict[str, Any], energy_share: float) -> Estimate:
    """Section III-A: l₀², for the paper's worst case of a skull ratio of 1/15."""
    return Estimate(nyquist(head, energy_share, 15).value ** 2)


def approximation_converges(head: dict[str, Any]) -> Estimate:
    """Corollary 1 over Theorem 1, at degree 2,000."""
    model = four_shell_head(head)
    return Estimate(float(approximate_transfer(model, 2000) / model.transfer(2000)))


def least_narrowing(widths: pd.DataFrame, condition: str) -> Estimate:
    """Fig. 8: the percent that most sensors gain on fewest, at the depth that gains least."""
    chosen = widths[widths["condition"] == condition]
    by_source = chosen.pivot(index="source", columns=["sensors", "depth_cm"], values="width_cm")
    fewest, most = (mean_draws(by_source[count]) for count in chosen["sensors"].agg(["min", "max"]))
    return Estimate.from_draws((100 * (1 - most / fewest)).min(axis=1).round(6))


def spacing_10k(spacing: pd.DataFrame) -> Estimate:
    """Fig. 9: the mean distance on the grid of 10,242 sensors, in mm."""
    return Estimate(spacing.set_index("sensors")["mean_mm"][10242])


def bound_grows_with_depth(white: pd.DataFrame) -> Estimate:
    """Fig. 10: the least ratio of the bound at one depth to that at the one above."""
    bounds = _depth_by_noise(white[white["normalisation"] == "printed"]).to_numpy()
    return Estimate((bounds[1:] / bounds[:-1]).min())


def bound_falls_with_noise(white: pd.DataFrame) -> Estimate:
    """Fig. 10: the least ratio of the bound to that with half the noise."""
    bounds = _depth_by_noise(white[white["normalisation"] == "printed"]).to_numpy()
    return Estimate((bounds[:, 1:] / bounds[:, :-1]).min())


def deep_noise_spares_shallow_sources(brain: pd.DataFrame) -> Estimate:
    """Fig. 11, left: the most that the deepest noise raises a shallow source's bound, in cm."""
    bounds = _depth_by_noise(brain[brain["noise_radius_cm"] == brain["noise_radius_cm"].min()])
    return Estimate(np.ptp(bounds.loc[:SHALLOW_CM].to_numpy(), axis=1).max())


def hierarchy_is_linear(scaling: pd.DataFrame) -> Estimate:
    """Section IV-B: the bits more that a hierarchy needs a sensor, when the sensors double."""
    return Estimate(_last_growth(scaling)["hierarchical"])


def others_are_n_log_n(scaling: pd.DataFrame) -> Estimate:
    """The same, for the better of global and sequential referencing."""
    return Estimate(_last_growth(scaling)[["global", "sequential"]].min())


def tree_bit_saving(head: dict[str, Any]) -> Estimate:
    """Section IV-B1: the Gaussian saving of a leaf 3 mm from its parent."""
    correlation = scalp_correlation(four_shell_head(head), LEAF_ANGLE_RAD)
    return Estimate(float(gaussian_bit_saving(correlation)))


def tree_mean_bit_saving(trees: pd.DataFrame) -> Estimate:
    """Section IV-B1: the most that any tree of the paper's size saves, on average."""
    return Estimate(_of_the_papers_size(trees)["mean_bits_saved"].max())


def tree_energy_saving(trees: pd.DataFrame) -> Estimate:
    """Section IV-B1: the energy of global referencing over that of the best tree."""
    best = _of_the_papers_size(trees).query("tree == 'best'")
    saving = best.set_index("energy_model")["energy_saving"]
    return Estimate.spanning(saving["first-order sigma-delta"], saving)


def _of_the_papers_size(trees: pd.DataFrame) -> pd.DataFrame:
    return trees[trees["sensors"].isin(trees.loc[trees["tree"] != "best", "sensors"])]


def _depth_by_noise(bounds: pd.DataFrame) -> pd.DataFrame:
    return bounds.pivot(index="depth_cm", columns="noise", values="bound_cm")


def _last_growth(scaling: pd.DataFrame) -> pd.Series:
    bits = scaling.pivot(index="sensors", columns="referencing", values="bits_a_sensor")
    return bits.iloc[-1] - bits.iloc[-2]
