"""Fig. 8's experiment: one dipole, reconstructed by the elastic net."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.dipoles import dipole_grid
from leaneeg.headmodel.localisation import (
    matlab_lasso,
    matlab_path,
    pick_sources,
    point_spread_width,
    reduce_rank,
    unit_lead_field,
)
from leaneeg.headmodel.sensors import icosahedral_grid
from leaneeg.progress import tracked
from leaneeg.reporting.tables import THEORY

#: The grids that have "a few hundred" sensors, and how many a tier must reach to judge from each.
FROM_HUNDREDS = {252: 1000, 492: 2000}


@dataclass(frozen=True)
class Setup:
    """The head, its grid of dipoles and the two penalties, as the config names them."""

    psf_radii_cm: list[float]
    psf_conductivities: list[float]
    dipole_spacing_cm: float
    penalty: float
    weak_penalty: float

    @cached_property
    def head(self) -> HeadModel:
        """The three shells of the authors' code."""
        return HeadModel(self.psf_radii_cm, self.psf_conductivities)

    @cached_property
    def dipoles(self) -> FloatArray:
        """Where a source can be: (dipoles, 3), in cm."""
        return dipole_grid(self.head, self.dipole_spacing_cm)

    def lead_field(self, n_sensors: int) -> FloatArray:
        """(patterns, dipoles), with only the sensor patterns that matter at either penalty."""
        field = unit_lead_field(self.head, icosahedral_grid(n_sensors), self.dipoles)
        return reduce_rank(field, min(self.penalty, self.weak_penalty) / np.sqrt(n_sensors))


def localise_sources(
    setup: Setup,
    field: FloatArray,
    n_sensors: int,
    depth_cm: float,
    l1_ratio: float,
    psf_snr_db: float,
    psf_sources: int,
    psf_variant_sources: int,
    seed: int,
) -> pd.DataFrame:
    """Each source's width with MATLAB's ``early`` stop, as in the paper.

    The first few also get the variants: the ``paper``'s last penalty, a ``weak`` one, and noise.
    """
    rng = np.random.default_rng(seed)
    (sources,) = pick_sources(setup.dipoles, setup.head.radii[0], [depth_cm], psf_sources, rng)
    variants = {
        "paper": (setup.penalty, np.inf),
        "weak": (setup.weak_penalty, np.inf),
        "noisy": (setup.penalty, psf_snr_db),
    }
    rows, step = [], None
    for number in tracked(range(psf_sources), f"{n_sensors} sensors, {depth_cm:g} cm deep"):
        signal = field[:, sources[number]]
        early, step = matlab_path(field, signal, setup.penalty, l1_ratio, n_sensors, step)
        estimates = {("early", setup.penalty, np.inf): early}
        for condition, (penalty, snr_db) in (
            variants.items() if number < psf_variant_sources else ()
        ):
            noise_sd = 10 ** (-snr_db / 20) / np.sqrt(n_sensors)  # a source's field has length 1
            noise = noise_sd * np.random.default_rng([seed, number]).standard_normal(len(field))
            solved = matlab_lasso(field, signal + noise, penalty, l1_ratio, n_sensors)
            estimates[condition, penalty, snr_db] = solved
        rows += [
            (number, *condition, point_spread_width(amplitudes, setup.dipoles, sources[number]))
            for condition, amplitudes in estimates.items()
        ]
    widths = pd.DataFrame(rows, columns=["source", "condition", "penalty", "snr_db", "width_cm"])
    return widths.assign(dataset=THEORY, sensors=n_sensors, depth_cm=depth_cm)
