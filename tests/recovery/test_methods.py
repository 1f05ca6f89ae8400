import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from leaneeg.frontend.schedules import random_mask
from leaneeg.recovery import recover
from leaneeg.recovery.built_in import GaussianProcess
from leaneeg.recovery.methods import METHODS

TIMES = np.linspace(0, 1, 90)
TRIAL = np.array([5 + np.sin(9 * TIMES), np.cos(7 * TIMES), TIMES])
MASK = random_mask(TRIAL.shape, 0.5, np.random.default_rng(1))


@pytest.mark.parametrize("method", METHODS)
class TestEveryMethod:
    def test_unmeasured_values_are_never_read(self, method):
        clean, spoilt = (recover(np.where(MASK, TRIAL, junk), MASK, method) for junk in (0, np.nan))
        assert_array_equal(spoilt, clean)
        assert_array_equal(clean[MASK], TRIAL[MASK])

    def test_the_unit_does_not_matter(self, method):
        assert_allclose(
            2**20 * recover(TRIAL / 2**20, MASK, method), recover(TRIAL, MASK, method), atol=1e-4
        )

    @pytest.mark.parametrize("shape", [(1, 2), (2, 3), (1, 40), (30, 5)])
    def test_tiny_and_barely_measured_trials_give_finite_values(self, method, shape, rng):
        assert np.isfinite(
            recover(rng.standard_normal(shape), random_mask(shape, 0.4, rng), method)
        ).all()

    def test_a_constant_stays_constant(self, method):
        assert_allclose(recover(np.full(MASK.shape, 3.0), MASK, method), 3)


def test_interpolation_is_exact_on_a_line_and_a_spline_is_closer_on_a_curve():
    mask = np.broadcast_to(np.isin(np.arange(90) % 3, [0, 2]), TRIAL.shape)
    linear, spline = (
        np.abs(recover(TRIAL, mask, m) - TRIAL).max(axis=1) for m in ("linear", "spline")
    )
    assert max(linear[2], spline[2]) < 1e-12
    assert (spline[:2] < linear[:2] / 2).all()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((TRIAL, MASK & [[True], [False], [True]], "linear"), "Channel 1 has no measured sample"),
        ((TRIAL, MASK.T, "linear"), r"the mask \(90, 3\)"),
        ((TRIAL, 2 * MASK, "linear"), "True and False"),
        ((TRIAL + np.inf, MASK, "linear"), "not finite"),
        ((TRIAL, MASK, "cubic"), "Unknown method"),
        ((TRIAL, MASK, "gp", TRIAL), "calibration has shape"),
    ],
)
def test_bad_input_is_refused(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        recover(*arguments)


def test_a_function_of_the_users_sees_nan_in_the_gaps_and_cannot_change_what_is_measured():
    def spoiler(samples, mask, sfreq, calibration, level=0):
        assert_array_equal(np.isnan(samples), ~MASK)
        assert (sfreq, calibration.shape) == (90, (1, 3, 90))
        samples[:], mask[:], calibration[:] = level, False, 0
        return samples

    trial, mask = TRIAL.copy(), MASK.copy()
    filled = recover(trial, mask, spoiler, trial[None], sfreq=90, options={"level": 7})
    assert_array_equal(filled, np.where(MASK, TRIAL, 7))
    assert_array_equal(trial, TRIAL), assert_array_equal(mask, MASK)
    with pytest.raises(ValueError, match=r"test_methods.py, line \d+: it asks for 'sfreq'"):
        recover(TRIAL, MASK, spoiler)


def test_the_gaussian_process_gives_the_same_whatever_it_has_seen_before(rng):
    calibration = TRIAL + 0.1 * rng.standard_normal((4, *TRIAL.shape))
    kept = GaussianProcess(calibration)
    for trial, mask in [
        (TRIAL, MASK),
        (2 - TRIAL, MASK),
        (TRIAL, ~MASK),
        (TRIAL[:, :50], MASK[:, :50]),
    ]:
        assert_array_equal(kept(trial, mask), recover(trial, mask, "gp", calibration))


def test_the_exact_mean_of_one_channel_is_what_conjugate_gradients_approach(rng):
    calibration, (trial,) = (rng.standard_normal((n, 1, 600)).cumsum(axis=2) for n in (8, 1))
    mask = random_mask(trial.shape, 0.05, rng)
    exact, iterated = (GaussianProcess(calibration, each)(trial, mask) for each in (True, False))
    assert np.linalg.norm(exact - iterated) < 0.03 * np.linalg.norm(exact - trial)
