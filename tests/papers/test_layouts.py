"""Each of the papers' five tables shows the numbers that its claims are judged on."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support.tables import grid, printed

from leaneeg.frontend.multiplexer import Multiplexer
from leaneeg.papers.krusienski import claims as speller_claims
from leaneeg.papers.krusienski import layouts as speller_layouts
from leaneeg.papers.krusienski import tables as speller_tables
from leaneeg.papers.okabe import layouts as okabe_layouts
from leaneeg.papers.okabe import tables as okabe_tables
from leaneeg.papers.singh import claims, converter_tables, layouts, tables
from leaneeg.papers.singh.methods import TABULATED

SINGH = printed("singh")


def uneven(table, unit):
    """Person a has a third as many units as the others. Person c's data set is not judged."""
    table = table[(table["subject"] != "a") | (table[unit] % 3 == 0)]
    return table.assign(dataset=np.where(table["subject"] == "c", "shown", "judged"))


def judged(table):
    return table[table["dataset"] == "judged"]


@pytest.fixture
def extents():
    return pd.DataFrame({"dataset": "judged", "subject": ["a", "b"]})


def test_krusienskis_table_has_a_row_a_person_and_then_both_averages(extents, rng):
    usual = {
        "range_rule": "symmetric",
        "classifier": "swlda",
        "low_pass": "before",
        "added_mains": 0,
    }
    spelled = grid(subject=list("abc"), bits=[1, 12], character=range(21), sequences=15, **usual)
    spelled = uneven(spelled.assign(correct=rng.random(len(spelled)) < 0.7), "character")
    table = speller_tables.table1_accuracy(spelled, spelled, "symmetric", printed("krusienski"))
    layout = speller_layouts.table1_accuracy(table, extents, {}, printed("krusienski"))
    claimed = (
        speller_claims.characters_right(judged(spelled), "symmetric", "everyone", b)
        for b in (1, 12)
    )
    assert layout.header == ["Subject", "1 Bit", "12 Bits"]
    assert [row[0] for row in layout.rows[:2]] == ["a", "b"]
    assert layout.rows[2:] == [
        ["Average, ours", *(f"{found.value:.2f}" for found in claimed)],
        ["Average, paper", "85.60", "88.59"],
    ]


def test_singhs_table2_weighs_people_as_its_claims_do(extents, rng):
    errors = grid(
        subject=list("abc"), method=list(TABULATED), ratio=[2, 4], trial=range(60), repeat=0
    )
    errors["nmse_with_offsets"] = rng.normal(0.3 + 0.2 * (errors["subject"] == "a"), 0.05)
    errors = uneven(errors.assign(purpose="scored"), "trial")
    layout = layouts.table2_nmse(tables.table2_nmse(errors, SINGH), extents, SINGH)
    found = claims.nmse(judged(errors), "bsbl", 4, "projections", "wavelet", "kept", False)
    name, _, _, ours, paper = layout.rows[0]
    assert (len(layout.rows), name, paper) == (3, "BSBL", "0.368 ± 0.188")
    mean, spread = ours.split(" ± ")
    assert mean == f"{found.value:.3f}" and float(spread) == approx(np.hypot(0.1, 0.05), abs=0.01)


def test_singhs_table3_has_dashes_where_no_trial_has_a_class(extents):
    empty = pd.DataFrame(columns=["dataset", "subject", "method", "ratio", "accuracy"])
    layout = layouts.table3_accuracy(empty, extents, SINGH)
    assert layout.rows[-1] == ["Proposed Reconstruction", "–", "80", "–", "60"]


def test_singhs_table1_has_nine_rows_and_says_that_it_is_fitted():
    converter = {"bits": 12, "supply_v": 1, "sfreq": 500, "unit_capacitor_f": 1e-15}
    layout = layouts.table1_converter(converter_tables.table1_converter(converter, SINGH, 0))
    assert [row[2] for row in layout.rows] == [
        *("65 nm CMOS", "1.0 V", "12 bits", "0.5 kS/s", "108 nW"),
        *("66.32 dB", "59.19 dB", "60.12 dB", "9.54"),
    ]
    assert "fitted to the paper" in layout.notes[0]


def test_okabes_table_has_equation_5_beside_the_papers_figure():
    table = okabe_tables.table1_figure_of_merit(Multiplexer(4, 5, 8, 3000), printed("okabe"))
    rows = okabe_layouts.table1_figure_of_merit(table).rows
    assert [row[1:] for row in rows] == [["–", "92.0"], ["–", "12.2"], ["12.2", "10.8"]]
