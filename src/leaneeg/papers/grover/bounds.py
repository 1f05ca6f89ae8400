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
from leaneeg.headmodel.spectra import DEGREES
from leaneeg.reporting.tables import stack

#: Multiples of σ₀². Fig. 11 has the last.
SENSOR_LEVELS = (1, 2, 4, 8)
#: Multiples of the dipole's power.
BRAIN_LEVELS = (0, 0.5, 1, 2, 4)


def fig10_white_noise(head: dict[str, Any], sensor_noise: float) -> pd.DataFrame:
    """Fig. 10: the bound under white sensor noise, in both normalisations."""
    model = four_shell_head(head)
    bounds = {name: under_sensor_noise(model, sensor_noise, name) for name in NORMALISATIONS}
    return stack(bounds, "normalisation")


def fig11_brain_noise(
    head: dict[str, Any], sensor_noise: float, noise_radii_cm: list[float]
) -> pd.DataFrame:
    """Fig. 11: the bound with a white source of noise inside the brain as well."""
    model = four_shell_head(head)
    bounds = {
        r: under_brain_noise(model, sensor_noise, r, "printed", "harmonic") for r in noise_radii_cm
    }
    return stack(bounds, "noise_radius_cm")


def under_sensor_noise(model: HeadModel, sensor_noise: float, normalisation: str) -> pd.DataFrame:
    """The bound at each depth and each of `SENSOR_LEVELS`."""
    return _bounds(model, normalisation, {level: level * sensor_noise for level in SENSOR_LEVELS})


def under_brain_noise(
    model: HeadModel, sensor_noise: float, radius: float, normalisation: str, noise_scale: str
) -> pd.DataFrame:
    """The bound at each depth and each of `BRAIN_LEVELS`, for noise from one radius."""
    floor, spectrum = SENSOR_LEVELS[-1] * sensor_noise, brain_noise(model, radius)
    if noise_scale == "scalp":
        dipole = dipole_power(model, model.radii[0] - radius, normalisation)
        spectrum = spectrum * dipole.sum() / ((2 * DEGREES + 1) @ spectrum)
    return _bounds(
        model, normalisation, {level: floor + level * spectrum for level in BRAIN_LEVELS}
    )


def _bounds(
    model: HeadModel, normalisation: str, noises: dict[float, FloatArray | float]
) -> pd.DataFrame:
    depths = np.arange(0.25, model.radii[0] - 0.5, 0.25).tolist()
    powers, rows = {depth: dipole_power(model, depth, normalisation) for depth in depths}, []
    for depth, (level, noise) in product(depths, noises.items()):
        bits = capacity(powers[depth], noise)
        bound = {"capacity_bits": bits, "bound_cm": error_bound(model, bits)}
        rows.append({"noise": level, "depth_cm": depth} | bound)
    return pd.DataFrame(rows)
