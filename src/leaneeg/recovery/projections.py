"""Compressed sensing as it is usually built: sums of fully sampled signal, by a sparse 0-1 matrix.

Zhang, Jung, Makeig and Rao, "Compressed Sensing of EEG for Wireless Telemonitoring with Low Energy
Consumption and Inexpensive Hardware".
"""

import numpy as np
from scipy.fft import dct, idct

from leaneeg.arrays import FloatArray
from leaneeg.recovery.block_sparse import ITERATIONS, bsbl

#: The samples that one matrix takes, and the blocks that BSBL cuts their spectrum into.
WINDOW, BLOCKS = 240, 16
#: Each sample is added to this many of the sums.
ONES = 15
PURSUIT_ITERATIONS = 200


def binary_matrix(n_sums: int, n_times: int, rng: np.random.Generator) -> FloatArray:
    """(n_sums, n_times), with equally many ones in each column, at random."""
    ones = np.arange(n_sums) < min(ONES, max(1, n_sums // 2))
    return rng.permuted(np.tile(ones, (n_times, 1)), axis=1).T.astype(float)


def recover_projected(
    trial: FloatArray, ratio: int, rng: np.random.Generator
) -> dict[str, FloatArray]:
    """Compress (channels, times) a window at a time, and recover it by "bsbl" and by "sparse"."""
    n_channels, n_times = trial.shape
    n_windows = -(-n_times // WINDOW)
    length = -(-n_times // n_windows)
    padded = np.pad(trial, ((0, 0), (0, n_windows * length - n_times)), "edge")
    matrix = binary_matrix(max(1, round(length / ratio)), length, rng)
    sums, atoms = padded.reshape(-1, length) @ matrix.T, dct(matrix, norm="ortho")
    # Orthonormal rows state the same constraints, and keep single precision well conditioned.
    left, sizes, rows = np.linalg.svd(atoms, full_matrices=False)
    kept = sizes > 1e-9 * sizes[0]
    measured, rows = sums @ left[:, kept] / sizes[kept], rows[kept]
    coefficients = {
        "bsbl": bsbl(rows, measured, -(-length // BLOCKS), ITERATIONS),
        "sparse": basis_pursuit(rows, measured),
    }
    return {
        method: idct(found, norm="ortho").reshape(n_channels, -1)[:, :n_times]
        for method, found in coefficients.items()
    }


def basis_pursuit(
    rows: FloatArray, measured: FloatArray, iterations: int = PURSUIT_ITERATIONS
) -> FloatArray:
    """The x of least L1 norm with ``rows @ x = measured``, for orthonormal rows (M, N).

    ``measured`` is (frames, M). Douglas and Rachford's splitting alternates shrinking with the
    projection onto the constraints.
    """
    start = measured @ rows
    scale = np.median(np.abs(start), axis=1, keepdims=True)
    scale[scale == 0] = 1
    least_norm = (start / scale).astype(np.float32)
    free = (np.eye(rows.shape[1]) - rows.T @ rows).astype(np.float32)
    point = least_norm.copy()
    for _ in range(iterations):
        clipped = np.clip(point, -1, 1)
        point = (point - 2 * clipped) @ free + least_norm + clipped
    return scale * ((point - np.clip(point, -1, 1)) @ free + least_norm)
