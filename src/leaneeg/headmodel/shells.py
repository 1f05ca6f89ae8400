"""The N-sphere head and its spatial transfer function (Grover and Venkatesh, Theorem 1).

The printed recursion carries coefficients whose powers overflow at high degree. This one
carries, from the scalp inwards, the admittance Y = −σ·r·(∂Φ/∂r)/Φ, which is continuous across
every boundary. Only powers of ratios below one appear, so it is stable at any degree.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from leaneeg.arrays import FloatArray, as_floats
from leaneeg.errors import InputError


@dataclass(frozen=True)
class HeadModel:
    """Concentric shells, from the brain outwards.

    Parameters
    ----------
    radii : sequence of float, shape (shells,)
        Each shell's outer radius, increasing, in any one unit of length.
    conductivities : sequence of float, shape (shells,)
        Each shell's conductivity, in any one unit, such as S/m.
    """

    radii: Sequence[float]
    conductivities: Sequence[float]

    def __post_init__(self) -> None:
        for name in ("radii", "conductivities"):
            values = as_floats(name, getattr(self, name))
            all_positive = (np.isfinite(values) & (values > 0)).all()
            if values.ndim != 1 or not values.size or not all_positive:
                raise InputError(f"The {name} are {values}. Give one positive number a shell.")
            object.__setattr__(self, name, tuple(values.tolist()))
        if len(self.radii) != len(self.conductivities):
            raise InputError(
                f"There are {len(self.radii)} radii and {len(self.conductivities)} conductivities. "
                "Give one of each a shell."
            )
        if (np.diff(self.radii) <= 0).any():
            raise InputError(
                f"The radii {self.radii} are out of order. Give them increasing, brain first."
            )

    def transfer(self, degrees: ArrayLike) -> FloatArray:
        """H(l): the scalp's potential over the brain's, for spherical harmonic degree l.

        Parameters
        ----------
        degrees : array of int, any shape
            The degrees l, from 0.

        Returns
        -------
        transfer : array, shaped as ``degrees``
            A ratio of potentials, with no unit.
        """
        return propagate(self, degrees)[0]


def propagate(head: HeadModel, degrees: ArrayLike) -> tuple[FloatArray, FloatArray]:
    """H(l), and the outer shells' admittance at the brain, each like ``degrees``."""
    degree = as_floats("degrees", degrees)
    if not (np.isfinite(degree) & (degree >= 0) & (degree == np.round(degree))).all():
        raise InputError("Degrees of spherical harmonics are whole numbers from 0.")
    transfer = np.ones_like(degree)
    admittance = np.zeros_like(degree)  # no current leaves the scalp
    for shell in range(len(head.radii) - 1, 0, -1):
        sigma, ratio = head.conductivities[shell], head.radii[shell - 1] / head.radii[shell]
        # Within the shell, Φ ∝ growing·(r/r_s)^l + decaying·(r_s/r)^(l+1), and Φ(r_s) = 1.
        growing = (degree + 1 - admittance / sigma) / (2 * degree + 1)
        decaying = (degree + admittance / sigma) / (2 * degree + 1)
        inner = growing * ratio ** (2 * degree + 1)
        transfer = transfer * ratio ** (degree + 1) / (inner + decaying)
        admittance = sigma * ((degree + 1) * decaying - degree * inner) / (inner + decaying)
    return transfer, admittance


def approximate_transfer(head: HeadModel, degrees: ArrayLike) -> FloatArray:
    """The limit of H(l) at high degree (Corollary 1)."""
    sigma = np.array([*head.conductivities[1:], 0.0])
    gain = np.prod(2 * sigma[:-1] / (sigma[1:] + sigma[:-1]))
    return gain * (head.radii[0] / head.radii[-1]) ** (np.asarray(degrees) + 1.0)


def printed_transfer(head: HeadModel, degrees: ArrayLike) -> FloatArray:
    """H(l) by Theorem 1 as printed, with ζ where its proof has ζ/(l+1). It shows the erratum."""
    degree = np.asarray(degrees, float)
    gamma, transfer = degree / (degree + 1), np.ones_like(degree)
    for shell in range(len(head.radii) - 1, 0, -1):
        ratio = head.radii[shell - 1] / head.radii[shell]
        growing, decaying = ratio**degree, gamma * ratio ** -(degree + 1)
        transfer = transfer * (1 + gamma) / (growing + decaying)
        zeta = (degree * growing - (degree + 1) * decaying) / (growing + decaying)
        contrast = head.conductivities[shell - 1] / head.conductivities[shell]
        gamma = (degree / (degree + 1) * contrast - zeta) / (contrast + zeta)
    return transfer


def head_with(settings: Mapping[str, Any], radii: str, skull_ratio: float) -> HeadModel:
    """The four shells, with the radii of Grover and Venkatesh's text ("A") or Fig. 4 ("B")."""
    key = {"A": "radii_cm", "B": "other_radii_cm"}[radii]
    return four_shell_head(settings, radii_cm=settings[key], skull_ratio=skull_ratio)


def four_shell_head(settings: Mapping[str, Any], **changes: Any) -> HeadModel:
    """Brain, cerebrospinal fluid, skull and scalp, from the config's ``head`` and ``changes``."""
    head = {**settings, **changes}
    return HeadModel(
        head["radii_cm"], (1.0, head["csf_conductivity"], 1 / head["skull_ratio"], 1.0)
    )
