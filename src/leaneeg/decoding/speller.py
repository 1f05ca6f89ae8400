"""From flashes' scores to spelled characters."""

import numpy as np
import pandas as pd
from scipy.stats import rankdata

from leaneeg.arrays import BoolArray, FloatArray, IntArray
from leaneeg.data.spellers.flashes import MATRIX, SIDE, Flashes


def spell(flashes: Flashes, scores: FloatArray) -> pd.DataFrame:
    """Each character's ``target``, and the letter ``chosen`` after each number of ``sequences``."""
    rows = []
    for character in np.unique(flashes.characters):
        own = flashes.characters == character
        codes = flashes.codes[own]
        # A stray target flag does not outvote the others.
        target = _letter(np.bincount(codes[flashes.is_target[own]], minlength=2 * SIDE))
        totals = scores[own][np.argsort(codes, kind="stable")].reshape(2 * SIDE, -1).cumsum(axis=1)
        rows += [
            (character, count, target, _letter(sums)) for count, sums in enumerate(totals.T, 1)
        ]
    table = pd.DataFrame(rows, columns=["character", "sequences", "target", "chosen"])
    return table.assign(correct=table["target"] == table["chosen"])


def detect(flashes: Flashes, scores: FloatArray, midpoint: float) -> pd.DataFrame:
    """Single-flash results within each character, in percent, and the AUC over all flashes.

    Plain accuracy cuts the scores at zero, where saying no to all is already 83% right. Balanced
    accuracy cuts them at ``midpoint``, between the classes' training means.
    """
    rows = []
    for character in np.unique(flashes.characters):
        own = flashes.characters == character
        hit, score = flashes.is_target[own], scores[own]
        balanced = ((score[hit] > midpoint).mean() + (score[~hit] <= midpoint).mean()) / 2
        rows.append(
            (character, 100 * ((score > 0) == hit).mean(), 100 * balanced, 100 * auc(hit, score))
        )
    table = pd.DataFrame(rows, columns=["character", "accuracy", "balanced_accuracy", "auc"])
    return table.assign(recording_auc=100 * auc(flashes.is_target, scores))


def auc(is_target: BoolArray, scores: FloatArray) -> float:
    """The chance that a target outscores a non-target, from the Mann-Whitney rank sum."""
    n_targets = is_target.sum()
    surplus = rankdata(scores)[is_target].sum() - n_targets * (n_targets + 1) / 2
    return float(surplus / (n_targets * (~is_target).sum()))


def _letter(by_code: FloatArray | IntArray) -> str:
    return MATRIX[by_code[SIDE:].argmax()][by_code[:SIDE].argmax()]
