"""Reconstruct each source at one depth, in each condition."""

from itertools import product

import numpy as np
import pandas as pd

from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.dipoles import dipole_grid
from leaneeg.headmodel.localisation import pick_sources, point_spread_width
from leaneeg.progress import tracked
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
settings, seed = snakemake.params.grover, snakemake.params.seed
n_sensors, depth = int(snakemake.wildcards.sensors), float(snakemake.wildcards.depth)
head = HeadModel(settings["psf_radii_cm"], settings["psf_conductivities"])
field, dipoles = np.load(snakemake.input[0]), dipole_grid(head, settings["dipole_spacing_cm"])
(sources,) = pick_sources(
    dipoles, head.radii[0], [depth], settings["psf_sources"], np.random.default_rng(seed)
)

# A source's field has length 1.
noise_sd = 10 ** (-settings["psf_snr_db"] / 20) / np.sqrt(n_sensors)
conditions = {
    "paper": (settings["penalty"], 0),
    "weak": (settings["weak_penalty"], 0),
    "noisy": (settings["penalty"], noise_sd),
}
rows = []
for number, name in tracked(
    list(product(range(len(sources)), conditions)), f"{n_sensors} sensors, {depth:g} cm deep"
):
    penalty, sd = conditions[name]
    noise = sd * np.random.default_rng([seed, number]).standard_normal(len(field))
    width = point_spread_width(
        field, dipoles, sources[number], penalty, settings["l1_ratio"], noise
    )
    rows.append(
        {
            "condition": name,
            "penalty": penalty,
            "snr_db": settings["psf_snr_db"] if sd else np.inf,
            "source": number,
            "width_cm": width,
        }
    )
write_table(
    pd.DataFrame(rows), snakemake.output[0], dataset=THEORY, sensors=n_sensors, depth_cm=depth
)
