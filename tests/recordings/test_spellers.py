import pickle

import mne
import numpy as np
import pytest
from scipy.io import savemat
from support.files import as_raw, bnci_session, competition_speller, microvolts, spelling

from leaneeg.datasets import simulate
from leaneeg.decoding.speller import spell
from leaneeg.errors import InputError
from leaneeg.papers.krusienski.sessions import read_speller
from leaneeg.recordings.sheet import Recording
from leaneeg.recordings.spellers.flashes import read_flashes


def read(*paths):
    recording = Recording("krusienski", "own", "A", list(map(str, paths)), [""] * len(paths))
    return read_speller(recording, ["Cz", "Pz"])


def texts(speller):
    """What the flags of the training runs and of the test runs spell."""

    def text(raw):
        flashes = read_flashes(raw, "run")
        hits = flashes.is_target
        spelled = spell(flashes.characters, flashes.codes, hits, 1.0 * hits, flashes.matrix)
        return "".join(spelled.query("sequences == 1")["chosen"])

    return ["".join(map(text, runs)) for runs in (speller.train, speller.test)]


def write_bci2000(path, text):
    signals, codes, targets = spelling(text, 2, 2, 42, 600, rows_first=True)
    body = (
        "[ State Vector Definition ]\nRunning 1 0 0 0\nStimulusCode 8 0 0 1\nStimulusType 1 0 1 1\n"
        "[ Parameter Definition ]\nSource int SamplingRate= 240Hz\n"
        "Source list ChannelNames= 2 CZ Pz\nSource list SourceChGain= 2 0.5 0.5muV\n\n"
    )
    first = "HeaderLen= {:5} SourceCh= 2 StatevectorLen= 2\n"
    states = 1 + 2 * codes + 512 * targets
    samples = np.column_stack([2 * signals, states]).round().astype("<i2")
    path.write_bytes(
        (first.format(len(first.format(0) + body)) + body).encode() + samples.tobytes()
    )
    return signals


def test_bci2000_codes_rows_first_and_packs_its_states(tmp_path):
    signals = write_bci2000(tmp_path / "a.dat", "BG9")
    write_bci2000(tmp_path / "b.dat", "OK")
    speller = read(tmp_path / "a.dat", tmp_path / "b.dat")
    assert texts(speller) == ["BG9", "OK"]
    settled = signals - signals[:240].mean(axis=0)
    assert np.abs(1e6 * speller.train[0].get_data()[:, :99] - settled[:99].T).max() <= 0.3


@pytest.mark.parametrize(("n_rows", "n_columns"), [(7, 6), (2, 9), (8, 8)])
def test_a_matrix_of_any_size(n_rows, n_columns, tmp_path, rng):
    corners = [(n_rows, 1), (1, n_columns), (n_rows, n_columns), (1, 1)]
    lines = [("row", n + 1) for n in range(n_rows)] + [("column", n + 1) for n in range(n_columns)]
    onsets, notes = [], []
    for character, (row, column) in enumerate(corners):
        for flash, index in enumerate(rng.permutation(len(lines))):
            is_target = lines[index] in (("row", row), ("column", column))
            onsets.append(3 + 10 * character + 0.2 * flash)
            notes.append("{}/{}/{}".format("target" if is_target else "nontarget", *lines[index]))
    raw = as_raw(microvolts(8, 4500)).set_annotations(mne.Annotations(onsets, 0, notes))
    raw.save(tmp_path / "a_raw.fif")
    wanted = [f"r{row}c{column}" for row, column in corners]
    assert texts(read(tmp_path / "a_raw.fif")) == ["".join(wanted[:2]), "".join(wanted[2:])]


def test_openvibes_seven_by_seven(sampled):
    (recording,) = sampled(dataset="p3k_openvibe")
    speller = read_speller(recording, ["Cz", "Pz"])
    for raw in speller.train + speller.test:
        flashes = read_flashes(raw, "run")
        assert flashes.shape == (7, 7) and 7 * flashes.is_target.sum() == len(flashes.codes)


def test_dropped_channels_are_not_kept_in_memory(tmp_path):
    (tmp_path / "a.mat").write_bytes(competition_speller("NO", labelled=True, seed=0))
    (run,) = read(tmp_path / "a.mat").train
    assert len(pickle.dumps(run)) < 4 * run.get_data().nbytes


def test_bnci_2015_codes_columns_first(tmp_path):
    def run(text):
        signals, codes, targets = spelling(text, 8, 2, 42, 600, rows_first=False)
        return np.vstack([np.arange(len(codes)), signals.T, codes, targets])

    savemat(tmp_path / "s1.mat", {"s1": {"train": run("BG9"), "test": run("OK")}})
    assert texts(read(tmp_path / "s1.mat")) == ["BG9", "OK"]


def test_one_session_is_split_by_characters_and_says_so(tmp_path):
    savemat(tmp_path / "A01.mat", {"data": bnci_session("HELLO", 10, seed=0)})
    speller = read(tmp_path / "A01.mat")
    assert texts(speller) == ["HE", "LLO"] and "first characters" in speller.split


def test_annotations_serve_in_any_format(tmp_path, rng):
    simulate.speller("WORD", rng, n_sequences=2).save(tmp_path / "a_raw.fif")
    assert texts(read(tmp_path / "a_raw.fif")) == ["WO", "RD"]


def test_a_test_run_needs_its_text(tmp_path):
    (tmp_path / "a.mat").write_bytes(competition_speller("NO", labelled=False, seed=0))
    with pytest.raises(InputError, match=r"a\.txt: a test run needs the text"):
        read(tmp_path / "a.mat")
    (tmp_path / "a.txt").write_text("no\n", encoding="utf-8")
    assert texts(read(tmp_path / "a.mat")) == ["N", "O"]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda session: session.pop("y_stim"), "no 'y_stim'"),
        (lambda session: session.update(X=session["X"].T), "signals of shape"),
        (lambda session: session["y_stim"][:40].fill(0), "not whole sequences"),
        (lambda session: session["y"].fill(1), "no target row"),
    ],
)
def test_the_layout_is_checked(spoil, cause, tmp_path):
    spoil(session := bnci_session("NO", 10, seed=0))
    savemat(tmp_path / "A01.mat", {"data": session})
    with pytest.raises(InputError, match=cause):
        read(tmp_path / "A01.mat")
