"""Whole referencing trees, on a recording's own electrodes and signals."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import scipy

from leaneeg.arrays import FloatArray
from leaneeg.frontend.tree_bits import best_hierarchy, tree_quantiser
from leaneeg.frontend.trees import Tree, global_tree, hierarchical_tree, sequential_tree
from leaneeg.headmodel.sensors import seen_from_above
from leaneeg.papers.boring.scalp import Scalp

#: Seconds are dealt in turn to training and to test, up to this many of each.
MOST_SECONDS = 60
#: The error of Fig. 1, as a share of the median channel's SD.
FIG1_ERROR = 0.01


def fig1_referencing_tree(scalp: Scalp) -> pd.DataFrame:
    """Fig. 1: three levels, with six electrodes in seven on the last.

    ``bits`` keep every channel's error under `FIG1_ERROR`. With a global reference it takes
    ``global_bits``.
    """
    training, _ = scalp.alternate_seconds(MOST_SECONDS)
    error = FIG1_ERROR * np.median(training.std(axis=1))
    tree = _three_levels(scalp.directions)
    x, y = seen_from_above(scalp.directions).T
    level = tree.along_paths(np.ones(len(x))).astype(int) - 1
    nodes = {"electrode": scalp.names, "x": x, "y": y, "parent": tree.parents, "level": level}
    trees = {"bits": tree, "global_bits": global_tree(len(x))}
    bits = {name: np.ravel(tree_quantiser(t, training, error).bits) for name, t in trees.items()}
    return pd.DataFrame(nodes | bits)


def _three_levels(positions: FloatArray) -> Tree:
    """A middle electrode that is nobody's nearest, as at a cap's rim, becomes a leaf itself."""
    n_middle = max(2, len(positions) // 7 - 1)
    tree = hierarchical_tree(positions, [1, n_middle])
    upper, leaves = np.split(tree.order, [1 + n_middle])
    has_children = np.isin(upper, tree.parents)
    kept, childless, parents = upper[has_children], upper[~has_children], tree.parents.copy()
    references = kept[1:] if len(kept) > 1 else kept
    leaves = np.concatenate([childless, leaves])
    nearest = scipy.spatial.KDTree(positions[references]).query(positions[leaves])[1]
    parents[leaves] = references[nearest]
    return Tree(parents, np.concatenate([kept, leaves]))


def extra_tree_bits(scalp: Scalp) -> pd.DataFrame:
    """What three trees cost, at errors from a quarter of the signal's SD to a 512th."""
    training, test = (1e6 * part for part in scalp.alternate_seconds(MOST_SECONDS))
    errors = np.median(training.std(axis=1)) * 2 ** -np.arange(2, 9.1, 0.5)
    costs = compare_referencing(scalp.directions, training, test, errors)
    costs.insert(0, "channels", len(scalp.names))
    return costs.rename(columns=lambda name: f"{name}_uv" if name.endswith("_error") else name)


def compare_referencing(
    positions: FloatArray, training: FloatArray, test: FloatArray, errors: Sequence[float]
) -> pd.DataFrame:
    """Difference, quantise and sum back ``test``, for each scheme and each intended error.

    Shapes and ranges come from ``training``. ``bits_saved`` is per channel, against global
    referencing at the same measured error.
    """
    trees = {
        "global": global_tree(len(positions)),
        "sequential": sequential_tree(positions),
        "hierarchical": best_hierarchy(positions, training),
    }
    rows = []
    for name, tree in trees.items():
        differences = tree.differences(test)
        for error in errors:
            quantiser = tree_quantiser(tree, training, error)
            rebuilt = tree.summed(quantiser(differences))
            rows.append(
                {
                    "referencing": name,
                    "levels": int(tree.along_paths(np.ones(len(positions))).max()),
                    "total_bits": int(np.sum(quantiser.bits)),
                    "predicted_error": error,
                    "worst_error": np.sqrt(np.square(rebuilt - test).mean(axis=1).max()),
                    "clipped_share": np.mean(np.abs(differences) > quantiser.high),
                }
            )
    table = pd.DataFrame(rows)
    plain = table[table["referencing"] == "global"].sort_values("worst_error")
    same_error = np.interp(
        np.log(table["worst_error"]),
        np.log(plain["worst_error"]),
        plain["total_bits"],
        np.nan,
        np.nan,
    )
    return table.assign(bits_saved=(same_error - table["total_bits"]) / len(positions))
