"""A tree on the real positions, and what three trees cost on the real signals."""

from pathlib import Path

import numpy as np
import pandas as pd

from leaneeg.data.scalp import Scalp
from leaneeg.frontend.tree_bits import compare_referencing
from leaneeg.frontend.trees import hierarchical_tree
from leaneeg.headmodel.sensors import seen_from_above
from leaneeg.reporting.tables import write_table
from leaneeg.workflow.job import begin

#: Seconds are dealt in turn to training and to test, up to this many of each.
MOST_SECONDS = 60

begin(snakemake)
scalp, (columns,) = Scalp.load(Path(snakemake.input[0])), snakemake.params.columns

tree = hierarchical_tree(scalp.directions, [1, max(2, len(scalp.names) // 7 - 1)])
x, y = seen_from_above(scalp.directions).T
level = tree.along_paths(np.ones(len(x))).astype(int) - 1
nodes = pd.DataFrame(
    {"electrode": scalp.names, "x": x, "y": y, "parent": tree.parents, "level": level}
)
write_table(nodes, snakemake.output.tree, **columns)

training, test = scalp.alternate_seconds(MOST_SECONDS)
errors = np.median(training.std(axis=1)) * 2 ** -np.arange(2, 9.1, 0.5)
costs = compare_referencing(scalp.directions, 1e6 * training, 1e6 * test, 1e6 * errors)
costs = costs.rename(
    columns={"predicted_error": "predicted_error_uv", "worst_error": "worst_error_uv"}
)
write_table(costs, snakemake.output.bits, **columns, channels=len(x))
