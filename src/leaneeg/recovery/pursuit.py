"""Basis pursuit: the coefficients of least L1 norm that explain the measurements exactly."""

from collections.abc import Callable

import numpy as np
import scipy

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.recovery.bases import Basis
from leaneeg.recovery.block_sparse import dct_rows

ITERATIONS = 200


def basis_pursuit(rows: FloatArray, measured: FloatArray) -> FloatArray:
    """The x of least L1 norm with ``rows @ x = measured``, for orthonormal rows (M, N).

    ``measured`` is (frames, M).
    """
    free = (np.eye(rows.shape[1]) - rows.T @ rows).astype(np.float32)
    return _douglas_rachford(measured @ rows, lambda coefficients: coefficients @ free)


def pursue_samples(samples: FloatArray, mask: BoolArray, basis: Basis) -> FloatArray:
    """Each channel of (channels, times), from its samples where ``mask`` is True."""

    def unmeasured_part(coefficients: FloatArray) -> FloatArray:
        return coefficients - basis.analyse(mask * basis.synthesise(coefficients))

    least_norm = basis.analyse(np.where(mask, samples, 0))
    return basis.synthesise(_douglas_rachford(least_norm, unmeasured_part))


def pursue_lowest_atoms(samples: FloatArray, mask: BoolArray, n_atoms: int) -> FloatArray:
    """Each channel of (channels, times), as a sum of the first ``n_atoms`` of the DCT alone."""
    n_times, coefficients = mask.shape[1], []
    for row, kept in zip(samples, mask, strict=True):
        matrix = dct_rows(np.flatnonzero(kept), n_times, min(n_atoms, n_times))
        left, sizes, rows = np.linalg.svd(matrix, full_matrices=False)
        known = sizes > 1e-9 * sizes[0]
        measured = row[kept] @ left[:, known] / sizes[known]
        coefficients.append(basis_pursuit(rows[known], measured[None])[0])
    return np.asarray(scipy.fft.idct(np.array(coefficients, float), n=n_times, norm="ortho"))


def _douglas_rachford(
    least_norm: FloatArray, unmeasured_part: Callable[[FloatArray], FloatArray]
) -> FloatArray:
    """Alternate shrinking with the projection onto the constraints, in single precision."""
    scale = np.median(np.abs(least_norm), axis=1, keepdims=True)
    scale[scale == 0] = np.abs(least_norm).mean() or 1
    start = (least_norm / scale).astype(np.float32)
    point = start.copy()
    for _ in range(ITERATIONS):
        clipped = np.clip(point, -1, 1)
        point = unmeasured_part(point - 2 * clipped) + start + clipped
    return scale * (unmeasured_part(point - np.clip(point, -1, 1)) + start)
