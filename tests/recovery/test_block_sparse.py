import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.fft import idct

from leaneeg.benchmark.baselines import textbook_bsbl
from leaneeg.recovery import bsbl
from leaneeg.recovery.block_sparse import dct_rows
from leaneeg.recovery.error import relative_error


def test_block_sparse_coefficients_come_back_exactly(rng):
    matrix, truth = rng.standard_normal((60, 200)), np.zeros(200)
    truth[[*range(30, 40), *range(150, 160)]] = 1 + 0.3 * rng.standard_normal(20)
    assert relative_error(truth, bsbl(matrix, matrix @ truth, 10, 40)) < 1e-3


@pytest.mark.parametrize("iterations", [1, 2, 15])
def test_it_follows_the_textbook_iteration(iterations, rng):
    matrix = rng.standard_normal((40, 120))
    measured = matrix @ (np.cumsum(rng.standard_normal(120)) * 0.97 ** np.arange(120))
    plain = textbook_bsbl(matrix, measured, 12, iterations)
    assert relative_error(plain, bsbl(matrix, measured, 12, iterations)) < 2e-3


def test_frames_are_independent_of_their_batch_and_their_scale(rng):
    matrix, frames = rng.standard_normal((20, 53)), rng.standard_normal((3, 5, 20))
    frames[1, 2] = 0
    together = bsbl(matrix, frames, 10, 5)
    alone = [1e9 * bsbl(matrix, 1e-9 * frame, 10, 5) for frame in frames.reshape(15, 20)]
    assert_allclose(together, np.reshape(alone, (3, 5, 53)), atol=1e-4)
    assert_allclose(together @ matrix.T, frames, atol=1e-8)


def test_sampled_atoms_are_rows_of_the_inverse_dct():
    positions = np.array([0, 7, 99])
    assert_allclose(
        dct_rows(positions, 100, 30), idct(np.eye(100), norm="ortho")[:30, positions].T, atol=1e-12
    )


@pytest.mark.parametrize(
    ("measured", "block", "cause"),
    [(np.ones(3), 2, "shape"), (np.full(4, np.nan), 2, "finite"), (np.ones(4), 9, "block size")],
)
def test_bad_problems_are_refused(measured, block, cause):
    with pytest.raises(ValueError, match=cause):
        bsbl(np.ones((4, 8)), measured, block, 3)
