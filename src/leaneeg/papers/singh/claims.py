"""How each claim of claims.yaml is measured."""

from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.frontend.tone import combined_db, effective_bits
from leaneeg.papers.singh import scores
from leaneeg.papers.singh.converter_tables import channel_watts
from leaneeg.papers.singh.methods import ORIGINAL, RATIOS, RIVALS, as_read, is_a_reading
from leaneeg.papers.singh.scores import Score, better_than_chance, in_first_quarter
from leaneeg.reporting.intervals import (
    ONE_OUTCOME,
    UNMEASURED,
    Estimate,
    Mean,
    least_of,
    mean_estimate,
    over_people,
)
from leaneeg.reporting.tables import SUBJECT, people_of

TRIAL = [*SUBJECT, "trial"]
_ERROR = {"kept": "nmse_with_offsets", "removed": "nmse"}
_CORRECT = {"recovered": "correct", "originals": "correct_trained_on_originals"}


def nmse(
    errors: pd.DataFrame,
    method: str,
    ratio: int,
    sensing: str,
    basis: str,
    offsets: str,
    own_trials: bool,
) -> Estimate:
    """Table II: one method's mean error at one ratio."""
    if not is_a_reading(method, basis):
        return UNMEASURED
    error = _error_under(sensing, basis, offsets, own_trials)
    mean = _over_people(_scored(errors), lambda own: error(own, method, ratio))
    return _on_trials(mean.estimate(), errors)


def completion_is_best(
    errors: pd.DataFrame, sensing: str, basis: str, offsets: str, own_trials: bool
) -> Estimate:
    """Table II: completion's error over its better rival's, at the ratio where it does worse.

    Over several people it is the geometric mean, in which one with large errors weighs no more.
    """
    error, scored = _error_under(sensing, basis, offsets, own_trials), _scored(errors)

    def lead(rival: str, ratio: int) -> Mean:
        return _over_people(
            scored,
            lambda own: error(own, rival, ratio).log() - error(own, "completion", ratio).log(),
        )

    least = least_of([lead(rival, ratio) for rival, ratio in product(RIVALS, RATIOS)])
    return _on_trials(least.through(lambda log_lead: np.exp(-log_lead)), errors)


def accuracy(
    predictions: pd.DataFrame,
    method: str,
    ratio: int,
    sensing: str,
    basis: str,
    training: str,
    own_trials: bool,
) -> Estimate:
    """Table III: the percent of test trials classed right."""
    if not is_a_reading(method, basis):
        return UNMEASURED
    right = _accuracy_under(sensing, basis, training, own_trials)
    mean = _over_people(predictions, lambda own: right(own, method, ratio), ONE_OUTCOME)
    return _on_trials(mean.estimate().through(lambda percent: percent.clip(0, 100)), predictions)


def completion_classifies_best(
    predictions: pd.DataFrame, sensing: str, basis: str, training: str, own_trials: bool
) -> Estimate:
    """Table III: completion's least lead over a rival, in points."""
    if (predictions := better_than_chance(predictions)).empty:
        return UNMEASURED
    right = _accuracy_under(sensing, basis, training, own_trials)

    def lead(rival: str, ratio: int) -> Mean:
        return _over_people(
            predictions,
            lambda own: right(own, "completion", ratio) - right(own, rival, ratio),
            ONE_OUTCOME,
        )

    leads = [lead(rival, ratio) for rival, ratio in product(RIVALS, RATIOS)]
    return _on_trials(least_of(leads), predictions)


def marginally_worse(predictions: pd.DataFrame, training: str, own_trials: bool) -> Estimate:
    """Section IV-B: the points that completion at 2:1 loses against the original trials."""
    if (predictions := better_than_chance(predictions)).empty:
        return UNMEASURED
    right = _accuracy_under("", "", training, own_trials)
    lost = _over_people(
        predictions, lambda own: right(own, *ORIGINAL) - right(own, "completion", 2), ONE_OUTCOME
    )
    return _on_trials(lost.estimate(), predictions)


def less_energy(converter: dict[str, Any], printed: dict[str, Any], energy_scope: str) -> Estimate:
    """The abstract: the percent that equation 5 saves on compressed sensing, at 2:1."""
    watts = channel_watts(converter, printed)
    parts = list(watts) if energy_scope == "system" else ["converter", "clock", "arithmetic"]
    totals = watts[parts].sum(axis=1)
    return Estimate(100 * (1 - totals["2:1"] / totals["2:1, compressed sensing"]))


def low_rank(spectra: pd.DataFrame) -> Estimate:
    """Fig. 1: the points of energy in a quarter of the singular values that correlation adds."""
    quarter = in_first_quarter(spectra, TRIAL)
    excess = quarter["energy_percent"] - quarter["unrelated_energy_percent"]
    return _on_trials(mean_estimate(excess, people_of(quarter)), quarter)


def enob(printed: dict[str, Any]) -> Estimate:
    """Table I: the effective bits of its SNDR."""
    return Estimate(effective_bits(printed["table1"]["sndr_db"]))


def sndr_consistent(printed: dict[str, Any]) -> Estimate:
    """Table I: its SNR and its largest spur, together."""
    return Estimate(combined_db(printed["table1"]["snr_db"], printed["table1"]["sfdr_db"]))


def modelled(circuit: pd.DataFrame, figure: str) -> Estimate:
    """Table I: one figure of the calibrated model."""
    return Estimate(circuit.set_index("figure")["calibrated_model"][figure])


#: One person's score, from their rows, a method and a ratio.
Scorer = Callable[[pd.DataFrame, str, int], Score]


def _error_under(sensing: str, basis: str, offsets: str, own_trials: bool) -> Scorer:
    return lambda rows, method, ratio: scores.mean_error(
        rows, method, as_read(method, sensing, basis), ratio, _ERROR[offsets], own_trials
    )


def _accuracy_under(sensing: str, basis: str, training: str, own_trials: bool) -> Scorer:
    return lambda rows, method, ratio: scores.accuracy(
        rows, method, as_read(method, sensing, basis), ratio, _CORRECT[training], own_trials
    )


def _over_people(
    table: pd.DataFrame, score: Callable[[pd.DataFrame], Score], outcome: float = 0
) -> Mean:
    return over_people([score(rows).mean() for _, rows in table.groupby(SUBJECT)], outcome)


def _scored(errors: pd.DataFrame) -> pd.DataFrame:
    return errors[errors["purpose"] == "scored"]


def _on_trials(estimate: Estimate, rows: pd.DataFrame) -> Estimate:
    return estimate.on(rows, f"{len(rows[TRIAL].drop_duplicates()):,} trials")
