"""The data of Figs. 10 and 11."""

from itertools import product

import numpy as np
import pandas as pd

from leaneeg.headmodel.bounds import (
    NORMALISATIONS,
    brain_noise,
    capacity,
    dipole_power,
    error_bound,
)
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
head, settings = four_shell_head(snakemake.params.head), snakemake.params.grover
depths, floor = np.arange(0.25, head.radii[0] - 0.5, 0.25), settings["sensor_noise"]

white, brain = [], []
for depth, normalisation in product(depths, NORMALISATIONS):
    power = dipole_power(head, depth, normalisation)
    for level in (1, 2, 4, 8):
        bits = capacity(power, level * floor)
        white.append(
            {
                "normalisation": normalisation,
                "noise": level,
                "depth_cm": depth,
                "capacity_bits": bits,
                "bound_cm": error_bound(head, bits),
            }
        )
for radius, depth in product(settings["noise_radii_cm"], depths):
    power, spectrum = dipole_power(head, depth), brain_noise(head, radius)
    for strength in (0, 0.5, 1, 2, 4):
        bits = capacity(power, 8 * floor + strength * spectrum)
        brain.append(
            {
                "noise_radius_cm": radius,
                "noise": strength,
                "depth_cm": depth,
                "capacity_bits": bits,
                "bound_cm": error_bound(head, bits),
            }
        )
write_table(pd.DataFrame(white), snakemake.output.white, dataset=THEORY)
write_table(pd.DataFrame(brain), snakemake.output.brain, dataset=THEORY)
