"""Plant a value in made-up results of a tier's size, and judge them with the real code."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from importlib import import_module

import numpy as np
import pandas as pd
from support.workflow import ROOT

from leaneeg.jobs.judging import Measure, find_all
from leaneeg.reporting.choices import load_choices
from leaneeg.reporting.claims import load_claims
from leaneeg.workflow.plan import Plan

TIER = os.environ.get("PLANTED_TIER", "full")
PLAN = Plan(ROOT, {"data": TIER})
#: What the default and the other readings get, and what one of the others gets in their place.
SCENARIOS = {
    "true": ("true", "true"),
    "true in one reading": ("miss", "true"),
    "edge": ("edge", "edge"),
    "miss": ("miss", "miss"),
}


@dataclass(frozen=True)
class Planted:
    """``tables(rng, value, other)`` makes results in which ``value`` is the truth.

    One other reading has the truth ``other``. ``spread`` is the SD between people.
    """

    id: str
    tables: Callable
    true: float
    edge: float
    miss: float
    spread: str = ""
    given: dict = field(default_factory=dict)

    @property
    def has_readings(self):
        paper, name = self.id.split(".")
        return bool(definitions(paper)[0][name].choices)

    def verdicts(self, scenario, runs):
        """The verdict of each of so many studies. The first runs do not depend on their number."""
        paper, name = self.id.split(".")
        claims, choices, settings = definitions(paper)
        module = import_module(f"leaneeg.papers.{paper}.claims")
        presumed = claims[name].presumes * (TIER == "full")  # elsewhere it is untested
        claims = {each: claims[each] for each in (presumed, name) if each} | {
            name: replace(claims[name], given=claims[name].given | self.given, presumes=presumed)
        }
        values = [getattr(self, which) for which in SCENARIOS[scenario]]
        found = []
        for run in range(runs):
            rng = np.random.default_rng([run, *f"{self.id} {scenario}".encode()])
            tables = self.tables(rng, *values)
            measures = {
                each: Measure(
                    claim, getattr(module, claim.measure or each), choices, tables, settings
                )
                for each, claim in claims.items()
            }
            found.append(find_all(measures, PLAN.sheet.evidence(paper), False)[name].verdict)
        return pd.Series(found)


@cache
def definitions(paper):
    folder = PLAN.catalogue[paper].folder
    settings = PLAN.config | PLAN.config[paper] | {"own_trials": PLAN.sheet.has_its_own_data(paper)}
    choices = load_choices(folder / "choices.yaml", settings)
    return load_claims(folder / "claims.yaml"), choices, settings


@cache
def people(paper):
    """The tier's."""
    return pd.DataFrame([recording.columns for recording in PLAN.sheet.judged(paper)])
