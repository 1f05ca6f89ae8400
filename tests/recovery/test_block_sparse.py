import mne
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.fft import idct

from leaneeg.benchmark.baselines import textbook_bsbl
from leaneeg.datasets import simulate
from leaneeg.frontend.schedules import random_mask
from leaneeg.recovery import bsbl
from leaneeg.recovery.block_sparse import dct_rows, recover_channels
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


@pytest.mark.parametrize(("ratio", "released"), [(2, 0.0657), (4, 0.1218)])
def test_real_ecog_comes_back_as_well_as_in_the_first_release(ratio, released, real):
    grid = mne.io.read_raw_edf(real("ecog_mne_misc/sample_ecog.edf")).get_data()
    signals = np.vstack([grid[k:64:16, 3000 * k : 3000 * (k + 1)] for k in (1, 3, 5)])
    signals -= signals.mean(axis=1, keepdims=True)
    mask = random_mask(signals.shape, 1 / ratio, np.random.default_rng(ratio))
    assert relative_error(signals, recover_channels(signals * mask, mask)) < 1.03 * released


def test_a_short_channel_gets_the_plain_solution(rng):
    signals = simulate.rest(["Cz", "Pz"], 160, 3, rng).get_data()
    mask = random_mask(signals.shape, 0.5, rng)
    for row, kept, ours in zip(signals, mask, recover_channels(signals * mask, mask), strict=True):
        plain = textbook_bsbl(dct_rows(np.flatnonzero(kept), 480, 480), row[kept], 24, 7)
        assert relative_error(idct(plain, norm="ortho"), ours) < 2e-3


def test_a_window_with_no_sample_is_left_at_zero(rng):
    mask = np.arange(4000)[None] < 600
    recovered = recover_channels(rng.standard_normal(mask.shape) * mask, mask)
    assert np.isfinite(recovered).all() and not recovered[:, -500:].any()
