"""Figures and tables go into a two-column article as they are."""

import re
import shutil
import subprocess
import zlib

import pytest
from support.workflow import ROOT

from leaneeg.reporting.fitting import fitted
from leaneeg.reporting.layout import Layout
from leaneeg.reporting.typesetting import bare_latex, latex

BP_PER_PT = 72 / 72.27
AWKWARD = [
    Layout(["Method", *["2:1, ours"] * 4], [["Proposed Reconstruction", *["0.240 ± 0.115"] * 4]]),
    Layout(
        ["Who", "Why", "x"], [["W" * 200, "many words of some length " * 12, "1"]] * 9, labels=2
    ),
    Layout(["Person", *[f"{n} Bits" for n in range(24)]], [["a", *["100.00"] * 24]] * 3, totals=1),
    Layout(["Person", "Value"], [["a", "1"]] * 170, ["A note. " * 60]),
    Layout(["Person", "Ratio of the errors " * 9], [["a", "1"]] * 50, ["A note. " * 60]),
]


@pytest.fixture
def demo(need):
    folder = ROOT / "results/demo"
    return need((folder / "provenance.json").exists() and folder, "the demo's results: run make")


@pytest.mark.parametrize("font", ["cmr", "ptm"])
def test_no_table_overflows(font, demo, need, tmp_path):
    caption = "The error of one method, divided by that of another. " * 8
    floats = [latex(layout, "T", caption, f"t{n}") for n, layout in enumerate(AWKWARD)]
    floats += [f.read_text("utf-8") for f in demo.glob("*/*.tex") if "_bare" not in f.name]
    bare = [*map(bare_latex, AWKWARD), *(f.read_text("utf-8") for f in demo.glob("*/*_bare.tex"))]
    assert len(floats) == len(bare) > 16 + len(AWKWARD) and "begin{table" not in "".join(bare)
    lines = [
        r"\documentclass[twocolumn]{article}\usepackage{booktabs}",
        rf"\textwidth=516pt\columnsep=12pt\renewcommand{{\rmdefault}}{{{font}}}\begin{{document}}",
        *(rf"Text.{table}\clearpage" for table in floats),
        r"\onecolumn\footnotesize\tabcolsep=4pt\parindent=0pt",
        *(rf"{table}\clearpage" for table in bare),
        r"\end{document}",
    ]
    (tmp_path / "a.tex").write_text("\n".join(lines), encoding="utf-8")
    command = [need(shutil.which("pdflatex"), "pdflatex"), "-interaction=nonstopmode", "a"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True)
    need(b"Metric (TFM) file not" not in done.stdout, f"TeX's font {font}")
    assert re.findall(rb"Overfull.*|Float too large.*|\n!.*", done.stdout) == []


@pytest.mark.parametrize("layout", AWKWARD)
def test_fitting_loses_no_text(layout):
    def letters(cells):
        return sorted("".join("".join(cells).split()))

    parts = fitted(layout)
    numbers = [line for p in parts for row in p.rows for cell in row[p.labels :] for line in cell]
    assert letters(numbers) == letters(c for row in layout.rows for c in row[layout.labels :])
    assert letters(parts[0].rows[0][0]) == letters(layout.rows[0][0])


def test_only_a_wide_table_spans_both_columns():
    wide, *_, narrow = (latex(layout, "T", "C.", "t") for layout in AWKWARD)
    assert r"\begin{table*}" in wide and r"\begin{table*}" not in narrow


def test_figures_have_their_printed_size_and_legible_type(demo):
    figures = list(demo.glob("*/*.pdf"))
    assert demo / "assess/front.pdf" in figures
    for path in figures:
        pdf = path.read_bytes()
        width, height = map(float, re.search(rb"/MediaBox \[ 0 0 (\S+) (\S+)", pdf).groups())
        is_headline = path.stem in ("fig2_correlation", "fig6_against_uniform")
        assert width <= (252 if is_headline else 516) * BP_PER_PT and height < 680, path
        page = zlib.decompress(re.search(rb"stream\n(.*?)endstream", pdf, re.S)[1])
        assert min(map(float, re.findall(rb"([\d.]+)\s+Tf", page))) >= 7, path
