"""What a spatially white cortex looks like on the scalp: energy, Nyquist rate and correlation."""

import numpy as np
from numpy.polynomial.legendre import legval
from numpy.typing import ArrayLike

from leaneeg.arrays import FloatArray
from leaneeg.headmodel.shells import HeadModel

#: Sums over degree stop here. For a human head, the terms have long since vanished.
DEGREES = np.arange(2001)


def degree_energy(head: HeadModel) -> FloatArray:
    """(2l + 1)·H(l)², the energy of all orders of each degree in `DEGREES`."""
    return (2 * DEGREES + 1) * head.transfer(DEGREES) ** 2


def energy_below(head: HeadModel) -> FloatArray:
    """The share of the energy in the degrees below each l0 in `DEGREES` (equation 6)."""
    energy = degree_energy(head)
    return (np.cumsum(energy) - energy) / energy.sum()


def nyquist_degree(head: HeadModel, share: float) -> int:
    """The least l0 whose lower degrees hold ``share`` of the energy. It needs l0² sensors."""
    return int(np.searchsorted(energy_below(head), share))


def scalp_correlation(head: HeadModel, angles: ArrayLike, count_orders: bool = True) -> FloatArray:
    """The correlation of two points ``angles`` radians apart, by the addition theorem.

    Without ``count_orders`` each degree is weighted as one harmonic, not 2l + 1. That is wrong,
    and serves to trace where a published figure may come from.
    """
    energy = degree_energy(head) / (1 if count_orders else 2 * DEGREES + 1)
    energy = energy[: np.flatnonzero(energy > 1e-18 * energy[0])[-1] + 1]
    return np.asarray(legval(np.cos(angles), energy / energy.sum()))
