"""Section IV-B: the data of Fig. 1, Tables II and III, and the extras."""

from itertools import product
from typing import Any

import pandas as pd

from leaneeg.papers.singh.methods import (
    ALL_METHODS,
    OUR_BASELINES,
    PAPER_METHODS,
    SELF_TAUGHT_GP,
)
from leaneeg.reporting.intervals import (
    Estimate,
    estimates,
    mean_draws,
    mean_estimate,
    percent_correct,
)
from leaneeg.reporting.tables import SUBJECT

CASE = [*SUBJECT, "ratio", "method"]
RIVALS = {"paper's three": PAPER_METHODS, "all others": (*PAPER_METHODS, *OUR_BASELINES)}


def fig1_singular_values(spectra: pd.DataFrame) -> pd.DataFrame:
    """Fig. 1: each recording's singular values, as means over its test trials."""
    by_rank = spectra.groupby([*SUBJECT, "rank"], sort=False)
    return by_rank[["relative_size", "energy_percent"]].mean().reset_index()


def table2_nmse(errors: pd.DataFrame, printed: dict[str, Any]) -> pd.DataFrame:
    """Table II: each method's mean error and its SD over trials and masks, at each ratio."""
    ideal = _in_order(errors[~errors["through_converter"] & errors["method"].isin(PAPER_METHODS)])
    table = ideal.groupby(CASE, sort=False)["nmse"].agg(nmse="mean", sd="std").reset_index()
    cells = [f"{row.method}_{row.ratio}" for row in table.itertuples()]
    return table.assign(
        paper_nmse=[printed[f"nmse_{cell}"] for cell in cells],
        paper_sd=[printed["table2_sd"][cell] for cell in cells],
    )


def table3_accuracy(predictions: pd.DataFrame, printed: dict[str, Any]) -> pd.DataFrame:
    """Table III: the percent of each recording's test trials that are classed right."""
    keys, rows = [*SUBJECT, "method", "ratio"], []
    for (dataset, subject, method, ratio), trials in predictions.groupby(keys, sort=False):
        accuracy = percent_correct(trials["correct"]).columns.values()
        paper = printed.get("accuracy_original" if ratio == 1 else f"accuracy_{method}_{ratio}")
        unadapted = 100 * trials["correct_trained_on_originals"].mean()
        rows.append((dataset, subject, method, ratio, *accuracy, paper, unadapted))
    columns = [*keys, "accuracy", "ci_low", "ci_high", "paper_accuracy", "trained_on_originals"]
    return pd.DataFrame(rows, columns=columns).round(1)


def extra_methods(errors: pd.DataFrame) -> pd.DataFrame:
    """Table II with every method, and intervals over trials."""
    return estimates(by_trial(errors), CASE, lambda trials: mean_estimate(trials["nmse"]))


def extra_gp(errors: pd.DataFrame) -> pd.DataFrame:
    """The Gaussian process's error over that of its best rival."""
    rows = []
    for (dataset, subject, ratio), case in by_trial(errors).groupby(CASE[:-1], sort=False):
        draws = {method: mean_draws(trials["nmse"]) for method, trials in case.groupby("method")}
        means = case.groupby("method")["nmse"].mean()
        for method, (group, rivals) in product(("gp", SELF_TAUGHT_GP), RIVALS.items()):
            best = means[list(rivals)].idxmin()
            rows.append(
                {"dataset": dataset, "subject": subject, "ratio": ratio, "method": method}
                | {"against": f"{group}: {best}"}
                | Estimate.from_draws(draws[method] / draws[best]).columns
            )
    return pd.DataFrame(rows).round(3)


def extra_through_converter(errors: pd.DataFrame) -> pd.DataFrame:
    """The error with ideal random samples, and through the modelled clock and converter."""
    both = _in_order(errors[errors["method"] != SELF_TAUGHT_GP])
    path = both["through_converter"].map({False: "ideal", True: "converter"})
    named = both.assign(path=both["ratio"].astype(str) + ":1 " + path)
    return named.pivot_table("nmse", [*SUBJECT, "method"], "path", sort=False).reset_index()


def by_trial(errors: pd.DataFrame) -> pd.DataFrame:
    """Each test trial's error with ideal random samples, as the mean over its masks."""
    ideal = _in_order(errors[~errors["through_converter"]])
    return ideal.groupby([*CASE, "trial"], sort=False)["nmse"].mean().reset_index()


def _in_order(errors: pd.DataFrame) -> pd.DataFrame:
    """Recordings as the sheet lists them and methods as the paper does, whatever the chunks."""
    ranked = errors.assign(
        person=errors.groupby(SUBJECT, sort=False).ngroup(),
        place=errors["method"].map(ALL_METHODS.index),
    )
    return ranked.sort_values(["person", "ratio", "place", "through_converter", "trial", "repeat"])
