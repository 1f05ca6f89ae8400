import numpy as np
import pytest
from scipy.fft import fft, idct, ifft
from support.files import NAMES

from leaneeg.datasets import simulate
from leaneeg.frontend.schedules import random_mask
from leaneeg.papers.singh.methods import PAPER_METHODS
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.positions import standard_positions
from leaneeg.recordings.trials import prepare_trials
from leaneeg.recovery import recover
from leaneeg.recovery.error import relative_error
from leaneeg.recovery.gp import Posterior
from leaneeg.recovery.gp_prior import MARGIN, learn_prior
from leaneeg.recovery.methods import METHODS
from leaneeg.recovery.periodic import periodic_gp


def trials_of(n_trials, n_times, rng, names=NAMES):
    signals = simulate.rest(names, 160, n_trials * n_times / 160, rng).get_data()
    return signals.reshape(len(names), n_trials, n_times).swapaxes(0, 1)


def spectral_covariance(prior, atoms):
    """The covariance between channels at each of these DCT atoms."""
    amplitude = prior.amplitude.T[atoms]
    bands = atoms * len(prior.covariance) // prior.amplitude.shape[1]
    return amplitude[:, :, None] * prior.covariance[bands] * amplitude[:, None]


def test_the_posterior_mean_is_that_of_dense_conditioning(rng):
    trial, *others = trials_of(9, 64, rng, NAMES[:3])
    prior, mask = learn_prior(np.array(others), 64), random_mask(trial.shape, 0.4, rng)
    length = prior.amplitude.shape[1]
    atoms = idct(np.eye(length), norm="ortho")[:, MARGIN : MARGIN + 64]
    dense = np.einsum(
        "kcd,kt,ku->ctdu", spectral_covariance(prior, np.arange(length)), atoms, atoms
    )
    columns = dense.reshape(192, 192)[:, mask.ravel()]
    exact = columns @ np.linalg.solve(columns[mask.ravel()], trial[mask])
    assert relative_error(exact, Posterior(prior, mask).mean(trial, 1e-14).ravel()) < 1e-5


@pytest.mark.parametrize("seed", range(5))
def test_stopping_early_costs_nothing_where_channels_are_redundant(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    trial, *others = rng.normal(size=(8, 2)) @ rng.normal(size=(11, 2, 256)).cumsum(axis=2)
    posterior = Posterior(learn_prior(np.array(others), 256), random_mask(trial.shape, 0.5, rng))
    error = relative_error(trial, posterior.mean(trial))
    monkeypatch.setattr("leaneeg.recovery.gp.SETTLED", 0)
    assert error < 1.03 * relative_error(trial, posterior.mean(trial, tolerance=1e-5))


@pytest.mark.parametrize("every", [1, 2, 4])
def test_the_periodic_solution_is_that_of_dense_conditioning(every, rng):
    trials = 1e5 * trials_of(9, 64, rng, NAMES[:3])
    prior, mask = learn_prior(trials[1:], 64), np.subtract.outer(range(3), range(64)) % every == 0
    atoms = np.minimum(np.round(192 * np.abs(np.fft.fftfreq(64))).astype(int), 95)
    circulant = np.einsum(
        "kcd,kt,ku->ctdu", spectral_covariance(prior, atoms), ifft(np.eye(64)), fft(np.eye(64))
    )
    columns = circulant.real.reshape(192, 192)[:, mask.ravel()]
    noisy = columns[mask.ravel()] + 0.01 * np.eye(mask.sum())
    exact = columns @ np.linalg.solve(noisy, trials[0][mask])
    found = periodic_gp(np.where(mask, trials[:1], np.nan), every, prior, np.full(3, 0.01))
    assert relative_error(exact, found.ravel()) < 1e-8


def errors_by_method(trials, calibration, share, rng):
    masks = [random_mask(trial.shape, share, rng) for trial in trials]
    return {
        method: np.mean(
            [
                relative_error(t, recover(t, m, method, calibration))
                for t, m in zip(trials, masks, strict=True)
            ]
        )
        for method in METHODS
    }


def test_it_beats_interpolation_with_no_calibration(rng):
    (trial,) = trials_of(1, 480, rng, list(standard_positions("biosemi32")))
    mask = random_mask(trial.shape, 0.25, rng)
    gp, linear = (
        relative_error(trial, recover(trial, mask, method)) for method in ("gp", "linear")
    )
    assert gp < 0.8 * linear


def test_dependent_and_flat_channels_do_no_harm(rng):
    trials = trials_of(6, 160, rng)
    trials -= trials.mean(axis=1, keepdims=True)
    trials[:, 1], trials[:, 2] = trials[:, 0], 0
    errors = errors_by_method(trials[:1], trials[1:], 0.5, rng)
    assert min(errors, key=errors.get) == "gp"


@pytest.mark.parametrize("share", [1 / 2, 1 / 4])
def test_it_meets_its_target_on_real_scalp_eeg(share, real, rng):
    files = [str(real(f"eegmmidb/S001R{run}.edf")) for run in ("05", "06", "13")]
    recording = Recording("singh", "eegmmidb", "S001", files, ["train", "train", "test"])
    trials = prepare_trials(recording, (0.5, 3.5), 480, 20).get_data()
    errors = errors_by_method(trials[20::3], trials[:20], share, rng)
    assert errors["gp"] <= 0.6 * min(errors[method] for method in PAPER_METHODS)
