import re

import pandas as pd
import pytest
from markdown_it import MarkdownIt
from support.workflow import ROOT

from leaneeg.reporting.layout import Layout, fixed, plain_layout
from leaneeg.reporting.references import bibtex, in_words
from leaneeg.reporting.typesetting import latex, markdown
from leaneeg.workflow.catalogue import find_papers

NAMES = [r"\input{x} 5% $a_b$ #1 & ^~", "[x](y) <b>|*z*", "`a` _b_ ~~c~~ &amp;", "two\nlines"]


@pytest.mark.parametrize("name", NAMES)
def test_text_stays_text_in_markdown(name):
    text = markdown(Layout([name, "x"], [[name, "1"]], [name]), "Table I", name)
    tokens = MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(text)
    caption, *others = (token.children for token in tokens if token.type == "inline")
    assert caption[-1].content.strip() == " ".join(name.split())
    shown = [[(part.type, part.content) for part in parts] for parts in others]
    assert shown.count([("text", " ".join(name.split()))]) == 3


@pytest.mark.parametrize("name", NAMES)
def test_text_stays_text_in_latex(name):
    def markup(cell):
        """What is left once the escapes and the plain words are gone."""
        text = latex(Layout([cell, "x"], [[cell, "1"]], [cell]), "Table I", cell, "label")
        return re.sub(r"\\[#$%&_{}]|\\text[a-z]+\{\}|\{[][*]\}|[A-Za-z0-9 ();]", "", text)

    assert markup(name) == markup("plain")


def test_latex_has_booktabs_rules_a_caption_and_the_totals_apart():
    text = latex(Layout(["A", "B"], [["a", "−1 ± 2"], ["Mean", "3"]], totals=1), "T", "C.", "t")
    assert "\\caption{T. C.}" in text and "{@{}lr@{}}" in text
    assert "a & $-$1 $\\pm$ 2 \\\\\n\\midrule\nMean & 3 \\\\\n\\bottomrule" in text


def test_decimals_are_fixed():
    assert [fixed(x, 2) for x in (100, -0.001, -1.5, None)] == ["100.00", "0.00", "−1.50", "–"]


def test_our_words_get_their_names_and_a_users_do_not():
    table = pd.DataFrame({"subject": ["gp"], "method": ["best: gp"], "ci_low": [0.5]})
    layout = plain_layout(table, {}, {"gp": "Gaussian process"})
    assert layout.header == ["Person", "Method", "95% from"] and layout.labels == 2
    assert layout.rows == [["gp", "best: Gaussian process", "0.5"]]


def test_references_in_words_and_in_bibtex():
    reference = find_papers(ROOT)["grover"].reference
    assert in_words(reference) == (
        "Pulkit Grover and Praveen Venkatesh, “An information-theoretic view of EEG sensing”, "
        "Proceedings of the IEEE 105(2), 367–384, 2017, doi:10.1109/JPROC.2016.2615179."
    )
    dataset = {"key": "a", "short": "A", "title": "A_1", "citation": "B & C.", "licence": "CC0."}
    text = bibtex({"grover": reference}, [dataset])
    assert "@article{grover,\n  author = {Pulkit Grover and Praveen Venkatesh}," in text
    assert text.startswith("@misc{leaneeg,")
    assert "pages = {367--384}" in text and r"Cite B \& C." in text and r"{{A\_1}}" in text


def test_a_greek_letter_in_a_heading_keeps_its_case():
    assert plain_layout(pd.DataFrame({"σ 1.2": [1], "error": [2]}), {}, {}).header == [
        "σ 1.2",
        "Error",
    ]
