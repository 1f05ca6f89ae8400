import math

import pytest
from support.workflow import ROOT

from leaneeg.reporting.claims import KINDS, Claim, load_claims
from leaneeg.reporting.intervals import Estimate


def claim(needs="recordings", **limits):
    return Claim("paper.name", "Fig. 1", "It is so.", 1, "a reason", needs, 0.1, **limits)


@pytest.mark.parametrize(
    ("found", "verdict"),
    [
        (Estimate(2, 1, 3), "holds"),
        (Estimate(2), "holds"),
        (Estimate(2, 0.5, 2.5), "inconclusive"),
        (Estimate(4, 2.9, 5), "inconclusive"),
        (Estimate(0, -1, 9), "inconclusive"),
        (Estimate(4, 3.1, 5), "differs"),
        (Estimate(0), "differs"),
        (Estimate(math.nan), "untested"),
        (Estimate(2, comparable=False), "untested"),
    ],
)
def test_the_whole_interval_decides(found, verdict):
    assert claim(at_least=1, at_most=3).verdict(found, "other data") == verdict


def test_a_strict_limit_is_not_met_on_it():
    assert claim(above=0).verdict(Estimate(0), "other data") == "differs"


@pytest.mark.parametrize(
    ("needs", "recordings", "lacking"),
    [
        ("recordings", "simulated", "simulated"),
        ("circuit", "paper data", "circuit"),
        ("paper data", "other data", "paper data"),
        ("paper data", "paper data", ""),
        ("theory", "simulated", ""),
    ],
)
def test_only_fitting_evidence_tests_a_claim(needs, recordings, lacking):
    tested = claim(needs, above=0)
    assert tested.lacks(Estimate(1), recordings) == lacking
    assert tested.verdict(Estimate(1), recordings) == ("untested" if lacking else "holds")


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("resources/papers/*/claims.yaml")), ids=lambda path: path.parent.name
)
def test_every_claim_can_fail(path):
    for each in load_claims(path).values():
        assert each.criterion and each.needs in ("theory", "recordings", "paper data", "circuit")
        assert each.kind in KINDS
