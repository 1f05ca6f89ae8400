import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

from leaneeg.frontend.pairs import IdenticalChannels, draw_windows, gaussian_bit_saving, sum_pairs


def test_sums_match_a_loop_over_pairs_and_windows(rng):
    signals = rng.standard_normal((5, 5)) @ rng.standard_normal((5, 40000)) + 3
    usable = np.arange(40000) // 1000 != 7
    starts = draw_windows(usable, 50, 30, rng)
    sums = sum_pairs(signals, usable, starts, 50, 2, np.arange(3))

    def saving(i, j, start):
        one, other = signals[[i, j], start : start + 50]
        return np.log2(np.abs(one).max() / np.abs(one - other).max())

    pairs = np.triu_indices(5, 1)
    plain = [
        np.mean([(saving(i, j, s), saving(j, i, s)) for s in starts])
        for i, j in zip(*pairs, strict=True)
    ]
    assert_allclose(sums.saving(np.ones(2)), plain)
    assert_allclose(sums.correlation(np.ones(2)), np.corrcoef(signals[:, usable])[pairs])


def test_gaussian_signals_save_what_the_formula_says(rng):
    signals = np.linalg.cholesky([[1, 0.95], [0.95, 1]]) @ rng.standard_normal((2, 10**5))
    sums = sum_pairs(signals, np.ones(10**5, bool), 250 * np.arange(400), 250, 4, np.arange(1))
    assert sums.saving(np.ones(4)) == approx(gaussian_bit_saving(0.95), abs=0.04)


def test_windows_avoid_artefacts(rng):
    usable = rng.random(5000) > 0.01
    assert all(usable[start : start + 40].all() for start in draw_windows(usable, 40, 500, rng))


def test_working_memory_does_not_grow_with_the_recording(rng):
    def peak(n_times):
        signals, usable = rng.standard_normal((16, n_times), np.float32), np.ones(n_times, bool)
        tracemalloc.start()
        sum_pairs(signals, usable, np.arange(0, n_times - 512, n_times // 40), 512, 2, np.arange(3))
        used = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return used

    assert peak(10**6) < 1.2 * peak(10**5)


def test_bridged_channels_are_refused(rng):
    signals = rng.standard_normal((1, 100)).repeat(2, axis=0)
    with pytest.raises(IdenticalChannels) as refusal:
        sum_pairs(signals, np.ones(100, bool), np.array([0, 50]), 20, 2, np.arange(1))
    assert refusal.value.args == (0, 1)
