"""Readings, recordings and the verdict that they give, on a claim that the mean is above 0."""

import inspect
from importlib import import_module

import pandas as pd
import pytest
from support.tables import grid
from support.workflow import ROOT

from leaneeg.reporting.choices import Choice, Reading, load_choices
from leaneeg.reporting.claims import Claim, load_claims
from leaneeg.reporting.intervals import Estimate
from leaneeg.workflow.catalogue import find_papers
from leaneeg.workflow.config import resolve_config
from leaneeg.workflow.judging import Measure

SHIFT = Choice("shift", "?", (Reading(0, "no shift", ""), Reading(-5, "a shift", "")))
METHOD = Choice("method", "?", (Reading("a", "method A", ""), Reading("b", "method B", "")))


def mean(values, shift):
    centre = values["value"].mean() + shift
    return Estimate(centre, centre - 1, centre + 1).on(values, f"{len(values)} rows")


def find(values, choices=(), general=False, evidence="other data"):
    claim = Claim("p.c", "", "", 1, "", "recordings", 0, above=0, choices=choices, general=general)
    return Measure(claim, mean, {"shift": SHIFT, "method": METHOD}, {"values": values}, {}).finding(
        evidence
    )


def people(*values):
    return grid(subject=list("uvwxyz"[: len(values)]), value=values)


@pytest.mark.parametrize(
    ("value", "verdict", "depends_on"),
    [
        (9, "holds", ""),
        (5, "holds", ""),  # a reading that is unclear opposes nothing
        (2, "inconclusive", "Holds with no shift; not with a shift."),
        (0, "inconclusive", "Fails with a shift; unclear with no shift."),
        (-2, "differs", ""),
    ],
)
def test_only_a_reading_that_clearly_disagrees_changes_the_verdict(value, verdict, depends_on):
    row = find(people(value), ["shift"]).row()
    assert (row["value"], row["verdict"], row["depends_on"]) == (value, verdict, depends_on)


def test_recordings_count_only_for_a_general_claim():
    values = people(9, 9, -3)
    assert find(values).verdict == "holds"
    general = find(values, general=True)
    assert general.verdict == "inconclusive"
    assert general.depends_on == "Holds on 2 people of set; not on set w."
    rests_on = [(row["reading"], row["rests_on"]) for row in general.readings()]
    assert rests_on[:2] == [("our defaults", "3 people, 3 rows"), ("set u", "1 person, 1 rows")]


def test_a_recording_for_which_a_choice_does_not_arise_keeps_its_default_rows():
    values = pd.concat([people(2, 4).assign(method="a"), people(10).assign(method="b")])
    readings = {row["reading"]: row["value"] for row in find(values, ["method"]).readings()}
    assert (readings["method A"], readings["method B"]) == (3, 7)
    assert len(find(people(2).assign(method="a"), ["method"]).readings()) == 1


def test_simulations_and_empty_tables_test_nothing():
    assert find(people(2), ["shift"], evidence="simulated").row()["verdict"] == "untested"
    assert find(people(2)[:0], ["shift"]).row()["verdict"] == "untested"


def test_a_setting_gives_the_default_reading():
    file = ROOT / "resources/papers/krusienski/choices.yaml"
    for rule, order in (("minmax", "minmax symmetric"), ("3sd", "3sd symmetric minmax")):
        choice = load_choices(file, {"range_rule": rule})["range_rule"]
        assert [reading.value for reading in choice.readings] == order.split()


@pytest.mark.parametrize("paper", find_papers(ROOT).values(), ids=lambda paper: paper.name)
def test_every_choice_that_a_claim_takes_is_varied_and_summaries_are_findings(paper):
    config = resolve_config(ROOT, {})
    choices = load_choices(paper.folder / "choices.yaml", config | config[paper.name])
    claims, module = (
        load_claims(paper.folder / "claims.yaml"),
        f"leaneeg.papers.{paper.name}.claims",
    )
    for name, claim in claims.items():
        taken = inspect.signature(getattr(import_module(module), claim.measure or name)).parameters
        forgotten = set(taken) & set(choices) - {*claim.choices, *claim.given}
        assert not forgotten, name
    assert {name for claim in claims.values() for name in claim.choices} == set(choices)
    assert {claims[name].kind for name in paper.summary} == {"finding"}
