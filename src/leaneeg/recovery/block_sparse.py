"""Block sparse Bayesian learning by bound optimisation (BSBL-BO).

Zhang, Jung, Makeig and Rao, "Compressed Sensing of EEG for Wireless Telemonitoring with Low
Energy Consumption and Inexpensive Hardware". Block i of the coefficients has the prior
N(0, γ_i B), with B = r^|j-k| shared by all blocks. As in that paper's EEG setting, the
measurements are taken as noiseless and no block is pruned.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import scipy
from numpy.typing import ArrayLike

from leaneeg.arrays import BoolArray, FloatArray, IntArray, as_floats
from leaneeg.errors import InputError, whole_number
from leaneeg.recovery.bases import named_basis

MAX_CORRELATION = 0.99
#: Added to the measurements' covariance, as a share of its mean diagonal, so that it factorises.
JITTER = {np.dtype(np.float32): 1e-6, np.dtype(np.float64): 1e-12}
#: Frames learned side by side: enough to share the small steps, few enough to stay in cache.
BATCH = 10
#: The settings of Zhang et al.'s EEG demo.
BLOCK_SIZE, ITERATIONS = 24, 7
#: A solve costs the cube of the samples in it, so a channel with more is cut into windows.
WHOLE_MEASUREMENTS = 256
#: A window's spectrum is coarser than the whole's. Smaller blocks make up for that.
WINDOW_MEASUREMENTS, WINDOW_BLOCK_SIZE = 220, 16
#: A window reaches this many mean gaps into its neighbours, so that its ends are not extrapolated.
OVERLAP_GAPS = 2


def bsbl(
    matrix: ArrayLike, measurements: ArrayLike, block_size: int, iterations: int
) -> FloatArray:
    """Block-sparse coefficients x with ``matrix @ x = measurements``.

    Each frame learns its own γ and r, and measurements are taken as noiseless.

    Parameters
    ----------
    matrix : array, shape (M, N)
        What each of M measurements takes of each of N coefficients.
    measurements : array, shape (..., M)
        Each frame's measurements, in any unit.
    block_size : int
        The coefficients in a block. If it does not divide N, the last block is shorter.
    iterations : int
        The rounds of learning.

    Returns
    -------
    coefficients : array, shape (..., N)
        In the unit of ``measurements`` over that of ``matrix``.
    """
    matrix, measurements = as_floats("matrix", matrix), as_floats("measurements", measurements)
    block_size = whole_number("block_size", block_size)
    iterations = whole_number("iterations", iterations)
    _check(matrix, measurements, block_size, iterations)
    n_measured, n_atoms = matrix.shape
    unit = np.abs(matrix).max()
    frames = measurements.reshape(-1, n_measured)
    blocks = _as_blocks(matrix / unit, block_size)
    coefficients = _solve([blocks] * len(frames), list(frames), unit, iterations)
    return coefficients[:, :n_atoms].reshape(*measurements.shape[:-1], n_atoms)


def dct_rows(positions: IntArray, n_times: int, n_atoms: int) -> FloatArray:
    """The first ``n_atoms`` orthonormal DCT atoms, sampled at ``positions``: (M, n_atoms)."""
    phases = np.outer(2 * positions + 1, np.arange(n_atoms)) % (4 * n_times)
    rows = np.sqrt(2 / n_times) * np.cos(np.arange(4 * n_times) * np.pi / (2 * n_times))[phases]
    rows[:, 0] /= np.sqrt(2)
    return rows


def recover_frames(
    measurements: FloatArray,
    positions: IntArray,
    n_times: int,
    n_atoms: int,
    block_size: int,
    iterations: int,
) -> FloatArray:
    """Frames (..., n_times) from their samples (..., M) at shared positions, in the DCT basis."""
    matrix = dct_rows(positions, n_times, n_atoms)
    return scipy.fft.idct(
        bsbl(matrix, measurements, block_size, iterations), n=n_times, norm="ortho"
    )


def recover_channels(samples: FloatArray, mask: BoolArray, basis: str = "dct") -> FloatArray:
    """Each channel of (channels, times) on its own."""
    n_times, mean_gap = mask.shape[1], 1 / mask.mean()
    n_windows, block_size = 1, BLOCK_SIZE
    if (n_measured := round(n_times / mean_gap)) > WHOLE_MEASUREMENTS:
        n_windows, block_size = -(-n_measured // WINDOW_MEASUREMENTS), WINDOW_BLOCK_SIZE
    edges = np.linspace(0, n_times, n_windows + 1).round().astype(int)
    length = min(n_times, np.diff(edges).max() + 2 * round(OVERLAP_GAPS * mean_gap))
    unit = float(np.sqrt(2 / length))
    frame = named_basis(basis, int(length))
    atoms = frame.atoms
    blocks = _as_blocks(atoms / unit, min(block_size, length))
    recovered = np.empty_like(samples)
    for first, stop in pairwise(edges):
        start = np.clip((first + stop - length) // 2, 0, n_times - length)
        window = slice(start, start + length)
        for channels in np.array_split(np.arange(len(mask)), -(-len(mask) // BATCH)):
            positions = [np.flatnonzero(measured) for measured in mask[channels, window]]
            matrices = [blocks.take(own, axis=2) for own in positions]
            frames = [samples[c, start + own] for c, own in zip(channels, positions, strict=True)]
            coefficients = _solve(matrices, frames, unit, ITERATIONS, orthonormal=True)
            signals = frame.synthesise(coefficients[:, : atoms.shape[1]])
            recovered[channels, first:stop] = signals[:, first - start : stop - start]
    return recovered


def _as_blocks(matrix: FloatArray, size: int) -> FloatArray:
    """A matrix (M, N) as (blocks, size, M), with zeros to fill the last block."""
    atoms = np.zeros((-(-matrix.shape[1] // size) * size, len(matrix)))
    atoms[: matrix.shape[1]] = matrix.T
    return atoms.reshape(-1, size, len(matrix))


def _solve(
    matrices: Sequence[FloatArray],
    frames: Sequence[FloatArray],
    unit: float,
    iterations: int,
    orthonormal: bool = False,
) -> FloatArray:
    """Coefficients (frames, blocks × size). Each frame's matrix is in blocks, over ``unit``."""
    coefficients = np.zeros((len(frames), matrices[0].shape[0] * matrices[0].shape[1]))
    scales = [np.abs(frame).max(initial=0) for frame in frames]
    active = np.flatnonzero(scales)
    for start in range(0, len(active), BATCH):
        batch = active[start : start + BATCH]
        scaled = [frames[index] / scales[index] for index in batch]
        # The usual start is γ = 1, for the matrix as given and measurements of unit variance.
        first = np.array([(unit * (frame.std() or 1)) ** 2 for frame in scaled])
        prior = _learn_prior(
            [matrices[index].astype(np.float32, order="C") for index in batch],
            [frame.astype(np.float32) for frame in scaled],
            first,
            iterations,
            unit if orthonormal else None,
        )
        for index, root, frame in zip(batch, _roots(*prior), scaled, strict=True):
            coefficients[index] = _posterior_mean(matrices[index], root, frame) * scales[index]
    return coefficients / unit


def _check(matrix: FloatArray, measurements: FloatArray, block_size: int, iterations: int) -> None:
    if matrix.ndim != 2 or measurements.shape[-1:] != matrix.shape[:1]:
        raise InputError(
            f"The matrix has shape {matrix.shape} and the measurements {measurements.shape}. "
            "Give (M, N) and (..., M)."
        )
    if not (np.isfinite(matrix).all() and np.isfinite(measurements).all() and matrix.any()):
        raise InputError("The matrix and measurements must be finite, and the matrix not zero.")
    if not 1 <= block_size <= matrix.shape[1] or iterations < 1:
        raise InputError(
            f"block_size is {block_size} and iterations {iterations}. "
            f"Give a block size from 1 to {matrix.shape[1]} and at least one iteration."
        )


def _learn_prior(
    matrices: Sequence[FloatArray],
    frames: Sequence[FloatArray],
    level: FloatArray,
    iterations: int,
    whitening: float | None,
) -> tuple[FloatArray, FloatArray]:
    """Each frame's relative γ (frames, blocks), and B's Cholesky factor (frames, size, size).

    With B = L L' and W_i = √γ_i A_i L, the measurements' covariance is C = W W'. Every update
    follows from G_i = W_i' C⁻¹ W_i and u_i = W_i' C⁻¹ y. Single precision is enough for them:
    they only shape the prior of the final, double-precision solve. To keep them in its range, each
    frame's largest γ is held apart, in ``level``.

    If the matrices times ``whitening`` have orthonormal rows, the first C needs no factorising.
    """
    n_blocks, size, _ = matrices[0].shape
    gamma = np.ones((len(frames), n_blocks))
    factor = _ar1_factor(np.zeros(len(frames)), size)
    grams = np.empty((len(frames), n_blocks, size, size), np.float32)
    means = np.empty((len(frames), n_blocks * size), np.float32)
    identity = np.eye(size, dtype=np.float32)

    # The last of the iterations is the final solve, which needs no update after it.
    for iteration in range(iterations - 1):
        for frame, root in enumerate(_roots(gamma.astype(np.float32), factor.astype(np.float32))):
            if whitening and not iteration:
                whitened, measured = matrices[frame] * whitening, frames[frame] * whitening
            else:
                whitened, measured = _whiten(root @ matrices[frame], frames[frame])
            # Given one array twice, NumPy calls syrk, which is three times slower at this size.
            np.matmul(whitened, whitened.copy().mT, out=grams[frame])
            np.matmul(whitened.reshape(n_blocks * size, -1), measured, out=means[frame])
        u = means.reshape(len(frames), n_blocks, size)
        inner = n_blocks * identity - grams.sum(axis=1) + u.mT @ u / level[:, None, None]
        moment = factor @ inner @ factor.mT
        previous, factor = factor, _ar1_factor(_neighbour_correlation(moment), size)
        change = np.linalg.solve(previous, factor).astype(np.float32)
        weights = (change @ change.mT).reshape(len(frames), -1, 1)
        expected = (grams.reshape(len(frames), n_blocks, -1) @ weights)[..., 0]
        gamma *= np.sqrt(np.square(u @ change).sum(axis=2) / np.maximum(expected, 1e-30))
        largest = np.maximum(gamma.max(axis=1), 1e-100)
        level = np.sqrt(level) * largest
        gamma = np.maximum(gamma / largest[:, None], 1e-14)  # the floor keeps out subnormals
    return gamma, factor


def _whiten(blocks: FloatArray, frame: FloatArray) -> tuple[FloatArray, FloatArray]:
    """W and y, times the inverse of C's Cholesky factor. ``blocks`` is overwritten."""
    columns = blocks.reshape(-1, len(frame)).T
    factor = _covariance_factor(columns)
    scipy.linalg.blas.strsm(1.0, factor, columns, lower=1, overwrite_b=1)
    return blocks, scipy.linalg.blas.strsv(factor, frame, lower=1)


def _roots(gamma: FloatArray, factor: FloatArray) -> FloatArray:
    """√γ_i L' of every block: (frames, blocks, size, size)."""
    return np.sqrt(gamma)[:, :, None, None] * np.ascontiguousarray(factor.mT)[:, None]


def _posterior_mean(blocks: FloatArray, root: FloatArray, frame: FloatArray) -> FloatArray:
    whitened = root @ blocks
    factor = _covariance_factor(whitened.reshape(-1, len(frame)).T)
    u = whitened @ scipy.linalg.cho_solve((factor, True), frame, check_finite=False)
    return (u[:, None, :] @ root).ravel()


def _covariance_factor(columns: FloatArray) -> FloatArray:
    """The lower Cholesky factor of W W', with the least jitter that rounding allows."""
    potrf = (
        scipy.linalg.lapack.spotrf if columns.dtype == np.float32 else scipy.linalg.lapack.dpotrf
    )
    covariance = columns @ columns.T
    diagonal = covariance.reshape(-1)[:: len(covariance) + 1]
    jitter = JITTER[columns.dtype] * diagonal.sum() / len(diagonal)
    for _ in range(8):
        diagonal += jitter
        factor, failed = potrf(covariance.T, lower=1)
        if not failed:
            return factor
        jitter *= 10
    raise np.linalg.LinAlgError("The measurements' covariance is not positive definite.")


def _ar1_factor(correlation: FloatArray, size: int) -> FloatArray:
    """The Cholesky factor of r^|j-k| for each r, in closed form: (frames, size, size)."""
    lags = np.subtract.outer(np.arange(size), np.arange(size))
    powers = correlation[:, None] ** np.arange(size)
    powers[np.abs(powers) < 1e-9] = 0  # subnormals again
    factor = powers[:, np.abs(lags)] * (lags >= 0)
    factor[:, :, 1:] *= np.sqrt(1 - correlation**2)[:, None, None]
    return factor


def _neighbour_correlation(moment: FloatArray) -> FloatArray:
    if moment.shape[-1] == 1:
        return np.zeros(len(moment))
    beside, on = (np.diagonal(moment, offset, 1, 2).mean(axis=1) for offset in (1, 0))
    return np.clip(beside / np.maximum(on, 1e-30), -MAX_CORRELATION, MAX_CORRELATION)
