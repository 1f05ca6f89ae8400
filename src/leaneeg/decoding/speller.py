"""From flashes' scores to spelled characters."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy.stats import rankdata

from leaneeg.arrays import BoolArray, FloatArray, IntArray

#: The columns of what `spell` gives.
SPELLED = ["character", "sequences", "target", "chosen", "correct"]


def spell(
    characters: IntArray,
    codes: IntArray,
    is_target: BoolArray,
    scores: FloatArray,
    matrix: Sequence[Sequence[str]],
) -> pd.DataFrame:
    """Each character's ``target``, and the letter ``chosen`` after each number of ``sequences``.

    The arrays have an entry a flash. Codes count the columns of ``matrix`` from 0, then its rows.
    """
    n_columns, n_codes = len(matrix[0]), len(matrix[0]) + len(matrix)

    def letter(by_code: FloatArray | IntArray) -> str:
        return matrix[int(by_code[n_columns:].argmax())][int(by_code[:n_columns].argmax())]

    rows = []
    for character in np.unique(characters):
        own = characters == character
        # A stray target flag does not outvote the others.
        target = letter(np.bincount(codes[own & is_target], minlength=n_codes))
        by_code = scores[own][np.argsort(codes[own], kind="stable")].reshape(n_codes, -1)
        totals = by_code.cumsum(axis=1).T
        rows += [(character, count, target, letter(sums)) for count, sums in enumerate(totals, 1)]
    table = pd.DataFrame(rows, columns=SPELLED[:-1])
    return table.assign(correct=table["target"] == table["chosen"])


def detect(
    characters: IntArray, is_target: BoolArray, scores: FloatArray, midpoint: float
) -> pd.DataFrame:
    """Single-flash results within each character, in percent, and the AUC over all flashes.

    Plain accuracy cuts the scores at zero, where ``always_no`` is already 83% right. Balanced
    accuracy cuts them at ``midpoint``, between the classes' training means.
    """
    rows = []
    for character in np.unique(characters):
        own = characters == character
        hit, score = is_target[own], scores[own]
        balanced = ((score[hit] > midpoint).mean() + (score[~hit] <= midpoint).mean()) / 2
        shares = {"accuracy": ((score > 0) == hit).mean(), "always_no": (~hit).mean()}
        shares |= {"balanced_accuracy": balanced, "auc": auc(hit, score)}
        rows.append({"character": character} | {name: 100 * x for name, x in shares.items()})
    table = pd.DataFrame(rows)
    return table.assign(recording_auc=100 * auc(is_target, scores))


def auc(is_target: BoolArray, scores: FloatArray) -> float:
    """The chance that a target outscores a non-target, from the Mann-Whitney rank sum."""
    n_targets = is_target.sum()
    surplus = rankdata(scores)[is_target].sum() - n_targets * (n_targets + 1) / 2
    return float(surplus / (n_targets * (~is_target).sum()))
