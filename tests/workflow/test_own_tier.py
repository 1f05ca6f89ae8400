"""A user's sheet, through `leaneeg run`, to a report in a browser."""

import os

import numpy as np
import pandas as pd
import pytest
from support.files import write_edf
from support.workflow import ROOT, copy_project, leaneeg_run, run_workflow

from leaneeg.datasets import simulate
from leaneeg.recordings.entry import Recording

SUBJECT = "<img src=x> $(touch made) ../{up}"
FILE = "rest {1}" + " <1>" * (os.name == "posix") + ".EDF"
SMALL = "okabe={frames: 8, seeds: 2, control_seeds: 1, chunks: 1, sigma_step: 2, atoms: [150]}"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own") / "my {study}"
    (folder / "the data").mkdir(parents=True)
    signals = 1e6 * simulate.rest(["Fp1", "Cz"], 250, 18, np.random.default_rng(0)).get_data()
    write_edf(folder / "the data" / FILE, signals, ["EEG FP1-REF", "<i>"], rates=250)
    sheet = f"Paper;Subject;Path;{{mood}} <x>\r\nokabe;{SUBJECT};{FILE};calm\r\n"
    (folder / "the data/sheet.csv").write_text(sheet, encoding="utf-16", newline="")
    (folder / "own.yaml").write_text("data: own\nrecordings: the data/sheet.csv", encoding="utf-16")
    said = leaneeg_run(folder, "--configfile", "own.yaml", "--config", SMALL)
    assert said.splitlines()[-1] == f"Report: {folder / 'results/own/report.html'}"
    return folder


def test_the_report_says_what_is_left_out_and_names_stay_text(folder):
    page = (folder / "results/own/report.html").read_text(encoding="utf-8")
    assert "no rows for them: Boring et al.; Krusienski et al." in page
    assert "&lt;img src=x&gt; $(touch made) ../{up}" in page and "<img src=x" not in page
    assert not list(folder.rglob("made"))


def test_the_report_lists_the_warnings(folder):
    assert "not taken for EEG: &lt;i&gt;" in (folder / "results/own/report.html").read_text(
        encoding="utf-8"
    )


def test_snakemakes_own_report_has_captions(folder):
    leaneeg_run(folder, "--report", "own.html", "--configfile", "own.yaml", "--config", SMALL)
    assert "bars are standard errors over random seeds" in (folder / "own.html").read_text(
        encoding="utf-8"
    )


@pytest.mark.parametrize("width", [390, 1280])
def test_pages_stand_alone_in_a_browser(width, folder, browser):
    page = browser.new_page(viewport={"width": width, "height": 800}, offline=True)
    faults, requests = [], []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("request", lambda request: requests.append(request.url))
    # Any tier that has been run in the checkout is looked at too.
    for path in [*folder.glob("results/**/report.html"), *ROOT.glob("results/*/report.html")]:
        requests.clear()
        page.goto(path.as_uri())
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        widths = page.evaluate("[...document.images].map(image => image.naturalWidth)")
        assert widths and all(widths) and not faults
        assert len([url for url in requests if not url.startswith("data:")]) == 1
        assert page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.parametrize("screen", [(390, 844), (1280, 800)])
def test_the_report_opens_with_its_results_and_keeps_its_contents_in_reach(screen, folder, browser):
    width, height = screen
    page = browser.new_page(viewport={"width": width, "height": height}, offline=True)
    for path in [folder / "results/own/report.html", *ROOT.glob("results/*/report.html")]:
        page.goto(path.as_uri())
        opening, results = (page.locator(c).bounding_box() for c in (".conclusions", ".headlines"))
        assert 0 < opening["height"] < height - opening["y"] and results["y"] < 1.2 * height
        assert page.locator("tr:visible").count() <= 150
        page.locator("#provenance").scroll_into_view_if_needed()
        assert 0 <= page.locator("nav a").first.bounding_box()["y"] < height


def test_a_sheet_reproduces_the_sample_tier(real, tmp_path):
    project = copy_project(tmp_path)
    rows = [
        ("krusienski", "bnci2015_003", "s6", "s6.mat", "detected.csv"),
        ("okabe", "eegmat", "Subject00", "Subject00_1.edf", "sweep_0.csv"),
    ]
    lines = [
        f"{paper},{subject},{real(data + '/' + file)}\n" for paper, data, subject, file, _ in rows
    ]
    (project / "sheet.csv").write_text("paper,subject,path\n" + "".join(lines), encoding="utf-8")
    tables = {}
    for tier, source in (("sample", f"mirror={real('')}"), ("own", "recordings=sheet.csv")):
        targets = [
            f"results/{tier}/{paper}/work/"
            f"{Recording(paper, data if tier == 'sample' else tier, subject).key}/{table}"
            for paper, data, subject, _, table in rows
        ]
        settings = (f"data={tier}", source, SMALL, "krusienski={bits: [1, 12]}")
        run_workflow(project, *targets, "--config", *settings)
        tables[tier] = [pd.read_csv(project / name).drop(columns="dataset") for name in targets]
    for sample, own in zip(*tables.values(), strict=True):
        assert len(own) and own.equals(sample)
