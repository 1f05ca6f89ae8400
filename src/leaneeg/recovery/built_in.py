"""Our recoveries, in the form that a user's has: (channels, times), with NaN in the gaps."""

from collections.abc import Callable
from functools import partial

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.recovery import block_sparse, convex, gp, interpolation
from leaneeg.recovery.bases import named_basis
from leaneeg.recovery.gp_prior import Prior, learn_prior
from leaneeg.recovery.pursuit import pursue_lowest_atoms, pursue_samples


def completion(samples: FloatArray, mask: BoolArray) -> FloatArray:
    """The matrix of least nuclear norm."""
    return fill_in(samples, mask, convex.complete)


def bsbl(samples: FloatArray, mask: BoolArray, basis: str = "dct") -> FloatArray:
    """Block sparse Bayesian learning of each channel's coefficients."""
    return fill_in(samples, mask, partial(block_sparse.recover_channels, basis=basis))


def sparse(samples: FloatArray, mask: BoolArray, basis: str = "dct", atoms: int = 0) -> FloatArray:
    """The coefficients of least L1 norm, in a basis or among the DCT's lowest ``atoms``.

    In the whole DCT the penalty is validated. Elsewhere the samples are met exactly.
    """
    if atoms:
        return fill_in(samples, mask, partial(pursue_lowest_atoms, n_atoms=atoms))
    if basis == "dct":
        return fill_in(samples, mask, convex.recover_sparse)
    return fill_in(samples, mask, partial(pursue_samples, basis=named_basis(basis, mask.shape[1])))


def linear(samples: FloatArray, mask: BoolArray) -> FloatArray:
    """Straight lines between the measured samples."""
    return fill_in(samples, mask, interpolation.linear)


def spline(samples: FloatArray, mask: BoolArray) -> FloatArray:
    """A natural cubic spline through the measured samples."""
    return fill_in(samples, mask, interpolation.spline)


class GaussianProcess:
    """The posterior mean, with a prior learned from ``calibration`` or else from each trial.

    Trials of one length share the prior, and those that follow with one mask share the posterior.
    ``exact`` is for a single channel with few samples.
    """

    def __init__(self, calibration: FloatArray | None = None, exact: bool = False) -> None:
        self._calibration, self._exact = calibration, exact
        self._priors: dict[int, Prior] = {}
        self._posterior: gp.Posterior | None = None

    def __call__(self, samples: FloatArray, mask: BoolArray) -> FloatArray:
        """The expected trial."""
        return fill_in(samples, mask, self._mean)

    def _mean(self, samples: FloatArray, mask: BoolArray) -> FloatArray:
        if self._calibration is None:
            return gp.Posterior(gp.learn_prior_from_samples(samples, mask), mask).mean(samples)
        if (n_times := mask.shape[1]) not in self._priors:
            self._priors[n_times] = learn_prior(self._calibration, n_times)
        if self._exact:
            return gp.exact_mean(self._priors[n_times], samples, mask)
        if not (self._posterior and np.array_equal(self._posterior.mask, mask)):
            self._posterior = gp.Posterior(self._priors[n_times], mask)
        return self._posterior.mean(samples)


def fill_in(
    samples: FloatArray, mask: BoolArray, solve: Callable[[FloatArray, BoolArray], FloatArray]
) -> FloatArray:
    """``solve`` gets the samples less each channel's measured mean, and zeros in the gaps."""
    measured = np.where(mask, samples, 0.0)
    offset = measured.sum(axis=1, keepdims=True) / mask.sum(axis=1, keepdims=True)
    centred = np.where(mask, measured - offset, 0.0)
    estimate = centred if mask.all() or not centred.any() else solve(centred, mask)
    return np.where(mask, measured, estimate + offset)
