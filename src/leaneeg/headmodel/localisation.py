"""The point-spread width of elastic-net source localisation (Grover and Venkatesh, Fig. 8)."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cache

import numpy as np
import scipy

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.errors import InputError
from leaneeg.headmodel.dipoles import lead_field
from leaneeg.headmodel.elastic_net import elastic_net
from leaneeg.headmodel.sensors import unit
from leaneeg.headmodel.shells import HeadModel

#: Sensor patterns whose energy is below this share of the penalty cannot move the solution.
NEGLIGIBLE_ENERGY = 1e-4
#: MATLAB's path, as multiples of its last penalty, and the share of a signal that ends it early.
PATH = np.geomspace(1000, 1, 50)
UNEXPLAINED = 1e-3


def unit_lead_field(head: HeadModel, sensors: FloatArray, dipoles: FloatArray) -> FloatArray:
    """The lead field with columns of length one, so that the penalty favours no depth."""
    field = lead_field(head, sensors, dipoles)
    field /= np.sqrt(np.einsum("sd,sd->d", field, field))
    return field


def reduce_rank(field: FloatArray, least_penalty: float) -> FloatArray:
    """The lead field in a basis of only those sensor patterns that matter at this penalty.

    The basis is orthonormal, so white sensor noise stays white and of the same variance.
    """
    energies, patterns = scipy.linalg.eigh(field @ field.T, overwrite_a=True, driver="evr")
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


def matlab_lasso(
    field: FloatArray, target: FloatArray, penalty: float, l1_ratio: float, n_sensors: int
) -> FloatArray:
    """MATLAB's elastic net, for a unit-norm target and columns that were seen by ``n_sensors``.

    MATLAB scales columns to unit variance, and divides the squared error by 2N. So its ridge falls
    with √N: ½‖y − Lx‖² + penalty·(l1_ratio·‖x‖₁ + ½(1 − l1_ratio)/√N·‖x‖²).
    """
    l1, l2 = penalty * l1_ratio, penalty * (1 - l1_ratio) / np.sqrt(n_sensors)
    return elastic_net(field, target, l1 + l2, l1 / (l1 + l2))


def matlab_path(
    field: FloatArray,
    target: FloatArray,
    penalty: float,
    l1_ratio: float,
    n_sensors: int,
    guess: int | None = None,
) -> tuple[FloatArray, int]:
    """The first solution on the path down to ``penalty`` that explains the target, or the last.

    Its step comes with it. Given that of a like source as a ``guess``, it is found sooner.
    """

    @cache
    def solution(step: int) -> FloatArray:
        return matlab_lasso(field, target, penalty * PATH[step], l1_ratio, n_sensors)

    def stops(step: int) -> bool:
        unexplained = np.square(target - field @ solution(step)).sum()
        return bool(step == len(PATH) - 1 or unexplained < UNEXPLAINED * target @ target)

    step = bisect_left(range(len(PATH) - 1), True, key=stops) if guess is None else guess
    while not stops(step):
        step += 1
    while step and stops(step - 1):
        step -= 1
    return solution(step), step


def point_spread_width(amplitudes: FloatArray, dipoles: FloatArray, source: int) -> float:
    """The distance from the source beyond which its reconstruction is below 1/e of its peak."""
    if not amplitudes.any():
        raise InputError("The penalty leaves no source. Give a smaller one.")
    spread = dipoles[np.abs(amplitudes) >= np.abs(amplitudes).max() / np.e]
    return float(np.linalg.norm(spread - dipoles[source], axis=1).max())
