"""Recovery by a Gaussian process over channels and time together.

With the prior's precision Q, the unmeasured values x_u have the posterior mean that solves
Q_uu x_u = −Q_um x_m. Q is applied through the DCT, and the system is solved by conjugate
gradients. Their preconditioner is each channel's own part of Q, made banded by an
autoregressive fit; it carries the steep spectrum that would stall them otherwise.
"""

import warnings
from functools import cached_property

import numpy as np
import scipy

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.recovery.gp_prior import MARGIN, Prior, learn_prior
from leaneeg.recovery.interpolation import linear

AR_ORDER = 8
MAX_ITERATIONS = 3000
#: The margins converge last, and are not returned. So a solve may stop at this many times its
#: tolerance, if its last steps moved the trial by less than this share of the posterior's spread.
SLACK, SETTLED = 100, 0.03
#: Rounds of stochastic expectation-maximisation when there are no calibration trials.
SELF_CALIBRATION_ROUNDS = 8


def learn_prior_from_samples(samples: FloatArray, mask: BoolArray) -> Prior:
    """Alternate between drawing the gaps from the posterior and learning from the filled trial.

    The posterior mean would not do: it is smoother than the signal, and the prior would follow.
    """
    rng = np.random.default_rng(0)  # part of the method: the same input gives the same output
    prior = learn_prior(linear(samples, mask)[None], mask.shape[1])
    for _ in range(SELF_CALIBRATION_ROUNDS):
        prior = learn_prior(Posterior(prior, mask).draw(samples, rng)[None], mask.shape[1])
    return prior


def exact_mean(prior: Prior, samples: FloatArray, mask: BoolArray) -> FloatArray:
    """The posterior mean of one channel, (1, times), from the covariance of its measured samples.

    Where those are few, that takes a tenth of the time of `Posterior`, and has no tolerance.
    """
    (amplitude,), measured = prior.amplitude, MARGIN + np.flatnonzero(mask)
    by_band = np.repeat(prior.covariance[:, 0, 0], len(amplitude) // len(prior.covariance))
    picked = scipy.fft.dct(1.0 * (measured[:, None] == np.arange(len(amplitude))), norm="ortho")
    spectra = picked * by_band * amplitude**2
    weights = np.linalg.solve(spectra @ picked.T, samples[mask])
    return np.asarray(
        scipy.fft.idct(weights @ spectra, norm="ortho")[None, MARGIN:][:, : mask.size]
    )


class Posterior:
    """A prior conditioned on where samples are measured. It serves any trial with that mask."""

    def __init__(self, prior: Prior, mask: BoolArray) -> None:
        self._weight = 1 / prior.amplitude
        self._precision = np.linalg.inv(prior.covariance)
        self.mask = mask
        self._trial = np.s_[:, MARGIN : MARGIN + mask.shape[1]]
        known = np.zeros(self._weight.shape, bool)
        known[self._trial] = mask
        self._unknown = np.flatnonzero(~known)
        times = self._unknown % self._weight.shape[1] - MARGIN
        self._in_trial = (times >= 0) & (times < mask.shape[1])
        self._factor = self._preconditioner()

    def mean(self, samples: FloatArray, tolerance: float = 1e-5) -> FloatArray:
        """The expected trial, (channels, times), given its measured ``samples``."""
        return self._solve(samples, 0.0, tolerance, negligible=SETTLED * self._spread)

    def draw(self, samples: FloatArray, rng: np.random.Generator) -> FloatArray:
        """One trial from the posterior, by adding noise of covariance Q to the system."""
        root = np.linalg.cholesky(self._precision)
        noise = self._to_unknown(root, rng.standard_normal(self._weight.shape))
        return self._solve(samples, noise, tolerance=1e-3, negligible=0)

    def _solve(
        self, samples: FloatArray, noise: FloatArray | float, tolerance: float, negligible: float
    ) -> FloatArray:
        """Conjugate gradients. ``tolerance`` is in units of each value's conditional variance."""
        signal, probe = np.zeros(self._weight.shape), np.zeros(self._weight.shape)
        signal[self._trial] = np.where(self.mask, samples, 0)
        residual = noise - self._apply(signal)
        solution, direction = np.zeros_like(residual), np.zeros_like(residual)
        previous, checked, next_check = 1.0, solution.copy(), 10
        for iteration in range(MAX_ITERATIONS):
            step = scipy.linalg.cho_solve_banded((self._factor, True), residual, check_finite=False)
            energy = float(residual @ step)
            if energy <= tolerance * len(residual):
                break
            if iteration == next_check:
                moved = np.linalg.norm((solution - checked)[self._in_trial])
                if moved < negligible and energy <= SLACK * tolerance * len(residual):
                    break
                checked, next_check = solution.copy(), iteration + max(10, iteration // 4)
            direction = step + energy / previous * direction
            probe.ravel()[self._unknown] = direction
            response = self._apply(probe)
            length, previous = energy / (direction @ response), energy
            solution += length * direction
            residual -= length * response
        else:
            warnings.warn(f"gp has not converged in {MAX_ITERATIONS} iterations.", stacklevel=2)
        signal.ravel()[self._unknown] = solution
        return signal[self._trial]

    @cached_property
    def _spread(self) -> float:
        """The norm of the trial's gaps in one draw, with the preconditioner as their precision."""
        white = np.random.default_rng(0).standard_normal(len(self._unknown))
        drawn = scipy.linalg.blas.dtbsv(AR_ORDER, self._factor, white, lower=1, trans=1)
        return float(np.linalg.norm(drawn[self._in_trial]))

    def _apply(self, signal: FloatArray) -> FloatArray:
        """Q times a padded trial, at the unmeasured positions."""
        return self._to_unknown(self._precision, scipy.fft.dct(signal, norm="ortho") * self._weight)

    def _to_unknown(self, matrices: FloatArray, coefficients: FloatArray) -> FloatArray:
        by_band = coefficients.reshape(len(coefficients), len(matrices), -1)
        mixed = np.empty_like(by_band)
        np.matmul(matrices, by_band.swapaxes(0, 1), out=mixed.swapaxes(0, 1))
        weighted = mixed.reshape(coefficients.shape) * self._weight
        return scipy.fft.idct(weighted, norm="ortho", overwrite_x=True).ravel()[self._unknown]

    def _preconditioner(self) -> FloatArray:
        """The banded Cholesky factor of all channels' autoregressive precisions, end to end."""
        length = self._weight.shape[1]
        lags = np.arange(AR_ORDER + 1)
        own = np.diagonal(self._precision, 0, 1, 2).T
        spectrum = 1 / (np.repeat(own, length // own.shape[1], axis=1) * self._weight**2)
        covariance = spectrum @ np.cos(np.outer(np.arange(length), lags) * np.pi / length) / length
        whitening = np.linalg.inv(covariance[:, np.abs(lags[:, None] - lags)])[:, 0]
        whitening /= np.sqrt(whitening[:, :1])
        by_lag = np.zeros((len(whitening), AR_ORDER + 2))
        for lag in lags:
            by_lag[:, lag] = (whitening[:, lag:] * whitening[:, : len(lags) - lag]).sum(axis=1)

        channel = self._unknown // length
        position = self._unknown + channel * length  # sets the channels beyond each other's reach
        band = np.zeros((len(lags), len(position)))
        for lag in lags:
            gaps = position[lag:] - position[: len(position) - lag]
            band[lag, : len(gaps)] = by_lag[channel[lag:], np.minimum(gaps, AR_ORDER + 1)]
        return scipy.linalg.cholesky_banded(band, lower=True)
