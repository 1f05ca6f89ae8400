"""Rotations of channels onto their principal components."""

import numpy as np

from leaneeg.arrays import FloatArray, IntArray


def principal_axes(covariance: FloatArray, groups: list[IntArray] | None = None) -> FloatArray:
    """An orthogonal matrix (channels, components), strongest first, mixing within groups."""
    axes, strengths = np.zeros_like(covariance), np.zeros(len(covariance))
    for group in groups or [np.arange(len(covariance))]:
        strengths[group], axes[np.ix_(group, group)] = np.linalg.eigh(
            covariance[np.ix_(group, group)]
        )
    return axes[:, np.argsort(-strengths, kind="stable")]


def alike_groups(covariance: FloatArray, size: int) -> list[IntArray]:
    """Groups of at most ``size`` channels, by halving where the channels differ most."""

    def halved(group: IntArray) -> list[IntArray]:
        if len(group) <= size:
            return [group]
        own = covariance[np.ix_(group, group)]
        centred = own - own.mean(axis=0) - own.mean(axis=1)[:, None] + own.mean()
        order = group[np.argsort(np.linalg.eigh(centred)[1][:, -1])]
        return [part for half in np.array_split(order, 2) for part in halved(half)]

    return halved(np.arange(len(covariance)))
