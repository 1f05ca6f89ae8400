"""Section IV-B: the data of Fig. 1, Tables II and III, and the extras."""

from collections.abc import Mapping
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.papers.singh import claims
from leaneeg.papers.singh.claims import TRIAL
from leaneeg.papers.singh.methods import (
    ALSO_CLASSIFIED,
    BASES,
    OUR_BASELINES,
    PAPER_METHODS,
    RIVALS,
    SELF_TAUGHT_GP,
    SENSINGS,
    TABULATED,
    as_read,
)
from leaneeg.papers.singh.scores import better_than_chance, in_first_quarter
from leaneeg.reporting.intervals import (
    estimates,
    log_ratio,
    mean_estimate,
    percent_correct,
    spread_by_cause,
)
from leaneeg.reporting.tables import SUBJECT

CASE = [*SUBJECT, "ratio", "method"]
GP_RIVALS = {"paper's three": PAPER_METHODS, "all others": (*PAPER_METHODS, *OUR_BASELINES)}
#: The results that our own comparisons show, and what they call each.
COMPARED = {name: name for name in (*PAPER_METHODS, *ALSO_CLASSIFIED)}
COMPARED |= {as_read(rival): f"{rival}_projected" for rival in RIVALS}
COMPARED |= {SELF_TAUGHT_GP: SELF_TAUGHT_GP}
_DEFAULTS = SENSINGS[0], BASES[0]


def fig1_singular_values(spectra: pd.DataFrame) -> pd.DataFrame:
    """Fig. 1: each recording's singular values, as means over its test trials."""
    by_rank = spectra.groupby([*SUBJECT, "rank"], sort=False)
    shown = ["relative_size", "energy_percent", "unrelated_energy_percent"]
    return by_rank[shown].mean().reset_index()


def table2_nmse(errors: pd.DataFrame, printed: dict[str, Any]) -> pd.DataFrame:
    """Table II: each method's mean error and its SD over all trials and masks, at each ratio."""
    scored = _named(errors[errors["purpose"] == "scored"], TABULATED)
    by_case = scored.groupby(CASE, sort=False)["nmse_with_offsets"]
    table = by_case.agg(nmse="mean", sd="std").reset_index()
    cells = [f"{row.method}_{row.ratio}" for row in table.itertuples()]
    return table.assign(
        paper_nmse=[printed[f"nmse_{cell}"] for cell in cells],
        paper_sd=[printed["table2_sd"][cell] for cell in cells],
    )


def table3_accuracy(
    predictions: pd.DataFrame, printed: dict[str, Any], own_trials: bool
) -> pd.DataFrame:
    """Table III: the percent of each recording's test trials that are classed right."""
    names = {"original": "original", **TABULATED, **{name: name for name in ALSO_CLASSIFIED}}
    keys, rows = [*SUBJECT, "method", "ratio"], []
    shown = predictions[predictions["method"].isin(names)]
    for (dataset, subject, name, ratio), trials in shown.groupby(keys, sort=False):
        method = names[name]
        if own_trials and method not in ALSO_CLASSIFIED:
            found = claims.accuracy(trials, method, ratio, *_DEFAULTS, "recovered", own_trials)
        else:
            found = percent_correct(trials["correct"])
        paper = printed.get(f"accuracy_{method}_{ratio}" if ratio > 1 else "accuracy_original")
        unadapted = 100 * trials["correct_trained_on_originals"].mean()
        rows.append((dataset, subject, method, ratio, *found.columns.values(), paper, unadapted))
    columns = [*keys, "accuracy", "ci_low", "ci_high", "paper_accuracy", "trained_on_originals"]
    table, able = pd.DataFrame(rows, columns=columns), better_than_chance(predictions)
    is_able = pd.MultiIndex.from_frame(table[SUBJECT]).isin(pd.MultiIndex.from_frame(able[SUBJECT]))
    return table.assign(beats_chance=is_able)


def extra_methods(errors: pd.DataFrame) -> pd.DataFrame:
    """Every method on the centred test trials, with intervals over trials."""
    return estimates(_test_trials(errors), CASE, lambda trials: mean_estimate(trials["nmse"]))


def extra_gp(errors: pd.DataFrame) -> pd.DataFrame:
    """The Gaussian process's error over that of its best rival."""
    rows = []
    for (dataset, subject, ratio), case in _test_trials(errors).groupby(CASE[:-1], sort=False):
        every = case.pivot(index="trial", columns="method", values="nmse")
        for method, (group, rivals) in product(("gp", SELF_TAUGHT_GP), GP_RIVALS.items()):
            trials = every.dropna(subset=method)
            best = trials[list(rivals)].mean().idxmin()
            rows.append(
                {"dataset": dataset, "subject": subject, "ratio": ratio, "method": method}
                | {"against": f"{group}: {best}"}
                | log_ratio(trials[method], trials[best]).estimate().through(np.exp).columns
            )
    return pd.DataFrame(rows).round(3)


def extra_when_completion_wins(
    errors: pd.DataFrame, spectra: pd.DataFrame, own_trials: bool
) -> pd.DataFrame:
    """Each recording's redundancy, beside its value of the claim that completion is best."""
    quarter = in_first_quarter(spectra, TRIAL).groupby(SUBJECT, sort=False)
    redundancy = quarter[["oversampling", "energy_percent"]].mean().reset_index()
    shares = estimates(
        errors, SUBJECT, lambda own: claims.completion_is_best(own, *_DEFAULTS, "kept", own_trials)
    )
    return redundancy.merge(shares)


def extra_masks(errors: pd.DataFrame) -> pd.DataFrame:
    """The spread of Table II's errors over trials and over masks, as means over people."""
    ideal, rows = _named(errors[errors["purpose"] != "converter"], TABULATED), []
    for case, trials in ideal.groupby(CASE, sort=False):
        by_mask = trials.pivot(index="trial", columns="repeat", values="nmse_with_offsets")
        rows.append(
            dict(zip(CASE, case, strict=True)) | spread_by_cause(by_mask, "trials", "masks")
        )
    by_dataset = pd.DataFrame(rows).groupby(["dataset", "ratio", "method"], sort=False)
    return by_dataset.mean(numeric_only=True).round(5).reset_index()


def extra_through_converter(errors: pd.DataFrame) -> pd.DataFrame:
    """The error with ideal random samples, and through the modelled clock and converter."""
    converted = errors.loc[errors["purpose"] == "converter", [*TRIAL, "method"]].drop_duplicates()
    both = _named(errors[errors["purpose"] != "remasked"].merge(converted), COMPARED)
    path = both["purpose"].replace("scored", "ideal")
    named = both.assign(path=both["ratio"].astype(str) + ":1 " + path)
    return named.pivot_table("nmse", [*SUBJECT, "method"], "path", sort=False).reset_index()


def _test_trials(errors: pd.DataFrame) -> pd.DataFrame:
    """Each test trial's error without offsets, as the mean over its masks."""
    scored = _named(errors.query("purpose == 'scored' and split == 'test'"), COMPARED)
    return scored.groupby([*CASE, "trial"], sort=False)["nmse"].mean().reset_index()


def _named(errors: pd.DataFrame, names: Mapping[str, str]) -> pd.DataFrame:
    """These results under their names and in their order, whatever the chunks."""
    chosen = errors[errors["method"].isin(names)]
    ranked = chosen.assign(
        person=chosen.groupby(SUBJECT, sort=False).ngroup(),
        place=chosen["method"].map(list(names).index),
        converted=chosen["purpose"] == "converter",
        method=chosen["method"].map(names),
    )
    return ranked.sort_values(["person", "ratio", "place", "converted", "trial", "repeat"])
