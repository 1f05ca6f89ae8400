from functools import partial

import cvxpy as cp
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

from leaneeg.errors import InputError
from leaneeg.frontend.quantiser import Quantiser
from leaneeg.frontend.tree_bits import tree_quantiser
from leaneeg.frontend.tree_search import ENERGY_EXPONENTS, allocate_bits, best_symmetric_tree
from leaneeg.frontend.trees import GLOBAL, global_tree, hierarchical_tree, sequential_tree
from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.sensors import spiral_grid
from leaneeg.headmodel.spectra import scalp_correlation
from leaneeg.papers.boring.trees import compare_referencing

HEAD = HeadModel((7.8, 7.9, 8.6, 9.2), (1, 5, 1 / 15, 1))
CORRELATION = partial(scalp_correlation, HEAD)
POSITIONS = spiral_grid(120)[:60]
TREES = {
    "global": global_tree(60),
    "sequential": sequential_tree(POSITIONS),
    "hierarchical": hierarchical_tree(POSITIONS, [1, 8]),
}


def field(positions, n_times, rng):
    """Independent draws of the scalp's field under a white cortex."""
    energies, patterns = np.linalg.eigh(
        CORRELATION(np.arccos((positions @ positions.T).clip(-1, 1)))
    )
    return patterns * np.sqrt(energies.clip(0)) @ rng.standard_normal((len(positions), n_times))


@pytest.mark.parametrize("tree", TREES.values(), ids=TREES)
def test_differences_sum_back_to_the_signals(tree, rng):
    signals = rng.standard_normal((3, 60, 20))
    assert_allclose(tree.summed(tree.differences(signals)), signals, atol=1e-12)


@pytest.mark.parametrize("tree", TREES.values(), ids=TREES)
def test_predicted_errors_match_signals_that_pass_through(tree, rng):
    training, test = field(POSITIONS, 2000, rng), field(POSITIONS, 20000, rng)
    rebuilt = tree.summed(tree_quantiser(tree, training, 0.01)(tree.differences(test)))
    predicted = 0.01 * np.sqrt(tree.along_paths(tree.error_shares()))
    assert_allclose((rebuilt - test).std(axis=1), predicted, 0.03)
    assert predicted.max() == approx(0.01)


def test_error_shares_solve_the_convex_problem():
    tree, shares = TREES["hierarchical"], cp.Variable(60)
    cp.Problem(cp.Maximize(cp.sum(cp.log(shares))), [tree.summed(np.eye(60)) @ shares <= 1]).solve()
    assert_allclose(tree.error_shares(), shares.value, 1e-3)


def test_a_hierarchy_saves_bits_only_on_correlated_signals(rng):
    dense = spiral_grid(3000)[:100]

    def saved(draw):
        table = compare_referencing(dense, draw(), draw(), 2.0 ** -np.arange(3, 8))
        return table.groupby("referencing")["bits_saved"].mean()["hierarchical"]

    assert saved(lambda: field(dense, 2000, rng)) > 0.5
    assert saved(lambda: rng.standard_normal((100, 2000))) < 0


def symmetric_shapes(count, levels):
    if (left := count - sum(levels)) > 0:
        yield (*levels, left)
        for size in range(2 * levels[-1], left, levels[-1]):
            yield from symmetric_shapes(count, (*levels, size))


@pytest.mark.parametrize("exponent", ENERGY_EXPONENTS.values())
def test_the_search_finds_what_trying_every_shape_finds(exponent):
    def smooth(angles):
        return np.exp(-(angles**2) / 8)

    budget = 60 * 2 ** (12 * exponent)
    shapes = [(60,), *(s for first in range(1, 60) for s in symmetric_shapes(60, (first,)))]
    best = min((allocate_bits(s, budget, smooth, exponent) for s in shapes), key=lambda t: t.error)
    assert len(best.levels) > 1
    assert best_symmetric_tree(60, budget, smooth, exponent) == best


def test_the_search_spends_the_budget_and_beats_the_papers_tree():
    best = best_symmetric_tree(9331, 9331 * 256, CORRELATION, 1.0)
    assert np.dot(best.levels, np.exp2(best.bits)) == approx(9331 * 256)
    assert best.error < allocate_bits(6 ** np.arange(6), 9331 * 256, CORRELATION, 1.0).error


def test_a_symmetric_trees_error_is_met_by_signals_that_pass_through(rng):
    positions = spiral_grid(500)
    plan, tree = (
        allocate_bits([50, 450], 500 * 64, CORRELATION, 1.0),
        hierarchical_tree(positions, [50]),
    )
    is_leaf, signals = tree.parents != GLOBAL, field(positions, 4000, rng)
    differences = tree.differences(signals)
    full_scale = 4 * differences.std(axis=1, keepdims=True)
    quantiser = Quantiser(-full_scale, full_scale, np.array(plan.bits)[is_leaf.astype(int), None])
    error = np.square(tree.summed(quantiser(differences)) - signals)[is_leaf].mean()
    assert error == approx(plan.error, rel=0.2)  # real cells are not the plan's hexagons


def test_too_few_electrodes_are_refused():
    with pytest.raises(InputError, match="two electrodes"):
        sequential_tree(POSITIONS[:1])
    with pytest.raises(InputError, match="no last level"):
        hierarchical_tree(POSITIONS[:5], [1, 4])
