"""The data of Figs. 1, 2, 3, 9 and 12."""

import numpy as np
import pandas as pd
from scipy.special import sph_harm_y

from leaneeg.frontend.trees import row_trees
from leaneeg.headmodel.sensors import icosahedral_grid, nearest_angles
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
head, output = four_shell_head(snakemake.params.head), snakemake.output

angles = np.linspace(0, 2 * np.pi, 721)
waves = [
    pd.DataFrame(
        {
            "degree": degree,
            "angle": angles,
            "brain": np.cos(degree * angles),
            "scalp": head.transfer(degree) * np.cos(degree * angles),
        }
    )
    for degree in (3, 16)
]
write_table(pd.concat(waves), output.waves, dataset=THEORY)

polar, azimuth = np.radians(np.mgrid[0:181:6, -90:91:6].reshape(2, -1))
harmonics = [
    pd.DataFrame(
        {
            "degree": degree,
            "order": order,
            "polar": polar,
            "azimuth": azimuth,
            "real_part": sph_harm_y(degree, order, polar, azimuth).real,
        }
    )
    for degree in range(5)
    for order in range(degree + 1)
]
write_table(pd.concat(harmonics), output.harmonics, dataset=THEORY)

shells = {
    "shell": ["Brain", "Cerebrospinal fluid", "Skull", "Scalp"],
    "radius_cm": head.radii,
    "conductivity": head.conductivities,
}
write_table(pd.DataFrame(shells), output.shells, dataset=THEORY)

grids = {
    count: icosahedral_grid(count)
    for count in (10 * f**2 + 2 for f in (2, 3, 4, 5, 7, 9, 11, 14, 18, 21, 25, 32))
}
spacing = [
    (count, *pd.Series(10 * head.radii[-1] * nearest_angles(grid)).agg(["min", "mean", "max"]))
    for count, grid in grids.items()
]
write_table(
    pd.DataFrame(spacing, columns=["sensors", "least_mm", "mean_mm", "most_mm"]),
    output.spacing,
    dataset=THEORY,
)
points = [
    pd.DataFrame(grids[count], columns=["x", "y", "z"]).assign(sensors=count) for count in (92, 492)
]
write_table(pd.concat(points), output.grids, dataset=THEORY)

trees = [
    pd.DataFrame(
        {
            "referencing": name,
            "node": tree.order + 1,
            "parent": tree.parents + 1,
            "level": tree.along_paths(np.ones(15)),
        }
    )
    for name, tree in row_trees(15).items()
]
write_table(pd.concat(trees), output.trees, dataset=THEORY)
