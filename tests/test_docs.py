import inspect
import pkgutil
import re

import errata
import pandas as pd
import pytest
from pytest import approx
from support.workflow import ROOT

README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_the_readmes_findings_are_the_accepted_ones():
    expected = pd.read_csv(ROOT / "resources/expected/sample.csv", index_col="id")
    expected = expected[expected["verdict"].notna()]
    rows = re.findall(r"<!-- (\S+) --> \|[^|]+\| (\S+) \| (\w+) \|", README)
    assert len(rows) == len(re.findall(r"\| (holds|differs|inconclusive) \|", README)) > 0
    for name, value, verdict in rows:
        rounding = 0.5 * 10 ** -len(value.partition(".")[2])
        assert float(value) == approx(expected["value"][name], abs=rounding), name
        assert verdict == expected["verdict"][name], name
    assert f"all {len(expected)} claims" in README
    found = expected.query("kind == 'finding'")["verdict"].value_counts()
    counts = "{holds} hold, {differs} differ, {inconclusive} are inconclusive and {untested} are"
    assert f"{found.sum()} findings, {counts.format(**found)}" in " ".join(README.split())


def test_the_pages_have_the_errata_of_the_report():
    stale = {path.name: path.read_text("utf-8") != text for path, text in errata.pages()}
    assert set(stale.values()) == {False}, "run python tests/errata.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_librarys_examples_run():
    page = (ROOT / "docs/library.md").read_text(encoding="utf-8")
    examples = re.findall(r"```python\n(.*?)```", page, re.S)
    assert examples
    for example in examples:
        exec(example, {})


PUBLIC = [
    *("leaneeg:read_recording", "leaneeg:assess_recording", "leaneeg.recovery:recover"),
    *(
        "leaneeg.recovery:bsbl",
        "leaneeg.assess.study:Study.save",
        "leaneeg.assess.study:Study.apply",
    ),
    *(f"leaneeg.headmodel:HeadModel{part}" for part in ("", ".transfer")),
    *(f"leaneeg.decoding:SWLDA{part}" for part in ("", ".fit", ".predict", ".decision_function")),
]


@pytest.mark.parametrize("name", PUBLIC)
def test_a_public_docstring_describes_every_parameter(name):
    public = pkgutil.resolve_name(name)
    section = inspect.getdoc(public).partition("Parameters\n----------\n")[2].partition("\n\n")[0]
    described = re.findall(r"\w+", " ".join(re.findall(r"^(\S.*) : ", section, re.M)))
    assert described == [each for each in inspect.signature(public).parameters if each != "self"]
