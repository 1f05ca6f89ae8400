"""Section IV-B: the data of Fig. 1, Tables II and III, and the extras."""

from itertools import product
from typing import Any

import pandas as pd

from leaneeg.papers.singh.methods import (
    ALL_METHODS,
    OUR_BASELINES,
    PAPER_METHODS,
    RIVALS,
    SELF_TAUGHT_GP,
)
from leaneeg.papers.singh.rank import in_first_quarter
from leaneeg.reporting.intervals import (
    Estimate,
    estimates,
    mean_draws,
    mean_estimate,
    percent_correct,
    spread_by_cause,
)
from leaneeg.reporting.tables import SUBJECT

TRIAL = [*SUBJECT, "trial"]
CASE = [*SUBJECT, "ratio", "method"]
GP_RIVALS = {"paper's three": PAPER_METHODS, "all others": (*PAPER_METHODS, *OUR_BASELINES)}


def fig1_singular_values(spectra: pd.DataFrame) -> pd.DataFrame:
    """Fig. 1: each recording's singular values, as means over its test trials."""
    by_rank = spectra.groupby([*SUBJECT, "rank"], sort=False)
    return by_rank[["relative_size", "energy_percent"]].mean().reset_index()


def table2_nmse(errors: pd.DataFrame, printed: dict[str, Any]) -> pd.DataFrame:
    """Table II: each method's mean error and its SD over trials and masks, at each ratio."""
    ideal = _in_order(errors[errors["purpose"].eq("scored") & errors["method"].isin(PAPER_METHODS)])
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
        claim = f"{method.removesuffix('_projected')}_{ratio}" if ratio > 1 else "original"
        paper = printed.get(f"accuracy_{claim}")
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
        every = case.pivot(index="trial", columns="method", values="nmse")
        for method, (group, rivals) in product(("gp", SELF_TAUGHT_GP), GP_RIVALS.items()):
            trials = every.dropna(subset=method)
            best = trials[list(rivals)].mean().idxmin()
            rows.append(
                {"dataset": dataset, "subject": subject, "ratio": ratio, "method": method}
                | {"against": f"{group}: {best}"}
                | Estimate.from_draws(mean_draws(trials[method]) / mean_draws(trials[best])).columns
            )
    return pd.DataFrame(rows).round(3)


def extra_when_completion_wins(errors: pd.DataFrame, spectra: pd.DataFrame) -> pd.DataFrame:
    """Each recording's redundancy, and completion's error over its better rival's at 2:1."""

    def share(trials: pd.DataFrame) -> Estimate:
        paired = side_by_side(trials, "nmse").xs(2, axis=1, level="ratio")
        completion, rivals = mean_draws(paired["completion"]), mean_draws(paired[list(RIVALS)])
        return Estimate.from_draws(completion / rivals.min(axis=1))

    quarter = in_first_quarter(spectra, TRIAL).groupby(SUBJECT, sort=False)
    redundancy = quarter[["oversampling", "energy_percent"]].mean().reset_index()
    return redundancy.merge(estimates(by_trial(errors), SUBJECT, share))


def extra_masks(errors: pd.DataFrame) -> pd.DataFrame:
    """The spread of three methods' errors over trials and over masks, as means over people."""
    ideal = _in_order(
        errors[errors["purpose"].ne("converter") & errors["method"].isin(PAPER_METHODS)]
    )
    rows = []
    for case, trials in ideal.groupby(CASE, sort=False):
        by_mask = trials.pivot(index="trial", columns="repeat", values="nmse")
        rows.append(
            dict(zip(CASE, case, strict=True)) | spread_by_cause(by_mask, "trials", "masks")
        )
    by_dataset = pd.DataFrame(rows).groupby(["dataset", "ratio", "method"], sort=False)
    return by_dataset.mean(numeric_only=True).round(5).reset_index()


def extra_through_converter(errors: pd.DataFrame) -> pd.DataFrame:
    """The error with ideal random samples, and through the modelled clock and converter."""
    converted = errors.loc[errors["purpose"] == "converter", [*TRIAL, "method"]].drop_duplicates()
    both = _in_order(errors[errors["purpose"] != "remasked"].merge(converted))
    path = both["purpose"].replace("scored", "ideal")
    named = both.assign(path=both["ratio"].astype(str) + ":1 " + path)
    return named.pivot_table("nmse", [*SUBJECT, "method"], "path", sort=False).reset_index()


def by_trial(errors: pd.DataFrame) -> pd.DataFrame:
    """Each test trial's error with ideal random samples, as the mean over its masks."""
    ideal = _in_order(errors[errors["purpose"] == "scored"])
    return ideal.groupby([*CASE, "trial"], sort=False)["nmse"].mean().reset_index()


def side_by_side(table: pd.DataFrame, values: str) -> pd.DataFrame:
    """A row a trial, and a column for each method and ratio, so that comparisons are paired."""
    return table.pivot(index=TRIAL, columns=["method", "ratio"], values=values)


def _in_order(errors: pd.DataFrame) -> pd.DataFrame:
    """Recordings as the sheet lists them and methods as the paper does, whatever the chunks."""
    ranked = errors.assign(
        person=errors.groupby(SUBJECT, sort=False).ngroup(),
        place=errors["method"].map(ALL_METHODS.index),
        converted=errors["purpose"] == "converter",
    )
    return ranked.sort_values(["person", "ratio", "place", "converted", "trial", "repeat"])
