"""Build one sensor grid's lead field."""

import numpy as np

from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.dipoles import dipole_grid
from leaneeg.headmodel.localisation import reduce_rank, unit_lead_field
from leaneeg.headmodel.sensors import icosahedral_grid
from leaneeg.workflow.job import begin

begin(snakemake)
settings = snakemake.params.grover
head = HeadModel(settings["psf_radii_cm"], settings["psf_conductivities"])
sensors, dipoles = (
    icosahedral_grid(int(snakemake.wildcards.sensors)),
    dipole_grid(head, settings["dipole_spacing_cm"]),
)
least_penalty = min(settings["penalty"], settings["weak_penalty"])
np.save(snakemake.output[0], reduce_rank(unit_lead_field(head, sensors, dipoles), least_penalty))
