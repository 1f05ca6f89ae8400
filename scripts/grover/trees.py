"""How trees scale on a random walk, and the best symmetric trees in the head model."""

from functools import partial

import numpy as np
import pandas as pd

from leaneeg.frontend.tree_bits import random_walk_bits
from leaneeg.frontend.tree_search import (
    ENERGY_EXPONENTS,
    allocate_bits,
    best_symmetric_tree,
    bit_saving,
    energy_saving,
)
from leaneeg.headmodel.shells import four_shell_head
from leaneeg.headmodel.spectra import scalp_correlation
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

#: The error that each sensor of the unit-step walk may have.
WALK_ERROR = 0.1

begin(snakemake)
settings = snakemake.params.grover
scaling = [
    (count, *cost)
    for count in (2 ** np.arange(2, 15)).tolist()
    for cost in random_walk_bits(count - 1, WALK_ERROR).items()
]
write_table(
    pd.DataFrame(scaling, columns=["sensors", "referencing", "bits_a_sensor"]),
    snakemake.output.scaling,
    dataset=THEORY,
)

correlation, levels = (
    partial(scalp_correlation, four_shell_head(snakemake.params.head)),
    settings["tree_levels"],
)
rows = []
for model, exponent in ENERGY_EXPONENTS.items():
    each = 2 ** (exponent * settings["tree_budget_bits"])
    counts = sorted({*settings["tree_sensors"], sum(levels)})
    trees = [
        ("best", best_symmetric_tree(count, count * each, correlation, exponent))
        for count in counts
    ]
    trees.append(("paper's", allocate_bits(levels, sum(levels) * each, correlation, exponent)))
    rows += [
        {
            "energy_model": model,
            "tree": name,
            "sensors": sum(tree.levels),
            "levels": " / ".join(map(str, tree.levels)),
            "bits": " / ".join(f"{bits:.1f}" for bits in tree.bits),
            "mean_bits_saved": bit_saving(tree),
            "energy_saving": energy_saving(tree, exponent),
        }
        for name, tree in trees
    ]
write_table(pd.DataFrame(rows), snakemake.output.search, dataset=THEORY)
