"""Singh's findings on the sample tier, where several people each give a few trials."""

from itertools import product

import numpy as np
import pandas as pd
from scipy.stats import norm

from leaneeg.papers.singh.methods import RATIOS, RIVALS, as_read
from planted.study import Planted, people

TRIALS, LABELLED = 20, 7
#: SDs between people: of the logarithm of a ratio of errors, and of an accuracy and a loss.
RATIO_SD, ACCURACY_SD, LOSS_SD = 0.5, 15, 4
#: Between trials: the SD of an error's logarithm, and of what a method adds to a trial's margin.
TRIAL_SD, METHOD_NOISE = 0.3, 0.5


def trials(everyone, count):
    return everyone.merge(pd.DataFrame({"trial": range(count)}), how="cross").assign(repeat=0)


def best_error(rng, value, _):
    rows, parts = trials(people("singh"), 2 * TRIALS).assign(purpose="scored", split="test"), []
    personal = np.repeat(rng.normal(0, RATIO_SD, len(people("singh"))), 2 * TRIALS)
    for method, ratio in product(("completion", *RIVALS), RATIOS):
        level = personal + np.log(value) if method == "completion" else 0
        errors = np.exp(level + rng.normal(0, TRIAL_SD, len(rows)))
        parts.append(rows.assign(method=as_read(method), ratio=ratio, nmse=errors))
    return {"errors": pd.concat(parts, ignore_index=True).eval("nmse_with_offsets = nmse")}


def predictions(rng, losses):
    """``losses`` has the points that each method loses, where the originals have 70% on average."""
    rows = trials(people("singh")[:LABELLED], TRIALS).assign(chance=0.5)
    skill, margin = rng.normal(70, ACCURACY_SD, LABELLED), rng.standard_normal(len(rows))
    parts = []
    for (method, ratio), loss in {("original", 1): 0, **losses}.items():
        percent = skill - rng.normal(loss, LOSS_SD * (method != "original"), LABELLED)
        limit = norm.ppf(np.repeat(percent.clip(1, 99), TRIALS) / 100) * np.hypot(1, METHOD_NOISE)
        right = margin + rng.normal(0, METHOD_NOISE, len(rows)) < limit
        answers = {"correct": right, "correct_trained_on_originals": right}
        parts.append(rows.assign(method=as_read(method), ratio=ratio, **answers))
    return {"predictions": pd.concat(parts, ignore_index=True)}


def best_accuracy(rng, value, _):
    cells = product(("completion", *RIVALS), RATIOS)
    return predictions(rng, {(m, r): value * (m in RIVALS) for m, r in cells})


def marginal(rng, value, _):
    return predictions(rng, {("completion", 2): value})


def rank(rng, value, _):
    rows = trials(people("singh"), TRIALS).assign(rank=1, unrelated_energy_percent=80)
    personal = np.repeat(rng.normal(value, 1, len(people("singh"))), TRIALS)
    return {"spectra": rows.assign(energy_percent=80 + rng.normal(personal, 0.5))}


#: Only the default baselines are planted. Each further reading could only make `differs` rarer.
DEFAULTS = {"sensing": "projections", "basis": "wavelet"}
CLAIMS = [
    Planted("singh.completion_is_best", best_error, 0.31, 1, 1.6, given=DEFAULTS),
    Planted("singh.completion_classifies_best", best_accuracy, 7, 0, -20, given=DEFAULTS),
    Planted("singh.marginally_worse", marginal, 1, 8, 20),
    Planted("singh.low_rank", rank, 1, 0, -1),
]
