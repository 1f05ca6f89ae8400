import cvxpy as cp
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy.fft import dct, idct

from leaneeg.benchmark.baselines import shrink_by_full_svd
from leaneeg.frontend.schedules import random_mask
from leaneeg.recovery import recover
from leaneeg.recovery.convex import shrink_dct, shrink_singular_values, split_bregman
from leaneeg.recovery.error import relative_error


def test_completion_recovers_a_low_rank_matrix(rng):
    truth = rng.standard_normal((40, 2)) @ rng.standard_normal((2, 200))
    mask = random_mask(truth.shape, 0.5, rng)
    assert relative_error(truth, recover(truth, mask, "completion")) < 0.01


def test_sparse_recovery_recovers_a_few_cosines(rng):
    truth = idct(rng.standard_normal((3, 256)) * random_mask((3, 256), 0.02, rng), norm="ortho")
    mask = random_mask(truth.shape, 0.4, rng)
    assert relative_error(truth, recover(truth, mask, "sparse")) < 2e-3


@pytest.mark.parametrize("shape", [(6, 15), (15, 6)])
@pytest.mark.parametrize("shrink", [shrink_singular_values, shrink_dct])
def test_split_bregman_matches_cvxpy(shrink, shape, rng):
    samples, mask = rng.standard_normal(shape), random_mask(shape, 0.6, rng)
    x = cp.Variable(shape)
    atoms = dct(np.eye(shape[1]), norm="ortho")
    norm = cp.sum(cp.abs(x @ atoms)) if shrink is shrink_dct else cp.normNuc(x)
    objective = cp.sum_squares(cp.multiply(mask, samples - x)) + 0.7 * norm
    least = cp.Problem(cp.Minimize(objective)).solve(cp.CLARABEL)
    x.value = split_bregman(samples, mask, shrink, 0.7, tolerance=1e-8)
    assert objective.value == approx(least, rel=1e-6)


def test_the_gram_matrix_shrinks_as_an_svd_does(rng):
    matrix = rng.standard_normal((10, 50))
    assert_allclose(shrink_singular_values(matrix, 6), shrink_by_full_svd(matrix, 6), atol=1e-12)
