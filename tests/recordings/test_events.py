"""Events from BIDS and under a user's own names; plain flashes; and the rule for classes."""

import warnings

import mne
import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.files import NAMES, as_raw, microvolts

from leaneeg import read_recording
from leaneeg.errors import InputError, RecordingWarning
from leaneeg.recordings.classes import find_cues
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.event_names import parse_event_names
from leaneeg.recordings.formats.any_format import files_read
from leaneeg.recordings.spellers.flashes import BLOCK, read_flashes
from leaneeg.recordings.trials import prepare_trials

STEM = "sub-1/eeg/sub-1_task-a"


def annotated(texts, interval_s=1.0, seconds=60):
    raw = as_raw(microvolts(8, 100 * seconds))
    return raw.set_annotations(mne.Annotations(1 + interval_s * np.arange(len(texts)), 0, texts))


def saved(root, own=(), events="", events_at=f"{STEM}_events.tsv"):
    (root / STEM).parent.mkdir(parents=True, exist_ok=True)
    (root / "dataset_description.json").write_text("{}", "utf-8")
    annotated(own).save(path := root / f"{STEM}_eeg.fif", overwrite=True)
    if events:
        (root / events_at).write_text(events.replace(" ", "\t"), "utf-8")
    return path


def read(path, **options):
    with warnings.catch_warnings(record=True, action="always") as caught:
        notes = read_recording(path, **options).annotations
    said = " ".join(str(each.message) for each in caught if each.category is RecordingWarning)
    return list(zip(notes.onset.round(2).tolist(), notes.description, strict=True)), said


def test_an_event_is_named_by_its_trial_type_or_else_its_value(tmp_path):
    rows = "onset duration trial_type value\n1 n/a left 1\n2.5 0.5 n/a 7\nn/a 0 right 2\n"
    events, said = read(path := saved(tmp_path, events=rows))
    assert events == [(1, "left"), (2.5, "7")]
    assert "left out 1 events whose onset is no number" in said
    assert read_recording(path).annotations.duration.tolist() == [0, 0.5]


def test_a_spreadsheets_spelling_is_read_and_events_with_no_names_overrule_nothing(tmp_path):
    assert read(saved(tmp_path, events="Onset Trial-Type\n1,5 go\n")) == ([(1.5, "go")], "")
    events, said = read(saved(tmp_path, ["own"], "onset duration\n5 0\n"))
    assert events == [(1, "own")] and "no column trial_type or value" in said


def test_events_are_inherited_and_the_nearest_file_rules(tmp_path):
    path = saved(tmp_path, events="onset value\n1 far\n", events_at="task-a_events.tsv")
    (tmp_path / "task-b_events.tsv").write_text("onset\tvalue\n1\tother\n", "utf-8")
    assert read(path) == ([(1, "far")], "")
    assert tmp_path / "task-a_events.tsv" in files_read(path, [])
    assert read(saved(tmp_path, events="onset value\n1 near\n")) == ([(1, "near")], "")


def test_events_tsv_overrules_the_files_events_aloud_but_not_its_bad_spans(tmp_path):
    own = ["S 1", "Target", "BAD_blink", "extra"]
    events, said = read(saved(tmp_path, own, "onset value\n1 go\n2 NonTarget\n3 BAD_blink\n"))
    assert events == [(1, "go"), (2, "NonTarget"), (3, "BAD_blink")]
    assert "overrules 2 of its own events (Target, extra)" in said
    assert "repeat" not in said


@pytest.mark.parametrize(
    ("scale", "warning", "is_used"),
    [(1000, "cannot be seconds", False), (1 / 60, "Check that they are seconds", True)],
)
def test_onsets_that_cannot_be_seconds_are_warned_of(scale, warning, is_used, tmp_path):
    rows = "".join(f"{scale * second} go\n" for second in range(0, 60, 5))
    events, said = read(saved(tmp_path, ["own"], f"onset value\n{rows}"))
    assert warning in said
    assert len(events) == (12 if is_used else 1)


def test_onsets_that_disagree_with_their_samples_are_warned_of(tmp_path):
    _, said = read(saved(tmp_path, events="onset sample value\n1 101 a\n2 500 b\n"))
    assert "for 1 events, onset and sample disagree" in said


@pytest.mark.parametrize(
    "events", ["S  1=target,s2=nontarget", {"S 1": "target", "S 2": "nontarget"}]
)
def test_a_users_names_fit_in_any_spacing_and_after_a_markers_type(events, tmp_path):
    path = saved(tmp_path, ["Stimulus/S  1", "Stimulus/S  2", "Stimulus/S 11"])
    assert read(path, events=events) == (
        [(1, "target"), (2, "nontarget"), (3, "Stimulus/S 11")],
        "",
    )


def test_a_users_codes_fit_the_values_of_events_tsv(tmp_path):
    path = saved(tmp_path, events="onset trial_type value\n1 cue 1.0\n2 cue 2\n")
    events, said = read(path, events={1: "class/left", 2: "class/right", 3: "class/feet"})
    assert events == [(1, "class/left"), (2, "class/right")]
    assert "it has no event 3" in said
    with pytest.raises(InputError, match=r"no event 9. Its events are cue"):
        read_recording(path, events="9=target")


def test_a_users_codes_fit_a_marker_channel(tmp_path):
    marker = np.zeros(1000)
    marker[100:110], marker[300:310], marker[500:510] = 1, 2, 3
    info = mne.create_info([*NAMES, "STI"], 100, ["eeg"] * 8 + ["stim"])
    mne.io.RawArray(np.vstack([1e-6 * microvolts(), marker]), info).save(tmp_path / "a_raw.fif")
    assert read(tmp_path / "a_raw.fif", events="1=a,2=b")[0] == [(1, "a"), (3, "b")]


@pytest.mark.parametrize("events", ["target", "1=", "1=a,01=b", ["1=a"], {1: 2}])
def test_names_that_are_no_pairs_are_refused(events):
    with pytest.raises(InputError, match="events is"):
        parse_event_names(events)


@pytest.mark.parametrize("seed", range(5))
def test_plain_flashes_fall_into_blocks_that_each_have_both_kinds(seed):
    rng = np.random.default_rng(seed)
    is_target = rng.random(rng.integers(400, 1100)) < rng.choice([0.01, 0.17])
    is_target[0] = True
    spelling = [["NonTarget", "Target"], ["non-target", "TARGET"]][seed % 2]
    flashes = read_flashes(annotated(np.take(spelling, is_target), 0.05), "run")
    assert not flashes.can_spell
    assert (flashes.is_target == is_target).all()
    assert_allclose(flashes.onsets, 100 + 5 * np.arange(len(is_target)))
    sizes, targets = np.bincount(flashes.characters), np.bincount(flashes.characters, is_target)
    assert sizes.min() >= BLOCK
    assert ((targets > 0) & (targets < sizes)).all()


@pytest.mark.parametrize(
    ("texts", "interval_s", "classes"),
    [
        (["left_hand", "right_hand"] * 4 + ["start"], 4, {"left_hand", "right_hand"}),
        (["T0", "T1", "T0", "T2"] * 4, 3, {"T1", "T2"}),
        (["class/a", "beep", "class/b", "boop"] * 4, 3, {"a", "b"}),
        (["Target", "NonTarget"] * 20, 0.2, set()),
        (["beep"] * 9, 4, set()),
    ],
)
def test_marked_cues_come_first_and_else_slow_events_that_recur(texts, interval_s, classes):
    assert set(find_cues(annotated(texts, interval_s)).classes.values()) == classes


def test_named_cues_label_the_papers_trials_unless_a_file_lacks_them(tmp_path):
    annotated(["left_hand", "right_hand"] * 6, 4).save(cued := tmp_path / "a_raw.fif")
    annotated([]).save(rest := tmp_path / "b_raw.fif")

    def labels(*files):
        recording = Recording("singh", "own", "a", list(map(str, files)), [""] * len(files))
        return list(prepare_trials(recording, (0.5, 3.5), 200).metadata["label"])

    with pytest.warns(RecordingWarning, match="left_hand, right_hand are taken as the classes"):
        assert labels(cued) == ["left_hand", "right_hand"] * 6
    with pytest.warns(RecordingWarning, match="cut into trials with no class"):
        assert set(labels(cued, rest)) == {"none"}


def test_one_short_trial_does_not_shorten_the_papers_others(tmp_path):
    raw = annotated(["trial/a", "trial/b"] * 5, 4)
    raw.annotations.duration[:] = [3.9] * 9 + [2]
    raw.save(path := tmp_path / "a_raw.fif")
    with pytest.warns(RecordingWarning, match="left out 1 trials that are shorter"):
        trials = prepare_trials(Recording("singh", "own", "a", [str(path)], [""]), (0.5, 3.5), 200)
    assert trials.get_data().shape == (9, 8, 390)
