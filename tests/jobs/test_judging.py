"""Readings, recordings and the verdict that they give, on a claim that the mean is above 0."""

import inspect
from importlib import import_module

import pandas as pd
import pytest
from support.tables import grid
from support.workflow import ROOT

from leaneeg.jobs.judging import Measure, find_all
from leaneeg.reporting.choices import Choice, Reading, load_choices
from leaneeg.reporting.claims import Claim, load_claims
from leaneeg.reporting.intervals import Estimate
from leaneeg.workflow.catalogue import find_papers
from leaneeg.workflow.config import resolve_config

SHIFT = Choice("shift", "?", (Reading(0, "no shift", ""), Reading(-5, "a shift", "")))
METHOD = Choice("method", "?", (Reading("a", "method A", ""), Reading("b", "method B", "")))
SLIP = Choice("slip", "?", (Reading(0, "no slip", ""), Reading(-4, "a slip", "")))
LIFT = Choice("lift", "?", (Reading(0, "no lift", ""), Reading(3, "a lift", "")))
RISE = Choice("rise", "?", (Reading(0, "no rise", ""), Reading(3, "a rise", "")))
CHOICES = {choice.name: choice for choice in (SHIFT, METHOD, SLIP, LIFT, RISE)}


def mean(values, shift, slip, lift, rise):
    centre = values["value"].mean() + shift + slip + lift + rise
    return Estimate(centre, centre - 1, centre + 1).on(values, f"{len(values)} rows")


def measure(values, choices=(), **fields):
    claim = Claim("p.c", "", "So.", 1, "", "recordings", 0, above=0, choices=choices, **fields)
    return Measure(claim, mean, CHOICES, {"values": values}, {})


def find(values, choices=(), evidence="other data", **fields):
    return measure(values, choices, **fields).finding(evidence)


def people(*values):
    return grid(subject=list("uvwxyz"[: len(values)]), value=values)


@pytest.mark.parametrize(
    ("value", "choice", "verdict", "reason", "depends_on"),
    [
        (9, "shift", "holds", "", ""),
        (5, "shift", "holds", "", "Holds with no shift; unclear with a shift."),
        (2, "shift", "inconclusive", "reading", "Holds with no shift; not with a shift."),
        (0, "shift", "inconclusive", "data", "Fails with a shift; unclear with no shift."),
        (-2, "shift", "differs", "", ""),
        (-3, "lift", "inconclusive", "reading", "Fails with no lift; unclear with a lift."),
    ],
)
def test_differs_needs_every_reading_and_each_change_is_named(
    value, choice, verdict, reason, depends_on
):
    row = find(people(value, value, value), [choice]).row()
    assert (row["value"], row["verdict"]) == (value, verdict)
    assert (row["reason"], row["depends_on"]) == (reason, depends_on)


def test_the_papers_own_data_is_judged_under_every_combination():
    assert find(people(*[-4.5] * 3), ["lift", "rise"]).verdict == "differs"
    own = find(people(-4.5), ["lift", "rise"], "paper data")
    assert (own.verdict, own.reason) == ("inconclusive", "reading")
    assert own.depends_on == "Holds with a lift and a rise."


def test_a_combination_is_named_only_if_its_parts_do_not_explain_it():
    assert "and" not in find(people(2), ["shift", "slip"], "paper data").depends_on


@pytest.mark.parametrize(
    ("count", "verdict"), [(1, "inconclusive"), (2, "inconclusive"), (3, "differs")]
)
def test_fewer_than_three_other_people_refute_nothing_and_are_named(count, verdict):
    missed, met = (find(people(*[value] * count)) for value in (-5, 5))
    assert (missed.verdict, missed.reason) == (verdict, "data" * (count < 3))
    assert met.verdict == "holds" and ("It rests on only" in met.depends_on) == (count < 3)
    assert find(people(*[-5] * count), evidence="paper data").verdict == "differs"


@pytest.mark.parametrize(("count", "verdict"), [(2, "inconclusive"), (3, "differs")])
def test_the_table_of_readings_refutes_no_more_than_the_claim_does(count, verdict):
    rows = find(people(*[-5] * count), ["shift"]).readings()
    assert {row["verdict"] for row in rows if row["choice"] != "recording"} == {verdict}
    assert {row["verdict"] for row in rows if row["choice"] == "recording"} == {"differs"}


def test_what_these_recordings_cannot_test_does_not_ask_for_the_papers_data():
    found = find(people(2)[:0], requires="a speller")
    assert (found.reason, found.remark) == ("premise", "It needs a speller, which this run lacks.")


def test_a_claim_that_something_can_happen_gets_no_special_rule(tmp_path):
    fields = "source: a, statement: b, paper_value: 1, basis: c, needs: theory, tolerance: 0"
    text = f"can: {{{fields}, above: 0, choices: [lift], possibility: true}}"
    (path := tmp_path / "claims.yaml").write_text(text, encoding="utf-8")
    found = Measure(load_claims(path)["can"], mean, CHOICES, {"values": people(-1.5)}, {}).finding(
        ""
    )
    assert (found.verdict, found.reason, found.row()["value"]) == ("inconclusive", "reading", -1.5)


def test_the_recording_is_the_reason_where_a_reading_is_one_too():
    assert find(people(9, -3), ["shift"], general=True).reason == "recording"
    assert find(people(3, 3), ["shift"], general=True).reason == "reading"


def test_a_claim_with_no_premise_keeps_its_value():
    found = find(people(-9), ["shift"], lacking_premise="No number is given.")
    assert (found.verdict, found.reason, found.row()["value"]) == ("untested", "premise", -9)
    assert found.readings()[0]["remark"] == "No number is given."


@pytest.mark.parametrize(
    ("premise", "verdict"), [(5, "differs"), (0, "untested"), (-5, "untested")]
)
def test_a_claim_is_untested_if_what_it_presumes_does_not_hold(premise, verdict):
    measures = {"first": measure(people(premise)), "then": measure(people(-5), presumes="first")}
    assert find_all(measures, "paper data")["then"].verdict == verdict


def test_a_miss_gets_the_remark_of_its_side():
    remarks = {"below": 5, "if_below": "Ours is better.", "if_above": "Ours is worse."}
    found = [find(people(value), **remarks).remark for value in (-2, 2, 9)]
    assert found == ["Ours is better.", "", "Ours is worse."]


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
