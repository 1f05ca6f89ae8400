"""Theorem 2 in numbers: the least localisation error, for Figs. 10 and 11."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.bounds import (
    NORMALISATIONS,
    brain_noise,
    capacity,
    dipole_power,
    error_bound,
)
from leaneeg.headmodel.shells import four_shell_head

#: Multiples of σ₀². Fig. 11 has the last.
SENSOR_LEVELS = (1, 2, 4, 8)
#: Multiples of the dipole's power.
BRAIN_LEVELS = (0, 0.5, 1, 2, 4)


def fig10_white_noise(head: dict[str, Any], sensor_noise: float) -> pd.DataFrame:
    """Fig. 10: the bound under white sensor noise, in both normalisations."""
    model, rows = four_shell_head(head), []
    for depth, normalisation in product(_depths(model), NORMALISATIONS):
        power = dipole_power(model, depth, normalisation)
        rows += [
            {"normalisation": normalisation, "noise": level, "depth_cm": depth}
            | _bound(model, power, level * sensor_noise)
            for level in SENSOR_LEVELS
        ]
    return pd.DataFrame(rows)


def fig11_brain_noise(
    head: dict[str, Any], sensor_noise: float, noise_radii_cm: list[float]
) -> pd.DataFrame:
    """Fig. 11: the bound with a white source of noise inside the brain as well."""
    model, floor, rows = four_shell_head(head), SENSOR_LEVELS[-1] * sensor_noise, []
    for radius, depth in product(noise_radii_cm, _depths(model)):
        power, spectrum = dipole_power(model, depth), brain_noise(model, radius)
        rows += [
            {"noise_radius_cm": radius, "noise": level, "depth_cm": depth}
            | _bound(model, power, floor + level * spectrum)
            for level in BRAIN_LEVELS
        ]
    return pd.DataFrame(rows)


def _depths(model: HeadModel) -> list[float]:
    return [float(depth) for depth in np.arange(0.25, model.radii[0] - 0.5, 0.25)]


def _bound(model: HeadModel, power: FloatArray, noise: FloatArray | float) -> dict[str, float]:
    bits = capacity(power, noise)
    return {"capacity_bits": bits, "bound_cm": error_bound(model, bits)}
