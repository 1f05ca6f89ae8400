"""How each claim of claims.yaml is measured."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.frontend.tone import combined_db, effective_bits
from leaneeg.papers.singh.methods import PAPER_METHODS, RATIOS
from leaneeg.papers.singh.tables import by_trial
from leaneeg.reporting.intervals import (
    Estimate,
    mean_draws,
    mean_estimate,
    percent_correct,
    percent_lost,
)
from leaneeg.reporting.tables import SUBJECT, people_of

TRIAL = [*SUBJECT, "trial"]
RIVALS = list(product(PAPER_METHODS[1:], RATIOS))
NO_CLASSES = Estimate(np.nan, comparable=False)


def nmse(errors: pd.DataFrame, method: str, ratio: int) -> Estimate:
    """Table II: one method's mean error at one ratio."""
    return Estimate.from_draws(_error_draws(errors)[method, ratio])


def completion_is_best(errors: pd.DataFrame) -> Estimate:
    """Table II: completion's error over its better rival's, at the ratio where it does worse."""
    draws = _error_draws(errors)
    shares = [draws["completion", ratio] / draws[rival, ratio] for rival, ratio in RIVALS]
    return Estimate.from_draws(np.max(shares, axis=0))


def accuracy(predictions: pd.DataFrame, method: str, ratio: int) -> Estimate:
    """Table III: the percent of test trials classed right."""
    if predictions.empty:
        return NO_CLASSES
    right = _side_by_side(predictions, "correct")
    return percent_correct(right[method, ratio], people_of(right))


def completion_classifies_best(predictions: pd.DataFrame) -> Estimate:
    """Table III: completion's least lead over a rival, in points."""
    if predictions.empty:
        return NO_CLASSES
    right = _side_by_side(predictions, "correct")
    leads = [
        percent_lost(right["completion", ratio], right[rival, ratio], people_of(right))
        for rival, ratio in RIVALS
    ]
    return Estimate(*np.min([[lead.value, lead.low, lead.high] for lead in leads], axis=0))


def low_rank(spectra: pd.DataFrame) -> Estimate:
    """Fig. 1: the percent of a trial's energy in the first quarter of its singular values."""
    full_rank = spectra.groupby(TRIAL)["rank"].transform("max")
    quarter = spectra[spectra["rank"] == np.ceil(full_rank / 4)]
    return mean_estimate(quarter["energy_percent"], people_of(quarter))


def enob(printed: dict[str, Any]) -> Estimate:
    """Table I: the effective bits of its SNDR."""
    return Estimate(effective_bits(printed["table1"]["sndr_db"]))


def sndr_consistent(printed: dict[str, Any]) -> Estimate:
    """Table I: its SNR and its largest spur, together."""
    return Estimate(combined_db(printed["table1"]["snr_db"], printed["table1"]["sfdr_db"]))


def modelled(circuit: pd.DataFrame, figure: str) -> Estimate:
    """Table I: one figure of the calibrated model."""
    return Estimate(circuit.set_index("figure")["calibrated_model"][figure])


def _side_by_side(table: pd.DataFrame, values: str) -> pd.DataFrame:
    """A row a trial, and a column for each method and ratio, so that comparisons are paired."""
    return table.pivot(index=TRIAL, columns=["method", "ratio"], values=values)


def _error_draws(errors: pd.DataFrame) -> dict[tuple[str, int], FloatArray]:
    paired = _side_by_side(by_trial(errors), "nmse")
    people = people_of(paired)
    return {case: mean_draws(paired[case], people) for case in product(PAPER_METHODS, RATIOS)}
