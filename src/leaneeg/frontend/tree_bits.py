"""What a referencing tree costs in bits, for a given error on the worst channel."""

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.frontend.quantiser import Quantiser
from leaneeg.frontend.trees import (
    Tree,
    geometric_levels,
    hierarchical_tree,
    row_trees,
)

#: Every converter's range is at least this many times its peak in training. It costs all schemes
#: the same bits. With less, rare artefacts clip, and clipping would decide the comparison.
HEADROOM = 4.0


def tree_quantiser(tree: Tree, training: FloatArray, error: float) -> Quantiser:
    """Converters for the tree's differences, such that no channel's RMS error is above ``error``.

    A step of Δ adds the variance Δ²/12. Bits are rounded up, and the slack widens the range.
    """
    step = error * np.sqrt(12 * tree.error_shares())[:, None]
    span = 2 * HEADROOM * np.abs(tree.differences(training)).max(axis=1, keepdims=True)
    bits = np.ceil(np.log2(np.maximum(span / step, 2))).astype(int)
    return Quantiser(-step * 2.0 ** (bits - 1), step * 2.0 ** (bits - 1), bits)


def mean_bits(tree: Tree, spreads: FloatArray, error: float) -> float:
    """½·log₂(σ²/D) a converter, on average, where σ is each one's entry in ``spreads``."""
    return float(np.maximum(np.log2(spreads / (error * np.sqrt(tree.error_shares()))), 0).mean())


def best_hierarchy(positions: FloatArray, training: FloatArray) -> Tree:
    """Of several shapes, the hierarchical tree that needs the fewest bits on ``training``."""
    count = len(positions)
    shapes = {
        tuple(geometric_levels(count, first, branching))
        for first in (1, 2, 4, 8, 16)
        for branching in (2, 3, 4, 6, 10)
        if first == 1 or 3 * first <= count
    }

    def cost(tree: Tree) -> float:
        peaks = np.abs(tree.differences(training)).max(axis=1)
        return float(np.log2(peaks / np.sqrt(tree.error_shares())).sum())

    return min((hierarchical_tree(positions, shape) for shape in sorted(shapes)), key=cost)


def random_walk_bits(n_sensors: int, error: float) -> dict[str, float]:
    """Bits a sensor for the source of equation 14, a walk of unit steps along a row of sensors."""
    trees = row_trees(n_sensors).items()
    return {
        name: mean_bits(tree, np.sqrt(tree.order - tree.parents), error) for name, tree in trees
    }
