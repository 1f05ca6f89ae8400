import re
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
from matplotlib.text import Text
from pytest import approx
from scipy import stats
from support.tables import grid
from support.workflow import ROOT

from leaneeg.reporting.tables import read_table, write_table
from leaneeg.scoreboard.figure import draw
from leaneeg.scoreboard.gathering import Gathered
from leaneeg.scoreboard.page import Scoreboard
from leaneeg.scoreboard.protocol import Protocol
from leaneeg.workflow.catalogue import find_papers

PAPER = find_papers(ROOT)["okabe"]
PROTOCOLS = {"okabe": Protocol("okabe", PAPER.cited_as, **PAPER.comparison)}
SIGMAS = ["uniform", "0.9", "1.2", "2.0", "3.9"]


def jobs_rows(shares, name="mine"):
    """Each person's error with the user's method is that share of their error with BSBL."""
    rows = grid(
        subject=list(map(str, range(len(shares)))),
        method=[name, "bsbl"],
        condition=SIGMAS,
        metric=["nmse", "seconds"],
        case=[0, 1, 2],
    )
    person = rows["subject"].astype(int)
    share = np.where(rows["method"] == name, np.array(shares)[person], 1)
    return rows.assign(value=share * (1 + person) * (0.09 + 0.01 * rows["case"]))


def board(rows, own="mine", simulated=""):
    gathered = Gathered.of({"okabe": rows}, PROTOCOLS)
    tables = gathered.scores(), gathered.differences(), gathered.faults
    return Scoreboard(*tables, PROTOCOLS, {own: "recover"}, [], simulated)


def test_differences_are_paired_by_person_with_students_interval():
    found = board(jobs_rows([0.5, 0.9, 1.1, 0.7]).sample(frac=1, random_state=0))
    scores = found.scores.query("condition == '1.2' and metric == 'nmse'")
    by_method = scores.pivot(index="subject", columns="method", values="value")
    assert by_method["bsbl"].tolist() == approx([0.1, 0.2, 0.3, 0.4])
    interval = stats.ttest_rel(by_method["mine"], by_method["bsbl"]).confidence_interval()
    (row,) = found.differences.query("condition == '1.2' and metric == 'nmse'").itertuples()
    assert (row.method, row.against, row.people) == ("mine", "bsbl", 4)
    assert (row.difference, row.ci_low, row.ci_high) == approx((-0.04, *interval))


@pytest.mark.parametrize(
    ("shares", "said"),
    [
        (
            [0.88] * 3,
            "has 12% less error than BSBL at σ = 1.2 (12 to 12), and is better for 3 of 3",
        ),
        (
            [1.5, 1.6, 1.7],
            "has 60% more error than BSBL at σ = 1.2 (37 to 87), and is better for 0",
        ),
        ([0.9, 0.95, 1.1], "has 2% less error than BSBL at σ = 1.2 (from 24 less to 27 more), and"),
        ([1, 1 + 1e-9], "scores the same as BSBL at σ = 1.2."),
        ([0.5], "has 50% less error than BSBL at σ = 1.2 (38 to 62), for the one person"),
    ],
)
def test_the_sentence_says_how_much_which_way_and_for_how_many(shares, said):
    (sentence,) = board(jobs_rows(shares)).sentences()
    assert sentence.startswith(f"Okabe et al.: mine {said}")


def test_a_method_that_fails_on_one_recording_has_no_mean_over_the_others(tmp_path):
    rows = jobs_rows([0.5, 0.6, 0.7]).query("not (method == 'mine' and subject == '2')")
    fault = grid(subject="2", method="mine", fault="my.py, line 3: it returned NaN.")
    found = board(pd.concat([rows, fault, jobs_rows([1, 2, 3], "gp").query("method == 'gp'")]))
    assert set(found.scores["method"]) == {"bsbl", "gp"} and found.sentences() == []
    found.save(page := tmp_path / "report.html")
    assert "failed on 2 (" in page.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["007", "NA", "=1+1", "1e3", "None"])
def test_a_name_stays_text_in_a_csv(name, tmp_path):
    write_table(board(jobs_rows([1, 2], name), name).differences, path := tmp_path / "a.csv")
    assert set(read_table(path)["method"]) == {name}
    assert ",=" not in path.read_text(encoding="utf-8")


NAME = "_a <b>$x^$ & 50% {c} | #1 \\d and a very long tail of words"


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("board")
    board(jobs_rows([0.5, 0.6], NAME), NAME, "simulated").save(folder / "report.html")
    return folder


def test_a_name_stays_text_on_the_page_and_simulated_data_shows_nothing(saved):
    page, table = ((saved / name).read_text("utf-8") for name in ("report.html", "okabe.md"))
    assert "_a &lt;b&gt;$x^$ &amp; 50%" in page and "<b>$x" not in page + table
    assert "shows nothing" in page and "shows nothing" in table


def test_a_laptop_shows_every_interval_whole_and_no_empty_side_bar(browser, tmp_path):
    board(jobs_rows([0.5, 0.6, 0.7])).save(path := tmp_path / "report.html")
    page = browser.new_page(viewport={"width": 1200, "height": 800}, offline=True)
    page.goto(path.as_uri())
    hidden = "tables => tables.map(each => each.scrollWidth - each.clientWidth)"
    assert page.locator(".scroll").evaluate_all(hidden) == [0, 0]
    main = page.locator("main").bounding_box()
    assert main["x"] + main["width"] / 2 == approx(600, abs=10)


def test_the_figure_fits_a_page_with_legible_type_and_a_point_for_each_person(saved):
    box = re.search(rb"/MediaBox \[ 0 0 ([\d.]+)", (saved / "okabe.pdf").read_bytes())
    assert float(box[1]) <= 516 * 72 / 72.27
    figure = draw(board(jobs_rows([0.5, 0.6, 0.7], NAME), NAME)._papers[0])
    assert min(text.get_fontsize() for text in figure.findobj(Text)) >= 7
    assert " ".join(figure.legends[0].get_texts()[-1].get_text().split()) == NAME
    scores, differences = figure.axes
    assert sum(len(points.get_offsets()) for points in scores.collections) == 3 * 2 * 5
    assert differences.collections[2].get_offsets()[:, 1].tolist() == approx([-0.05, -0.08, -0.09])


def test_the_table_fits_a_two_column_article(saved, need):
    latex = need(shutil.which("pdflatex"), "pdflatex")
    preamble = r"\documentclass[twocolumn]{article}\usepackage{booktabs}"
    sizes = r"\textwidth=516pt\columnsep=12pt"
    article = rf"{preamble}{sizes}\begin{{document}}Text.\input{{okabe}}\end{{document}}"
    (saved / "article.tex").write_text(article, encoding="utf-8")
    done = subprocess.run([latex, "-halt-on-error", "article"], cwd=saved, capture_output=True)
    assert done.returncode == 0 and b"Overfull" not in done.stdout
