"""The data of Figs. 1 and 2."""

import numpy as np
import pandas as pd

from leaneeg.data.labels import tidy_labels
from leaneeg.data.positions import standard_positions
from leaneeg.data.spellers.flashes import MATRIX
from leaneeg.data.spellers.wadsworth import CHANNELS_64
from leaneeg.headmodel.sensors import seen_from_above, unit
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

begin(snakemake)
cells = [
    (row, column, letter)
    for row, letters in enumerate(MATRIX)
    for column, letter in enumerate(letters)
]
write_table(
    pd.DataFrame(cells, columns=["row", "column", "label"]), snakemake.output.matrix, dataset=THEORY
)

ideal = standard_positions("spherical_1005")
used = tidy_labels(snakemake.params.krusienski["channels"])
names = [name for name in dict.fromkeys([*CHANNELS_64, *used]) if name in ideal]
x, y = seen_from_above(unit(np.array([ideal[name] for name in names]))).T
montage = pd.DataFrame({"electrode": names, "x": x, "y": y, "used": np.isin(names, used)})
write_table(montage, snakemake.output.montage, dataset=THEORY)
