"""Files of each kind that people have reported trouble with, against independent readings."""

import json
import shutil
import subprocess
import sys
import warnings

import mne
import numpy as np
import pytest
from pytest import approx
from support.workflow import ROOT

from leaneeg import read_recording
from leaneeg.recordings.montage import known_positions

CASES = sorted(folder.name for folder in (ROOT.parent / "shared/cases").glob("*/")) or ["none"]
#: Where a case describes its channel in words: its place among the EEG channels.
PLACES = {"brainflow-csv": 3, "openbci-txt": 0, "plain-npy-mat": 0, "xdf": 0}


@pytest.mark.parametrize("case", CASES)
def test_a_case_gives_its_expected_values(case, shared):
    folder = shared(f"cases/{case}")
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    path, given = folder / expected["file"], {}
    if expected.get("needs_sfreq"):
        with pytest.raises(ValueError, match="--sfreq"):
            read_recording(path)
        given = {"sfreq": expected["sfreq"]}
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        raw = read_recording(path, **given)

    eeg = [raw.ch_names[index] for index in mne.pick_types(raw.info, eeg=True, exclude=())]
    assert expected["channels"] in (eeg, len(eeg))
    assert (raw.info["sfreq"], raw.n_times) == (expected["sfreq"], expected["n_times"])
    channel = eeg[PLACES[case]] if case in PLACES else expected["channel"]
    assert 1e6 * raw.get_data([channel]).std() == approx(expected["sd_uv"], rel=1e-4)
    assert raw.info["bads"] == expected.get("bads", raw.info["bads"])
    assert len(known_positions(raw)) >= expected.get("positions", 0)
    for word in expected.get("warning_contains", []):
        assert any(word in str(warning.message) for warning in said) and word in raw.info["bads"]
    onsets, texts = raw.annotations.onset, np.array(raw.annotations.description.tolist())
    if "boundary_s" in expected:
        assert onsets[texts == "BAD boundary"] == approx(expected["boundary_s"])
    for text, onset in expected.get("annotations", {}).items():
        assert onsets[texts == text] == approx([onset])


def test_none_of_the_reported_misreads_comes_back(shared, tmp_path):
    """The folder's own checker has an independent reading of each. Whole runs are left out."""
    folder = shared("misread/check.py").parent
    for expected in folder.glob("*/expected.json"):
        if "command" not in json.loads(expected.read_text(encoding="utf-8")):
            shutil.copytree(expected.parent, tmp_path / expected.parent.name)
    done = subprocess.run(
        [sys.executable, folder / "check.py", tmp_path], capture_output=True, text=True
    )
    assert done.returncode == 0 and "right  " in done.stdout, done.stdout + done.stderr
