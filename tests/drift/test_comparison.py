import json
import math
import shutil

import pandas as pd
import pytest
from support.tables import grid
from support.workflow import ROOT

from leaneeg.cli import main
from leaneeg.drift.baseline import Snapshot
from leaneeg.drift.comparison import compare
from leaneeg.drift.inputs import settings_of
from leaneeg.drift.wording import in_words
from leaneeg.reporting.tables import read_table, write_table

RELEASED = ROOT / "tests/released/expected.csv"


def snapshot(inputs=None, **columns):
    return Snapshot(pd.DataFrame({"verdict": "holds", "tolerance": 0.1, **columns}), inputs or {})


def moved(before, after):
    return [f"{change.id}: {change.what}" for change in compare(before, after).changes]


def test_what_moved_is_listed_with_verdicts_first_and_then_the_largest():
    ids = ["near", "blank", "far", "farther", "turned", "lost", "gone"]
    before = snapshot(id=ids, value=[1, math.nan, 1, 1, 1, 1, 1])
    verdicts = [*["holds"] * 4, "differs", "holds", "holds"]
    values = [1.09, math.nan, 1.2, 0.5, 1, math.nan, 1]
    assert moved(before, snapshot(id=[*ids[:-1], "new"], value=values, verdict=verdicts)) == [
        "turned: verdict holds → differs",
        "lost: value 1 → none (tolerance 0.1)",
        "gone: missing",
        "new: new",
        "farther: value 1 → 0.5 (tolerance 0.1)",
        "far: value 1 → 1.2 (tolerance 0.1)",
    ]


@pytest.mark.parametrize(
    ("column", "value"),
    [
        *[("kind", "beyond"), ("people", 2), ("depends_on", "Holds with A."), ("reason", "data")],
        *[("ci_low", 0.3), ("ci_high", math.inf), ("ci_high", math.nan)],
    ],
)
def test_the_later_columns_are_watched_where_they_were_accepted(column, value):
    later = {"kind": "finding", "people": math.nan, "depends_on": "", "reason": ""}
    later |= {"ci_low": 0.5, "ci_high": 1.5}
    old, accepted, changed = (
        snapshot(id=["a"], value=1.0, **more) for more in ({}, later, later | {column: value})
    )
    assert moved(accepted, accepted) == moved(old, changed) == []
    (line,) = moved(accepted, changed)
    assert line.startswith("a: interval 0.5 to 1.5 →" if "ci" in column else f"a: {column} ")


def test_a_thousand_changes_fit_one_screen_and_every_kind_is_on_it():
    ids, kinds = [f"row {n}" for n in range(1000)], ["finding"] * 60 + ["table cell"] * 940
    before, after = (
        snapshot({"settings": {f"key{n}": str(n + more) for n in range(80)}}, **columns)
        for more, columns in enumerate(
            [
                {"id": ids, "kind": kinds, "value": 0.0},
                {
                    "id": ids,
                    "kind": kinds,
                    "value": range(1000),
                    "verdict": ["differs"] * 2 + ["holds"] * 998,
                },
            ]
        )
    )
    lines = in_words(compare(before, after), inputs_known=True)
    assert len(lines) <= 20 and max(map(len, lines)) < 130
    assert lines[0].startswith("Settings: key0 0 → 1; key1") and lines[0].endswith("more.")
    assert {"  row 59: value 0 → 59 (tolerance 0.1)", "  row 999: 0 → 999 (tolerance 0.1)"} < set(
        lines
    )


def test_accepted_values_come_back_as_they_were_written(tmp_path):
    inputs = {"settings": settings_of({"a": {"b": [1.0, -2], "c": "=x", "d": ""}, "seed": 7})}
    inputs |= {"recordings": {"okabe NA: 1": "a.csv = 007"}, "methods": {}}
    written = snapshot(inputs, id=["a"], value=1.0, kind="finding", people=3, depends_on="")
    (path := tmp_path / "a.csv").write_text(written.as_csv(), encoding="utf-8")
    assert Snapshot.load(path).inputs == inputs and moved(Snapshot.load(path), written) == []


@pytest.fixture
def runs(tmp_path):
    """Two equal folders of results, with no records of their runs, as commit 884a73e wrote them."""
    (first := tmp_path / "a/own/okabe").mkdir(parents=True)
    claims = read_table(RELEASED).drop(columns="tolerance").assign(ci_low=1, ci_high=2)
    write_table(claims, first.parent / "claims.csv")
    write_table(grid(sigma=[1.2, math.inf], nmse=0.25), first / "fig6_against_uniform.csv")
    (first.parent / "methods").mkdir()
    scores = grid(paper="okabe", method="007", condition="2.0", metric=["nmse", "seconds"])
    write_table(scores.assign(subject="NA", value=0.5), first.parent / "methods/scores.csv")
    record = {"config": {"okabe": {"seeds": 4}}, "inputs": {"d/a.edf": "abc"}, "commit": "884a"}
    record["versions"] = {"numpy": "2.4.5"}
    (first.parent / "provenance.json").write_text(json.dumps(record), encoding="utf-8")
    return first.parent, shutil.copytree(first.parent, tmp_path / "b/own")


@pytest.mark.parametrize(
    ("file", "old", "new", "status", "said"),
    [
        ("provenance.json", ": 4", ": 5", 0, "Settings: okabe.seeds 4 → 5."),
        ("provenance.json", "abc", "abd", 0, "Files: a.edf changed."),
        ("provenance.json", "2.4.5", "2.5.0", 0, "Versions: numpy 2.4.5 → 2.5.0."),
        ("claims.csv", ",1,2\n", ",1,9\n", 1, "interval 1 to 2 → 1 to 9"),
        (
            "okabe/fig6_against_uniform.csv",
            "inf,set,0.25",
            "inf,set,0.26",
            1,
            "[inf] nmse: 0.25 → 0.26",
        ),
        ("okabe/fig6_against_uniform.csv", "0.25", "0.2505", 0, "agree within"),
        (
            "methods/scores.csv",
            "0.5\nseconds",
            "0.6\nseconds",
            1,
            "okabe, 007, 2.0, set, NA]",
        ),
        ("methods/scores.csv", "seconds,set", "seconds,other", 0, "1 method score agree"),
        ("claims.csv", "id,value", "id,other", 2, "it has no column 'value'"),
        ("methods/scores.csv", "0.5", "half", 2, "cannot be read as results"),
    ],
)
def test_compare_says_what_differs_and_exits_accordingly(
    file, old, new, status, said, runs, capsys
):
    text = (runs[1] / file).read_text(encoding="utf-8")
    assert old in text
    (runs[1] / file).write_text(text.replace(old, new), encoding="utf-8")
    assert main(["compare", *map(str, runs)]) == status
    assert said in "".join(capsys.readouterr())


def test_released_values_are_held_to_what_they_have(runs, capsys):
    assert main(["compare", str(RELEASED), str(runs[0])]) == 0
    assert "has intervals, table cells and method scores, so" in capsys.readouterr().out


@pytest.mark.parametrize("folder", ["a", "none"])
def test_a_folder_with_no_results_is_an_error(folder, runs, capsys):
    assert main(["compare", str(runs[0].parents[1] / folder), str(runs[1])]) == 2
    assert capsys.readouterr().err.startswith("Error: ")
