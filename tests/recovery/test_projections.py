import numpy as np
from numpy.testing import assert_allclose
from pytest import approx
from scipy.optimize import linprog

from leaneeg.recovery.error import relative_error
from leaneeg.recovery.projections import basis_pursuit, binary_matrix, recover_projected


def test_basis_pursuit_matches_a_linear_program(rng):
    rows = np.linalg.qr(rng.standard_normal((80, 40)))[0].T
    measured = rows @ (rng.standard_normal(80) / np.arange(1, 81))
    exact = linprog(np.ones(160), A_eq=np.hstack([rows, -rows]), b_eq=measured)
    (ours,) = basis_pursuit(rows, measured[None])
    assert_allclose(rows @ ours, measured, atol=1e-5)
    assert np.abs(ours).sum() == approx(exact.fun, rel=0.01)


def test_every_sample_goes_into_fifteen_sums(rng):
    assert set(binary_matrix(60, 240, rng).sum(axis=0)) == {15}


def test_a_few_atoms_come_back_in_a_trial_of_any_length(rng):
    atom = np.cos(np.pi * 6 * (np.arange(167) + 0.5) / 167)
    trial = np.outer([1, -3, 0], np.tile(atom, 3)[:500])
    for recovered in recover_projected(trial, 2, rng).values():
        assert relative_error(trial, recovered) < 0.02
