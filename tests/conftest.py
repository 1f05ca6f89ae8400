import os

# Two workers that each start a thread a core are slower than one.
os.environ.setdefault("OMP_NUM_THREADS", "1")

import shutil
from pathlib import Path

import mne
import numpy as np
import pytest
from playwright.sync_api import sync_playwright
from support.server import Server
from support.workflow import ROOT

from leaneeg.recordings.sheet import read_sheet
from leaneeg.workflow.catalogue import sheet_schema

QUIET_BROWSER = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]

mne.set_log_level("error")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that would be skipped")


def pytest_collection_modifyitems(items):
    """The long files go first, so that no worker ends on one alone."""
    items.sort(key=lambda item: item.path.parent.name not in ("workflow", "terminal", "assess"))


@pytest.fixture
def coarse_grid(monkeypatch):
    """A study tries as few designs as it would for many channels."""
    monkeypatch.setattr("leaneeg.assess.designs.candidates.MANY_CHANNELS", 0)


@pytest.fixture(scope="session")
def need(pytestconfig):
    """Skips a test that lacks something. CI has everything, so there it fails."""

    def need(thing, name):
        if not thing:
            (pytest.fail if pytestconfig.getoption("--no-skips") else pytest.skip)(f"needs {name}")
        return thing

    return need


@pytest.fixture(scope="session")
def shared(need):
    """Gives the path of a file or folder of ../shared. A test skips where its own are missing."""

    def shared(name):
        path = ROOT.parent / "shared" / name
        return need(path.exists() and path, f"../shared/{name}")

    return shared


@pytest.fixture(scope="session")
def real(shared):
    """The same for a real recording, named as in a mirror."""
    return lambda name: shared(f"data/{name}")


@pytest.fixture(scope="session")
def sampled(real):
    """Gives those of the sample tier's recordings that have these fields."""
    mirror = ROOT.parent / "shared/data"
    sheet = read_sheet(ROOT / "config/tiers/sample.csv", sheet_schema(ROOT), mirror)

    def sampled(**fields):
        chosen = [each for each in sheet if fields.items() <= vars(each).items()]
        for file in (file for each in chosen for file in (*each.files, each.positions) if file):
            real(Path(file).relative_to(mirror).as_posix())
        return chosen

    return sampled


@pytest.fixture
def rng():
    return np.random.default_rng(0)


@pytest.fixture(scope="module")
def browser(need):
    chromium = need(shutil.which("chromium") or shutil.which("google-chrome"), "Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET_BROWSER)


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Server() as running:
        yield running
