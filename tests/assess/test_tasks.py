"""Designs that are chosen for a task, checked with decoders that the study does not have."""

import re
from dataclasses import replace

import mne
import numpy as np
import pytest
from mne.decoding import CSP
from pytest import approx
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.metrics import roc_auc_score
from sklearn.pipeline import make_pipeline
from support.files import NAMES, as_raw, microvolts

from leaneeg import assess_recording, read_recording
from leaneeg.assess.designs.chain import Chain
from leaneeg.assess.designs.filters import Filter
from leaneeg.assess.designs.grid import FOR_A_TASK
from leaneeg.assess.judging.losses import TaskScorer, mean_placement, placements
from leaneeg.assess.requirements import TASKS, Requirements
from leaneeg.assess.study import _read
from leaneeg.datasets import simulate
from leaneeg.errors import RecordingWarning
from leaneeg.recordings.recording import open_recording


@pytest.fixture
def few_designs(monkeypatch):
    grid = replace(FOR_A_TASK, bits=(1, 3, 12), ladder=(0.25, 2), mixed=(), regular_bits=())
    monkeypatch.setattr("leaneeg.assess.designs.candidates.FOR_A_TASK", grid)


def motor(n_trials, seed=0):
    return simulate.motor_task(n_trials, np.random.default_rng(seed)).pick(["C3", "Cz", "C4"])


def shuffled(raw):
    notes = raw.annotations
    texts = np.random.default_rng(0).permutation(notes.description)
    return raw.copy().set_annotations(mne.Annotations(notes.onset, notes.duration, texts))


def trial_of(raw, task):
    requirements = Requirements(task=TASKS[task], max_task_loss=5)
    segments, trials = _read([open_recording(raw)], requirements, [], [])
    return segments, TaskScorer(TASKS[task], trials)


def flash_auc(training, test):
    def flashes(raw):
        raw = raw.copy().filter(0.5, 15, method="iir")
        events, _ = mne.events_from_annotations(
            raw, lambda text: {"target": 1, "nontarget": 0}.get(text.partition("/")[0])
        )
        epochs = mne.Epochs(raw, events, None, 0, 0.8, None).get_data()[..., ::8]
        return epochs.reshape(len(events), -1), events[:, 2]

    model = LinearDiscriminantAnalysis(solver="lsqr", shrinkage="auto").fit(*flashes(training))
    features, labels = flashes(test)
    return 100 * roc_auc_score(labels, model.decision_function(features))


def test_a_real_spellers_design_serves_another_decoder_in_another_session(real, few_designs):
    names = ["AAS010R01", "AAS010R02", "AAS011R01", "AAS011R02", "AAS012R03", "AAS012R04"]
    channels = ["Fz", "Cz", "Pz", "Oz", "PO7", "PO8"]
    runs = [read_recording(real(f"bci2_iib/{name}.mat")).pick(channels) for name in names]
    study = assess_recording(runs[:4], task="speller", max_task_loss=3)
    assert study.best["task_loss_high"] <= 3 and study.best["bits_per_second"] < 6 * 100
    assert study.best["sampling_ratio"] * 240 < 50 and study.best["error"] > 0.1
    loss = flash_auc(*runs[4:]) - flash_auc(*map(study.apply, runs[4:]))
    worst = study.designs["task_loss"].idxmax()
    # The certificate is for the study's own decoder and sessions, so this one may lose more.
    assert loss < 6 < flash_auc(*runs[4:]) - flash_auc(*(study.apply(r, worst) for r in runs[4:]))


def test_a_motor_design_keeps_its_loss_on_new_trials(few_designs):
    def accuracy(raw):
        raw = raw.copy().filter(8, 30)
        epochs = mne.Epochs(raw, mne.events_from_annotations(raw)[0], None, 0.5, 3.5, None)
        trials, labels = epochs.get_data(), epochs.events[:, 2]
        model = make_pipeline(CSP(2), LinearDiscriminantAnalysis()).fit(trials[:40], labels[:40])
        return 100 * model.score(trials[40:], labels[40:])

    study, fresh = assess_recording([motor(50), motor(50, 1)], task="classes"), motor(120, 2)
    assert study.best["task_loss_high"] <= 5 and "accuracy (left, right)" in study.answer
    assert "at 8 to 30 Hz" in study.answer and "slow potentials" in study.answer
    assert f"Design {study.best.name}:" in study._page.html.partition("Which idea pays")[2]
    assert accuracy(fresh) > 90 and accuracy(fresh) - accuracy(study.apply(fresh)) <= 5


@pytest.mark.parametrize("task", TASKS)
def test_shuffled_labels_certify_no_design(task, few_designs):
    speller = simulate.speller("AB", np.random.default_rng(0)).pick(["Cz", "Pz"])
    raw = shuffled(speller if task == "speller" else motor(40))
    study = assess_recording(raw, task=task, max_task_loss=30)
    assert study.best is None and "cannot be decoded" in study.answer
    assert study.designs["task_loss_high"].min() < 30
    with pytest.raises(ValueError, match="advises no design"):
        study.apply(raw)


def test_too_few_trials_say_how_many_it_would_take(few_designs):
    study = assess_recording(motor(32), task="classes")
    needed = re.search(
        r"too few trials to tell.* about (\d+) trials, and there are 32", study.answer
    )
    assert study.best is None and 80 < int(needed[1]) < 400


def test_the_test_trials_neither_calibrate_nor_order_the_designs():
    raw = motor(40)
    other = raw.copy().apply_function(lambda x: np.where(raw.times < 80, x, x[::-1]))
    (segments, scorer), (other_segments, other_scorer) = (
        trial_of(r, "classes") for r in (raw, other)
    )
    assert scorer.trials.n_validation == 20 and np.allclose(
        segments.training, other_segments.training, atol=2
    )
    deaf = Chain(
        3, 300, Filter.none(160, segments.preprocessor.band), lambda x: microvolts(3, 300) + 0 * x
    )
    losses, other_losses = scorer.losses(deaf), other_scorer.losses(deaf)
    assert losses.validation == other_losses.validation and losses.test != other_losses.test
    assert min(loss.value for loss in losses.test) > 25


def test_plain_events_are_taken_as_classes_aloud_and_bad_trials_are_left_out():
    raw = motor(40)
    raw.annotations.rename({"class/left": "769", "class/right": "770"})
    raw.annotations.append(9, 1, "BAD_blink")
    with pytest.warns(RecordingWarning, match="are taken as the classes"):
        trials = trial_of(raw, "classes")[1].trials
    assert set(trials.labels) == {"769", "770"} and len(trials.labels) == 39


def test_a_marker_channel_gives_the_classes_of_a_run_with_no_cues():
    raw = motor(40).crop(3)
    raw.annotations.delete(0)
    events, _ = mne.events_from_annotations(raw)
    cued = trial_of(raw, "classes")[1].trials
    info = mne.create_info(["STI"], raw.info["sfreq"], "stim")
    marker = mne.io.RawArray(np.zeros((1, raw.n_times)), info, raw.first_samp)
    raw.add_channels([marker], force_update_info=True).set_annotations(None)
    raw.add_events(events, "STI")
    trials = trial_of(raw, "classes")[1].trials
    assert (trials.labels == "1").tolist() == (cued.labels == "left").tolist()


def test_a_class_that_one_half_lacks_is_refused():
    raw = as_raw(microvolts(2, 8100), NAMES[:2])
    raw.set_annotations(mne.Annotations(4 * np.arange(20), 0, np.repeat(["T1", "T2"], 10)))
    with pytest.raises(ValueError, match="its halves have 10 and 0 of T1, 0 and 10 of T2"):
        assess_recording(raw, task="classes")


def test_the_auc_is_scikit_learns_and_the_interval_of_its_loss_covers(rng):
    is_target, covered = np.arange(600) % 6 == 0, []
    for _ in range(300):
        scores = rng.normal(size=600) + is_target
        noisier = scores + rng.normal(size=600)
        loss = mean_placement(
            is_target, placements(is_target, scores) - placements(is_target, noisier)
        )
        covered.append(
            abs(loss.value - 100 * (0.76025 - 0.69146)) < loss.half_width()
        )  # Φ(1/√2), Φ(1/2)
    tied = scores.round()
    auc = mean_placement(is_target, placements(is_target, tied)).value
    assert auc == approx(100 * roc_auc_score(is_target, tied))
    assert np.mean(covered) == approx(0.95, abs=0.035)


def test_what_the_users_band_cuts_away_counts_as_a_loss(few_designs):
    raw = simulate.speller("ABCD", np.random.default_rng(0)).pick(["Cz", "Pz"])
    whole, cut = (assess_recording(raw, band=(low, 45), task="speller") for low in (0.5, 10))
    scores = [re.search(r"original scores [\d.]+", study.answer)[0] for study in (whole, cut)]
    assert scores[0] == scores[1]
    assert cut.best is None and cut.designs["task_loss"].min() > 10
    assert "by a linear discriminant of the waveform at 0.5 to 12.5 Hz" in cut.answer


def test_a_copy_of_a_run_is_refused_though_it_is_cropped_and_rounded():
    raw = motor(20)
    copy = raw.copy().crop(4.3).apply_function(lambda volts: volts.round(7))
    with pytest.raises(ValueError, match=r"its trial at [\d.]+ s is a copy of that at"):
        assess_recording([raw, copy], task="classes")


def test_one_short_trial_does_not_shorten_the_others():
    raw = motor(40)
    notes = raw.annotations
    whole = [text.replace("class/", "trial/") for text in notes.description]
    raw.set_annotations(mne.Annotations(notes.onset, [3.5] * 39 + [0.5], whole))
    with pytest.warns(RecordingWarning, match="left out 1 trials that are shorter"):
        trials = trial_of(raw, "classes")[1].trials
    assert trials.samples.shape == (39, round(3.5 * trials.sfreq))
