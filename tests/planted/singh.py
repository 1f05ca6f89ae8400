"""The errors and classes of the paper's own 378 trials, whose mean is the planted one exactly."""

from itertools import product

import numpy as np
import pandas as pd
from scipy.stats import norm

from leaneeg.papers.singh.classification import HALF_SAMPLES
from leaneeg.papers.singh.methods import RATIOS, RIVALS, TABULATED, as_read, other_readings
from leaneeg.papers.singh.tasks import OWN_MASKS, paired_trials
from planted.study import PLAN, Planted, definitions, people

TRIALS = pd.DataFrame({"split": np.repeat(["train", "test"], [278, 100])})
PAIRED = np.array(paired_trials(TRIALS, PLAN.config["singh"]["reading_trials"]))
TEST = np.arange(278, 378)
PRINTED, PERSON = PLAN.catalogue["singh"].printed, people("singh").to_dict("records")[0]
#: SDs of an error's logarithm: between trials, between a trial's masks, and between its readings.
TRIAL_SD, MASK_SD, READING_SD = 0.45, 0.03, 0.25
#: SDs of a trial's distance from the boundary, where that between trials is 1. With a mask's, a
#: tenth of the answers change; with the classifier's, a twentieth. A method has its own too.
MASK_NOISE, CLASSIFIER_NOISE, METHOD_NOISE = 0.3, 0.15, 0.5
#: The one combination of readings that has another truth.
LONE = {as_read(rival, "masks", "gabor") for rival in RIVALS}


def frame(parts):
    """Parts hold their ``trial`` numbers, and values (trials, repeats)."""
    columns = {}
    for name, ratio, trials, values in parts:
        count, repeats = next(iter(values.values())).shape
        keys = {"trial": np.repeat(trials, repeats), "repeat": np.tile(range(repeats), count)}
        keys |= {"method": np.full(count * repeats, name), "ratio": np.full(count * repeats, ratio)}
        for column, cells in (keys | values).items():
            columns.setdefault(column, []).append(cells.ravel())
    table = pd.DataFrame({column: np.concatenate(cells) for column, cells in columns.items()})
    return table.assign(**PERSON).astype(dict.fromkeys(["method", *PERSON], "category"))


def errors(rng, truths):
    """``truths`` has each method and ratio's mean error: by default, and in the lone reading."""

    def varied(level, spread, mean):
        each = level * rng.lognormal(0, spread, level.shape)
        return mean * each / each.mean()

    def masked(each, masks):
        return each[:, None] * (1 + MASK_SD * rng.standard_normal((len(each), masks)))

    def parts():
        for (method, ratio), (value, other) in truths.items():
            usual = varied(np.ones(len(TRIALS)), TRIAL_SD, value)
            found = masked(usual, OWN_MASKS)
            centred = found if method in RIVALS else found * other / value
            yield (
                as_read(method),
                ratio,
                TRIALS.index,
                {"nmse_with_offsets": found, "nmse": centred},
            )
            for name in (name for name, of in other_readings(True).items() if of == method):
                few = masked(varied(usual, READING_SD, other if name in LONE else value)[PAIRED], 1)
                yield name, ratio, PAIRED, {"nmse_with_offsets": few, "nmse": few}

    table = frame(parts())
    return {"errors": table.join(TRIALS, on="trial").assign(purpose="scored")}


def predictions(rng, truths):
    """``truths`` has each method and ratio's percent: by default, and in the lone reading."""
    ease, quantiles = rng.standard_normal(len(TEST)), norm.ppf((np.arange(100) + 0.5) / 100)
    halves = rng.integers(OWN_MASKS, size=(len(TEST), HALF_SAMPLES))

    def margins(like):
        return quantiles[(like + rng.normal(0, METHOD_NOISE, len(like))).argsort().argsort()]

    def right(margin, percent, masks):
        by_mask = np.take_along_axis(rng.normal(0, MASK_NOISE, (100, OWN_MASKS)), masks, 1)
        noisy = margin[:, None] + by_mask + rng.normal(0, CLASSIFIER_NOISE, masks.shape)
        return noisy < norm.ppf(percent / 100) * np.linalg.norm([1, MASK_NOISE, CLASSIFIER_NOISE])

    def both(trained, unadapted):
        return {"correct": trained, "correct_trained_on_originals": unadapted}

    def parts():
        original, _ = truths.pop(("original", 1), (81, 81))
        exact = (margins(ease) < norm.ppf(original / 100))[:, None]
        yield "original", 1, TEST, both(exact, exact)
        is_paired = np.isin(TEST, PAIRED)
        for (method, ratio), (value, other) in truths.items():
            usual, unadapted = margins(ease), value if method in RIVALS else other
            answers = (right(usual, percent, halves) for percent in (value, unadapted))
            yield as_read(method), ratio, TEST, both(*answers)
            for name in (name for name, of in other_readings(True).items() if of == method):
                few = right(margins(usual), other if name in LONE else value, 0 * halves)[is_paired]
                yield name, ratio, TEST[is_paired], both(few, few)

    return {"predictions": frame(parts()).assign(chance=0.5)}


def cell(results, name, method, ratio, towards):
    """A cell of a table. The edge and the miss lie ``towards`` better results."""
    claim = definitions("singh")[0][name]
    true, edge = claim.paper_value, claim.at_most if towards > 0 else claim.at_least
    miss = min(true + 2.5 * (edge - true), 97) if towards > 0 else edge / 2

    def tables(rng, value, other):
        return results(rng, {(method, ratio): (value, other)})

    return Planted(claim.id, tables, true, edge, miss)


def best_error(rng, value, other):
    """The rivals' errors are scaled, so that completion's over the better one's is the value."""
    table2 = {(m, r): PRINTED[f"nmse_{m}_{r}"] for m, r in product(TABULATED.values(), RATIOS)}
    scale = PRINTED["completion_is_best"] / np.array([value, other])
    return errors(
        rng,
        {key: mean * (scale if key[0] in RIVALS else np.ones(2)) for key, mean in table2.items()},
    )


def best_accuracy(rng, value, other):
    """The rivals' accuracies are shifted, so that completion's least lead is the value."""
    table3 = {(m, r): PRINTED[f"accuracy_{m}_{r}"] for m, r in product(TABULATED.values(), RATIOS)}
    shift = PRINTED["completion_classifies_best"] - np.array([value, other])
    return predictions(
        rng, {key: mean + shift * (key[0] in RIVALS) for key, mean in table3.items()}
    )


def marginal(rng, value, other):
    return predictions(rng, {("completion", 2): (81 - value, 81 - other)})


def rank(rng, value, _):
    energy = 97 + rng.normal(value, 0.5, len(TEST))
    rows = pd.DataFrame({"trial": TEST, "rank": 1, "energy_percent": energy, **PERSON})
    return {"spectra": rows.assign(unrelated_energy_percent=97)}


CELLS = list(product(TABULATED.values(), RATIOS))
CLAIMS = [
    *(cell(errors, f"nmse_{m}_{r}", m, r, towards=-1) for m, r in CELLS),
    Planted("singh.completion_is_best", best_error, 0.31, 1, 1.6),
    cell(predictions, "accuracy_original", "original", 1, towards=1),
    *(cell(predictions, f"accuracy_{m}_{r}", m, r, towards=1) for m, r in CELLS),
    Planted("singh.completion_classifies_best", best_accuracy, 7, 0, -20),
    Planted("singh.marginally_worse", marginal, 1, 8, 20),
    Planted("singh.low_rank", rank, 1, 0, -1),
]
