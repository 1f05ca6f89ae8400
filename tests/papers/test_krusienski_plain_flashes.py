"""A speller whose flashes are only Target and NonTarget, as MOABB exports them."""

import mne
import numpy as np
import pandas as pd
import pytest
from pytest import approx

from leaneeg.datasets import simulate
from leaneeg.errors import RecordingWarning
from leaneeg.methods.calling import Code
from leaneeg.methods.table import BUILT_IN
from leaneeg.papers.krusienski import claims, layouts, tables
from leaneeg.papers.krusienski.experiment import Condition, Experiment, Settings
from leaneeg.papers.krusienski.methods import score_methods
from leaneeg.papers.krusienski.sessions import read_speller
from leaneeg.recordings.entry import Recording
from leaneeg.reporting.extents import in_words
from leaneeg.reporting.intervals import UNMEASURED
from leaneeg.reporting.report import fill_in
from leaneeg.reporting.tables import read_table, write_table

SETTINGS, RULE = Settings([0.5, 30], 3, 0.8, 20, {}), "symmetric"
PRINTED = {"table1_average": {1: 85.6, 12: 88.59}}


def speller(folder, names, is_plain):
    rng = np.random.default_rng(0)
    for name in names:
        raw = simulate.speller("ABC", rng)
        if is_plain:
            kinds = [text.partition("/")[0].title() for text in raw.annotations.description]
            raw.set_annotations(mne.Annotations(raw.annotations.onset, 0, kinds))
        raw.save(folder / name, overwrite=True)
    files = [str(folder / name) for name in names]
    return read_speller(Recording("krusienski", "own", "A", files, [""] * len(files)), ["Cz", "Pz"])


@pytest.fixture(scope="module")
def scored(tmp_path_factory):
    """The tables of the same runs with and without their rows and columns, as a job has them."""
    folder, found = tmp_path_factory.mktemp("runs"), {}
    for subject in ("coded", "plain"):
        runs = speller(folder, ["a_raw.fif", "b_raw.fif"], subject == "plain")
        experiment = Experiment(runs, SETTINGS)
        outcomes = [experiment.score(Condition(bits, RULE)) for bits in (1, 12)]
        for name, table in (
            experiment.tables(outcomes) | {"extents": experiment.extents()}
        ).items():
            write_table(
                table, path := folder / f"{subject}-{name}.csv", dataset="own", subject=subject
            )
            found[subject, name] = path
    return lambda name, *subjects: read_table([found[subject, name] for subject in subjects])


def test_single_flash_results_are_those_of_the_coded_speller(scored):
    coded, plain = (scored("detected", subject) for subject in ("coded", "plain"))
    measures = ["accuracy", "auc", "recording_auc"]
    assert plain[measures].to_numpy() == approx(coded[measures].to_numpy())
    assert scored("spelled", "plain").empty
    assert "3 test characters, 540 test flashes" in in_words(
        scored("extents", "coded", "plain").query("part == 'all'")
    )


@pytest.mark.parametrize("subjects", [["plain"], ["coded", "plain"]])
def test_it_is_left_out_of_the_results_on_characters_with_a_note(subjects, scored):
    spelled, detected = scored("spelled", *subjects), scored("detected", *subjects)
    table = tables.table1_accuracy(spelled, detected, RULE, PRINTED)
    extents = scored("extents", *subjects).query("part == 'spelled'")
    layout = layouts.table1_accuracy(table, extents, {}, PRINTED)
    assert [row[0] for row in layout.rows[:-2]] == subjects[:-1]
    assert any("which leaves out plain" in note for note in layout.notes)
    assert tables.fig4_sequences(spelled, RULE).empty == (len(subjects) == 1)
    assert (claims.characters_right(spelled, RULE, "all", 1) is UNMEASURED) == (len(subjects) == 1)
    assert claims.single_trial_auc_loss(detected, RULE) is not UNMEASURED


def test_a_method_gets_an_auc_and_no_characters(tmp_path):
    with pytest.warns(RecordingWarning, match="counts only in single-flash results"):
        experiment = Experiment(speller(tmp_path, ["a_raw.fif"], is_plain=True), SETTINGS)
    lda = Code(BUILT_IN["lda"].with_options(feature_hz=20))
    scores = score_methods([lda], experiment, [12], RULE, seed=0, person=0)
    assert set(scores["metric"]) == {"auc", "seconds"}


def test_the_runs_of_a_bids_session_train_together(tmp_path):
    names = [f"sub-1_ses-{session}_run-{run}_eeg.fif" for session, run in ("11", "12", "21")]
    runs = speller(tmp_path, names, is_plain=True)
    assert (len(runs.train), len(runs.test)) == (2, 1)


def test_a_summary_leaves_out_a_sentence_on_characters_that_nobody_spelled():
    values = {"value": [np.nan, 2.0], "paper_value": [3.0, 1.0]}
    line = "We find {right}%. It loses {loss}. The paper has {right.paper}."
    said = fill_in(line, pd.DataFrame(values, ["right", "loss"]))
    assert said == "It loses 2. The paper has 3."
