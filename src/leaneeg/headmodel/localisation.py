"""The point-spread width of elastic-net source localisation (Grover and Venkatesh, Fig. 8)."""

from collections.abc import Sequence

import numpy as np
from scipy.linalg import eigh

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.errors import InputError
from leaneeg.headmodel.dipoles import lead_field
from leaneeg.headmodel.elastic_net import elastic_net
from leaneeg.headmodel.sensors import unit
from leaneeg.headmodel.shells import HeadModel

#: Sensor patterns whose energy is below this share of the penalty cannot move the solution.
NEGLIGIBLE_ENERGY = 1e-4


def unit_lead_field(head: HeadModel, sensors: FloatArray, dipoles: FloatArray) -> FloatArray:
    """The lead field with columns of length one, so that the penalty favours no depth."""
    field = lead_field(head, sensors, dipoles)
    field /= np.sqrt(np.einsum("sd,sd->d", field, field))
    return field


def reduce_rank(field: FloatArray, least_penalty: float) -> FloatArray:
    """The lead field in a basis of only those sensor patterns that matter at this penalty.

    The basis is orthonormal, so white sensor noise stays white and of the same variance.
    """
    energies, patterns = eigh(field @ field.T, overwrite_a=True, driver="evr")
    return (field.T @ patterns[:, energies > NEGLIGIBLE_ENERGY * least_penalty]).T


def pick_sources(
    dipoles: FloatArray,
    brain_radius: float,
    depths: Sequence[float],
    n_each: int,
    rng: np.random.Generator,
) -> IntArray:
    """The grid points nearest to each depth, along the same random rays: (depths, n_each)."""
    if outside := [depth for depth in depths if not 0 < depth < brain_radius]:
        raise InputError(
            f"A source {outside[0]:g} cm deep is outside the brain. "
            f"Give depths from 0 to {brain_radius:g}."
        )
    rays, radii = unit(rng.standard_normal((n_each, 3))), np.linalg.norm(dipoles, axis=1)
    misses = [
        # The depth is what is plotted, so a miss in depth counts far more than one sideways.
        np.linalg.norm(dipoles - radius * rays[:, None], axis=2) + 10 * np.abs(radii - radius)
        for radius in brain_radius - np.asarray(depths)
    ]
    return np.array([miss.argmin(axis=1) for miss in misses])


def point_spread_width(
    field: FloatArray,
    dipoles: FloatArray,
    source: int,
    penalty: float,
    l1_ratio: float,
    noise: FloatArray | float = 0.0,
) -> float:
    """The distance from the source beyond which its reconstruction is below 1/e of its peak."""
    amplitude = np.abs(elastic_net(field, field[:, source] + noise, penalty, l1_ratio))
    if not amplitude.any():
        raise InputError(f"A penalty of {penalty:g} leaves no source. Give a smaller one.")
    spread = dipoles[amplitude >= amplitude.max() / np.e]
    return float(np.linalg.norm(spread - dipoles[source], axis=1).max())
