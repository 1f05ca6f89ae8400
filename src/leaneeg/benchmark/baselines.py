"""The slow, plain way to do what the kernels do."""

from typing import Any

import numpy as np
from scipy.linalg import toeplitz
from statsmodels.regression.linear_model import OLS

from leaneeg.arrays import FloatArray


def textbook_bsbl(
    matrix: FloatArray, measurements: FloatArray, block_size: int, iterations: int
) -> FloatArray:
    """BSBL-BO on one frame, with a loop over blocks and an explicit inverse."""
    scale = measurements.std()
    blocks = np.split(matrix, matrix.shape[1] // block_size, axis=1)
    gamma, shared = np.ones(len(blocks)), np.eye(block_size)
    for _ in range(iterations):
        covariance = sum(
            g * block @ shared @ block.T for g, block in zip(gamma, blocks, strict=True)
        )
        inverse = np.linalg.inv(covariance + 1e-12 * np.eye(len(matrix)))
        means, moment, evidence = [], np.zeros_like(shared), []
        for g, block in zip(gamma, blocks, strict=True):
            projection = block.T @ inverse
            score, information = projection @ measurements / scale, projection @ block
            means.append(g * shared @ score)
            moment += (
                shared - g * shared @ information @ shared + np.outer(means[-1], means[-1]) / g
            )
            evidence.append((score, information))
        correlation = np.clip(np.diag(moment, 1).mean() / np.diag(moment).mean(), -0.99, 0.99)
        shared = toeplitz(correlation ** np.arange(block_size))
        gamma *= [
            np.sqrt(score @ shared @ score / np.trace(information @ shared))
            for score, information in evidence
        ]
    return scale * np.concatenate(means)


def refit_stepwise(
    features: FloatArray,
    labels: FloatArray,
    p_enter: float = 0.10,
    p_remove: float = 0.15,
    max_features: int = 60,
) -> list[int]:
    """The features that stepwise regression picks when statsmodels refits every candidate."""

    def fit(columns: list[int]) -> Any:
        return OLS(labels, np.column_stack([np.ones(len(labels)), features[:, columns]])).fit()

    chosen: list[int] = []
    while True:
        candidates = [column for column in range(features.shape[1]) if column not in chosen]
        if candidates and len(chosen) < max_features:
            best = max(candidates, key=lambda column: abs(fit([*chosen, column]).tvalues[-1]))
            if fit([*chosen, best]).pvalues[-1] < p_enter:
                chosen.append(best)
                continue
        p_values = fit(chosen).pvalues[1:]
        if not chosen or p_values.max() <= p_remove:
            return sorted(chosen)
        del chosen[p_values.argmax()]


def shrink_by_full_svd(matrix: FloatArray, threshold: float) -> FloatArray:
    """Soft-threshold the singular values of a whole decomposition."""
    left, values, right = np.linalg.svd(matrix, full_matrices=False)
    return (left * np.maximum(values - threshold, 0)) @ right
