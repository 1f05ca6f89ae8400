"""The lower bound on a dipole's localisation error (Grover and Venkatesh, Theorem 2)."""

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import InputError
from leaneeg.headmodel.dipoles import legendre_coefficients
from leaneeg.headmodel.shells import HeadModel, propagate
from leaneeg.headmodel.spectra import DEGREES

#: ∫P_l² is this over 2l + 1: along a meridian, as printed, or over the sphere, as Y_lm needs.
NORMALISATIONS = {"printed": 2.0, "orthonormal": 4 * np.pi}


def dipole_power(head: HeadModel, depth: float, normalisation: str = "printed") -> FloatArray:
    """p_l, the scalp power in each degree, of a dipole ``depth`` below the brain's surface."""
    series = legendre_coefficients(head, head.radii[0] - depth)
    return series**2 * NORMALISATIONS[normalisation] / (2 * DEGREES + 1)


def brain_noise(head: HeadModel, radius: float) -> FloatArray:
    """Scalp power in one harmonic of each degree, for a white potential of power 1 at ``radius``.

    The brain outside that radius is one more shell. Degree 0 is left out: no source makes it.
    """
    if not 0 < radius < head.radii[0]:
        raise InputError(f"Noise at radius {radius:g} is outside the brain ({head.radii[0]:g}).")
    nested = HeadModel((radius, *head.radii), (head.conductivities[0], *head.conductivities))
    return propagate(nested, DEGREES)[0] ** 2 * (DEGREES > 0)


def capacity(power: FloatArray, noise: FloatArray | float) -> float:
    """The bits that the scalp can carry about the dipole (equation 13)."""
    orders = 2 * DEGREES + 1
    return float(np.sum(orders / 2 * np.log2(1 + power / (orders * noise))))


def error_bound(head: HeadModel, bits: float) -> float:
    """√D, the least root-mean-square error of any estimator, in the radii's unit (equation 8)."""
    volume = 4 / 3 * np.pi * head.radii[0] ** 3
    return float(np.sqrt(3 / (2 * np.pi * np.e)) * volume ** (1 / 3) * 2 ** (-bits / 3))
