import pandas as pd
import pytest
from pytest import approx

from leaneeg.reporting.against_plots import against_plot, rms_distance
from leaneeg.reporting.conclusions import conclusion, data_behind, untested_cells


def findings(*outcomes, **columns):
    verdicts, reasons = zip(*(outcome.partition(":")[::2] for outcome in outcomes), strict=True)
    return pd.DataFrame({"verdict": verdicts, "reason": reasons, "kind": "finding", **columns})


@pytest.mark.parametrize(
    ("outcomes", "said"),
    [
        (
            ["holds", "holds", "differs"],
            "It holds that X; 2 of its 3 findings hold, and 1 differs.",
        ),
        (
            ["differs", "holds"],
            "It does not hold that X; 1 of its 2 findings holds, and 1 differs.",
        ),
        (["inconclusive:data"] * 2, "There is too little data to say whether X; none of its 2"),
        (["inconclusive:reading", "holds"], "Whether X depends on how the paper is read; 1 of"),
        (["inconclusive:recording"], "Whether X depends on the recording; none of its 1 finding h"),
        (["untested:simulated"] * 2, "This run cannot test whether X; none of its 2 findings is"),
    ],
)
def test_the_conclusion_follows_from_the_verdicts(outcomes, said):
    assert conclusion(findings(*outcomes), {"claim": 0, "that": "X"}).startswith(said)


@pytest.mark.parametrize(
    ("evidence", "said"),
    [
        ("paper data", "Its own"),
        ("other data", "Other"),
        ("simulated", "Sim"),
        ("theory", "Theory"),
    ],
)
def test_a_modelled_circuit_does_not_make_a_papers_data_simulated(evidence, said):
    claims = findings(
        "holds", "untested:circuit", "holds", evidence=["theory", "simulated", evidence]
    )
    assert data_behind(claims).startswith(said)


def test_untested_cells_of_tables_are_counted_apart():
    columns = {"source": ["Table II", "Table III", "Table I", "Table II"]}
    columns["needs"] = ["paper data", "paper data", "circuit", "paper data"]
    claims = findings(*["untested:paper data"] * 3, "holds", **columns)
    said = "2 of the 3 untested findings are cells of Table II and Table III of Singh"
    assert untested_cells({"Singh": claims}).startswith(said)
    assert untested_cells({"Singh": claims.assign(verdict="holds")}) == ""


def test_our_curve_is_read_at_their_points_and_not_beyond_its_own():
    printed = {"plots": {"fig1": {"a": {0: 1, 2: 5, 4: 12}, "b": {2: 0}}}}
    points = against_plot(printed, "fig1", {"a": pd.Series({5: 10, 1: 2})})
    assert points["ours"].fillna(-1).tolist() == [-1, 4, 8, -1]
    assert rms_distance(points) == approx((17 / 2) ** 0.5)
