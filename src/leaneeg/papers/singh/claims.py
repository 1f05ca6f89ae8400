"""How each claim of claims.yaml is measured."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from leaneeg.frontend.tone import combined_db, effective_bits
from leaneeg.papers.singh.converter_tables import channel_watts
from leaneeg.papers.singh.methods import ORIGINAL, RATIOS, RIVALS, as_sensed
from leaneeg.papers.singh.rank import in_first_quarter
from leaneeg.papers.singh.tables import TRIAL, by_trial, side_by_side
from leaneeg.reporting.intervals import Estimate, percent_correct, percent_lost, person_mean_draws
from leaneeg.reporting.tables import people_of

_CORRECT = {"recovered": "correct", "originals": "correct_trained_on_originals"}


def nmse(errors: pd.DataFrame, method: str, ratio: int, sensing: str) -> Estimate:
    """Table II: one method's mean error at one ratio."""
    paired = side_by_side(by_trial(errors), "nmse")
    draws = person_mean_draws(paired[as_sensed(method, sensing), ratio], people_of(paired))
    return _of_trials(Estimate.from_draws(draws), errors)


def completion_is_best(errors: pd.DataFrame, sensing: str) -> Estimate:
    """Table II: completion's error over its better rival's, at the ratio where it does worse."""
    paired = side_by_side(by_trial(errors), "nmse")
    means = pd.DataFrame(person_mean_draws(paired, people_of(paired)), columns=paired.columns)
    shares = [means["completion", ratio] / means[rival, ratio] for rival, ratio in _rivals(sensing)]
    return _of_trials(Estimate.from_draws(np.max(shares, axis=0)), errors)


def accuracy(
    predictions: pd.DataFrame, method: str, ratio: int, sensing: str, training: str
) -> Estimate:
    """Table III: the percent of test trials classed right."""
    right = side_by_side(predictions, _CORRECT[training])
    found = percent_correct(right[as_sensed(method, sensing), ratio], people_of(right))
    return _of_trials(found, predictions)


def completion_classifies_best(predictions: pd.DataFrame, sensing: str, training: str) -> Estimate:
    """Table III: completion's least lead over a rival, in points."""
    right = side_by_side(predictions, _CORRECT[training])
    leads = [
        percent_lost(right["completion", ratio], right[rival, ratio], people_of(right))
        for rival, ratio in _rivals(sensing)
    ]
    least = np.min([[lead.value, lead.low, lead.high] for lead in leads], axis=0)
    return _of_trials(Estimate(*least), predictions)


def marginally_worse(predictions: pd.DataFrame, training: str) -> Estimate:
    """Section IV-B: the points that completion at 2:1 loses against the original trials."""
    right = side_by_side(predictions, _CORRECT[training])
    lost = percent_lost(right[ORIGINAL], right["completion", 2], people_of(right))
    return _of_trials(lost, predictions)


def less_energy(converter: dict[str, Any], printed: dict[str, Any], energy_scope: str) -> Estimate:
    """The abstract: the percent that equation 5 saves on compressed sensing, at 2:1."""
    watts = channel_watts(converter, printed)
    parts = list(watts) if energy_scope == "system" else ["converter", "clock", "arithmetic"]
    totals = watts[parts].sum(axis=1)
    return Estimate(100 * (1 - totals["2:1"] / totals["2:1, compressed sensing"]))


def low_rank(spectra: pd.DataFrame) -> Estimate:
    """Fig. 1: the percent of a trial's energy in the first quarter of its singular values."""
    quarter = in_first_quarter(spectra, TRIAL)
    draws = person_mean_draws(quarter["energy_percent"], people_of(quarter))
    return _of_trials(Estimate.from_draws(draws), quarter)


def enob(printed: dict[str, Any]) -> Estimate:
    """Table I: the effective bits of its SNDR."""
    return Estimate(effective_bits(printed["table1"]["sndr_db"]))


def sndr_consistent(printed: dict[str, Any]) -> Estimate:
    """Table I: its SNR and its largest spur, together."""
    return Estimate(combined_db(printed["table1"]["snr_db"], printed["table1"]["sfdr_db"]))


def modelled(circuit: pd.DataFrame, figure: str) -> Estimate:
    """Table I: one figure of the calibrated model."""
    return Estimate(circuit.set_index("figure")["calibrated_model"][figure])


def _rivals(sensing: str) -> list[tuple[str, int]]:
    return list(product((as_sensed(rival, sensing) for rival in RIVALS), RATIOS))


def _of_trials(estimate: Estimate, rows: pd.DataFrame) -> Estimate:
    return estimate.on(rows, f"{len(rows[TRIAL].drop_duplicates()):,} trials")
