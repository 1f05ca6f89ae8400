"""How correlation and bit saving fall with distance (Boring et al. 2016, section 3)."""

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.frontend.pairs import PairSums

BIN_RAD = 0.1
BIN_PAIRS = 5
#: A cap whose nearest pairs are farther apart than this cannot test the paper's 0.23 rad.
NEAR_RAD = 0.3


def nearest_pairs(angles: FloatArray, count: int) -> IntArray:
    """Indices of the ``count`` smallest angles, with ties in the pairs' own order."""
    return np.argsort(angles, kind="stable")[:count]


def binned(angles: FloatArray, values: FloatArray) -> pd.DataFrame:
    """The mean, 10th and 90th percentile of ``values`` in each bin of angle with enough pairs."""
    bins = (angles / BIN_RAD).astype(int)
    least = min(BIN_PAIRS, 1 + len(angles) // 60)
    members = (bins == full for full in np.flatnonzero(np.bincount(bins) >= least))
    rows = [
        (angles[m].mean(), values[m].mean(), *np.percentile(values[m], (10, 90))) for m in members
    ]
    return pd.DataFrame(rows, columns=["angle", "mean", "p10", "p90"])


def saving_lines(angles: FloatArray, savings: FloatArray) -> dict[str, FloatArray]:
    """Slope and intercept on ln(angle): of all pairs ("mean"), and of the binned percentiles."""
    bins = binned(angles, savings)
    lines = {name: np.polyfit(np.log(bins["angle"]), bins[name], 1) for name in ("p10", "p90")}
    return {"mean": np.polyfit(np.log(angles), savings, 1), **lines}


def pair_statistics(
    sums: PairSums, weights: FloatArray, angles: FloatArray, nearest: IntArray, target_angle: float
) -> dict[str, float]:
    """The numbers that the paper reports, with each block of time counted ``weights`` times."""
    correlation, savings = sums.correlation(weights), sums.saving(weights)
    lines = saving_lines(angles, savings)
    low, high = np.percentile(angles, (45, 55), method="nearest")
    near, middling = correlation[nearest], correlation[(angles >= low) & (angles <= high)]
    near_spread, middling_spread = (np.ptp(np.percentile(r, (10, 90))) for r in (near, middling))
    return {
        "nearest_angle": angles[nearest].mean(),
        "nearest_correlation": near.mean(),
        "spread_shrinks": near_spread / middling_spread,
        "nearest_bit_saving": savings[nearest].mean(),
        "slope": lines["mean"][0],
        "regression_r2": np.corrcoef(np.log(angles), savings)[0, 1] ** 2,
        "projected_bit_saving": np.polyval(lines["mean"], np.log(target_angle)),
        "projected_bit_saving_p10": np.polyval(lines["p10"], np.log(target_angle)),
        "mmse_gain": sums.mmse_gain(weights),
    }
