from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pytest import approx

from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.shells import approximate_transfer, printed_transfer

HEAD = HeadModel((7.9, 8.0, 8.6, 9.1), (1, 5, 1 / 15, 1))


def boundary_value_solve(head, n):
    """Φ = a·r^n + b·r^−(n+1) in each outer shell: all boundary conditions in one linear system."""
    radii, sigma = np.array(head.radii) / head.radii[-1], head.conductivities
    shells = len(radii) - 1

    def row(shell, r, current):
        entries = np.zeros((shells, 2))
        entries[shell - 1] = r**n, r ** -(n + 1)
        return (entries * (sigma[shell] * np.array([n, -n - 1]) if current else 1)).ravel()

    rows = [row(1, radii[0], False), row(shells, 1.0, True)]
    for shell, current in product(range(1, shells), (False, True)):
        rows.append(row(shell, radii[shell], current) - row(shell + 1, radii[shell], current))
    return row(shells, 1.0, False) @ np.linalg.solve(rows, np.eye(2 * shells)[0])


@pytest.mark.parametrize("n_shells", [2, 3, 4, 7])
def test_transfer_matches_a_direct_solve_on_random_heads(n_shells, rng):
    for _ in range(5):
        head = HeadModel(np.sort(rng.uniform(7, 10, n_shells)), 10 ** rng.uniform(-2, 1, n_shells))
        degrees = [0, 1, 2, 5, 20]
        assert_allclose(
            head.transfer(degrees), [boundary_value_solve(head, n) for n in degrees], 1e-8
        )


def test_a_homogeneous_head_has_its_closed_form_to_degree_2000():
    n, ratio = np.arange(2001), 7.8 / 9.2
    exact = (2 * n + 1) * ratio ** (n + 1) / ((n + 1) * ratio ** (2 * n + 1) + n)
    assert_allclose(HeadModel((7.8, 8.1, 9.2), (2, 2, 2)).transfer(n), exact, 1e-10)


def test_high_degrees_fall_steadily_to_the_corollary():
    transfer = HEAD.transfer(np.arange(2001))
    assert (transfer > 0).all()
    assert (np.diff(transfer) < 0).all()
    assert transfer[-1] / approximate_transfer(HEAD, 2000) == approx(1, abs=0.01)


def test_the_theorem_as_printed_fails_the_boundary_conditions():
    assert printed_transfer(HEAD, 5) < boundary_value_solve(HEAD, 5) / 4


def test_one_shell_passes_everything():
    assert_array_equal(HeadModel([9], [1]).transfer([0, 7]), 1)


@pytest.mark.parametrize(
    ("radii", "conductivities", "cause"),
    [
        ((8, 7), (1, 1), "out of order"),
        ((7, 8), (1,), "one of each"),
        ((7, 8), (1, 0), "positive"),
        ((7, np.nan), (1, 1), "positive"),
    ],
)
def test_impossible_heads_are_refused(radii, conductivities, cause):
    with pytest.raises(ValueError, match=cause):
        HeadModel(radii, conductivities)


@pytest.mark.parametrize("degree", [-1, 1.5, np.inf])
def test_impossible_degrees_are_refused(degree):
    with pytest.raises(ValueError, match="whole numbers"):
        HEAD.transfer(degree)
