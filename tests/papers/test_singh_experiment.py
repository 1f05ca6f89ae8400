from collections import Counter
from functools import partial

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support.files import write_fif
from support.workflow import ROOT

from leaneeg.datasets import simulate
from leaneeg.frontend.sar import SarAdc
from leaneeg.frontend.schedules import random_mask
from leaneeg.methods.calling import Code
from leaneeg.methods.table import BUILT_IN, Method
from leaneeg.papers.singh import methods
from leaneeg.papers.singh.classification import HALF_SAMPLES, classify_trials
from leaneeg.papers.singh.comparison import Calibration, Comparison, score_recoveries
from leaneeg.papers.singh.experiment import errors_and_features, recover_each_way, recover_trials
from leaneeg.papers.singh.methods import TABULATED, as_read, other_readings
from leaneeg.papers.singh.tasks import Task, list_tasks
from leaneeg.papers.singh.trace import trace_and_recoveries
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.trials import prepare_trials
from leaneeg.recovery.bases import named_basis, wavelets
from leaneeg.recovery.built_in import fill_in
from leaneeg.recovery.error import relative_error
from leaneeg.recovery.pursuit import pursue_samples
from leaneeg.reporting.choices import load_choices

FEW = {"train": 1, "test": 2}


def trials_in(path, samples, **limits):
    recording = Recording("singh", "own", "a", [str(path)], [""])
    return prepare_trials(recording, (0.5, 1.5), samples, **limits)


def test_every_reading_of_the_choices_is_recovered():
    choices = load_choices(ROOT / "resources/papers/singh/choices.yaml", {})
    listed = [tuple(r.value for r in choices[name].readings) for name in ("sensing", "basis")]
    assert listed == [methods.SENSINGS, methods.BASES]
    assert Counter(other_readings(combined=True).values()) == {"bsbl": 5, "sparse": 3}
    assert Counter(other_readings(combined=False).values()) == {"bsbl": 3, "sparse": 2}


def test_the_papers_methods_get_every_trial_and_other_readings_a_few():
    trials = pd.DataFrame({"split": np.repeat(["train", "test"], [4, 6]), "label": "none"})
    tasks = list_tasks(trials, 1, 2, FEW, own_trials=True)

    def given(method):
        scored = [t for t in tasks if method in t.methods and t.purpose == "scored"]
        return Counter(task.trial for task in scored if task.ratio == 2)

    assert given(as_read("bsbl")) == given(as_read("sparse")) == dict.fromkeys(range(10), 2)
    # The comparison of methods has the test trials' first mask, which is not recovered twice.
    assert given("completion") == dict.fromkeys(range(4), 2) | dict.fromkeys(range(4, 10), 1)
    assert given(as_read("bsbl", "masks", "gabor")) == {2: 1, 5: 1, 8: 1}
    assert (set(given("gp")), set(given("gp_uncalibrated"))) == (set(), {4, 5})
    draws = {task.rng(0).random() for task in tasks if task.purpose != "converter"}
    assert len(draws) == 2 * (10 * 2 + 2)


def test_an_offset_changes_only_what_an_error_is_divided_by(rng):
    trial, offsets = rng.standard_normal((4, 100)).cumsum(axis=1), 50 * rng.standard_normal((4, 1))
    task = Task(0, 2, 0, "scored", [*TABULATED, *other_readings(combined=True)])
    mask = random_mask(trial.shape, 0.5, rng)
    plain, shifted = (
        dict(recover_each_way(task, x, mask, None, 0)) for x in (trial, trial + offsets)
    )
    for name, recovered in plain.items():
        assert relative_error(recovered, shifted[name] - offsets) < 1e-3, name


def test_its_own_trials_are_classified_under_changing_masks(tmp_path, rng):
    simulate.motor_task(16, rng).pick(["C3", "Cz", "C4", "Pz"]).save(path := tmp_path / "a_raw.fif")
    trials = trials_in(path, 0)
    ours = [Code(variant.method) for variant in methods.PLAIN.values()]
    recoveries = [
        *recover_trials(trials, SarAdc(12, 1), 1, 1, FEW, True, 4, 0),
        *Comparison(trials, 4, 0, 0).recoveries(ours, methods.RATIOS),
    ]
    errors, features = errors_and_features(recoveries, trials, [7, 30])
    assert not errors.duplicated(["trial", "ratio", "repeat", "purpose", "method"]).any()
    assert set(errors.query("method == 'completion'")["trial"]) == set(range(16))
    # Under its second mask, completion's first test trial becomes one of the other class.
    labels = trials.metadata["label"].to_numpy()
    for trial, label in enumerate(labels):
        for mask in (0, 1):
            is_left = (label == "left") != ((trial, mask) == (8, 1))
            features[f"completion 2 {trial} {mask}"] = np.full(6, 1.0 if is_left else -1.0)
    predictions = classify_trials(trials, features, [7, 30], FEW, True, 0)
    completed = predictions.query("method == 'completion' and ratio == 2")
    right = completed.groupby("trial")["correct"].sum()
    assert 0 < right[8] < HALF_SAMPLES and set(right.drop(8)) == {HALF_SAMPLES}
    assert predictions.groupby("method")["trial"].nunique()[as_read("bsbl", "masks", "dct")] == 2


@pytest.fixture
def walks(tmp_path, rng):
    """Six trials to train on and six to test, of some microvolts."""
    signals = rng.standard_normal((3, 12 * 64)).cumsum(axis=1)
    return trials_in(write_fif(tmp_path / "a.fif", signals, list("ABC")), 64)


def holds(calibration, trial):
    return any(np.allclose(each, trial, rtol=1e-5, atol=0) for each in calibration)


@pytest.mark.parametrize("count", [1, 3, 6, 20])
def test_calibration_never_holds_the_scored_trial(count, walks, monkeypatch):
    seen = []

    def spy(task, samples, _mask, calibration, _seed):
        seen.append(task.trial)
        assert len(calibration) == min(count, 6 - (task.trial < 6))
        assert not holds(calibration, walks.get_data()[task.trial])
        return []

    monkeypatch.setattr("leaneeg.papers.singh.experiment.recover_each_way", spy)
    list(recover_trials(walks, SarAdc(12, 1), 1, 1, FEW, False, count, 0))
    assert set(seen) == set(range(12))
    assert holds(Calibration(walks, count).without(11), walks.get_data()[0])


def test_a_users_class_is_built_once_a_ratio_from_training_trials_in_microvolts(walks):
    built, microvolts = [], 1e6 * walks.get_data()

    class Spy:
        def __init__(self, calibration, sfreq, rng):
            built.append((calibration.copy(), sfreq, rng.random()))
            calibration[:] = 0

        def __call__(self, samples, mask):
            assert holds(np.where(mask, microvolts[6:], 0), np.nan_to_num(samples))
            return np.zeros(mask.shape)

    code = Code(Method("spy", "recover", "spy.py:Spy"), Spy)
    scores = score_recoveries([code], Comparison(walks, 20, 0, 0), [2, 2.5])
    assert set(scores["condition"]) == {"2", "2.5"} and set(scores["case"]) == set(range(6, 12))
    for calibration, sfreq, _ in built:
        assert calibration == approx(microvolts[:6]) and sfreq == walks.info["sfreq"]
    assert len({draw for *_, draw in built}) == len(built) == 2


def test_a_copy_of_linear_interpolation_scores_what_ours_does_in_any_chunks(walks):
    def lines(samples, mask, rng):
        rng.random(5)  # which must not move the masks
        times = np.arange(mask.shape[1])
        return [np.interp(times, times[m], row[m]) for row, m in zip(samples, mask, strict=True)]

    def errors(code, chunk=slice(None)):
        found = Comparison(walks, 20, 0, 0).recoveries([code], [4], chunk)
        return [each.nmse for each in found]

    copy = errors(Code(Method("copy", "recover", "my.py:lines"), lines))
    assert copy == approx(errors(Code(BUILT_IN["linear"])), rel=1e-9)
    assert copy[1::2] == approx(errors(Code(BUILT_IN["linear"]), slice(1, None, 2)), rel=1e-9)


def test_the_trace_is_recovered_through_its_marked_samples(tmp_path, rng):
    signals = np.sin(np.arange(800) / 9 + rng.random((4, 1)))
    trace = trace_and_recoveries(
        trials_in(write_fif(tmp_path / "a.fif", signals, list("ABCD")), 400), 0
    )
    sampled = trace[trace["sampled"]]
    assert set(sampled["method"]) == {"completion"} and 20 < len(sampled) < 60
    assert sampled["recovered_uv"].tolist() == approx(sampled["original_uv"].tolist())
    assert trace.groupby("method")["original_uv"].agg(tuple).nunique() == 1


#: An independent basis pursuit's errors on channel 1 at 2:1 and 4:1, centred and then with offsets.
INDEPENDENT = {
    ("train", "dct"): [0.12, 0.34, 0.08, 0.22],
    ("train", "wavelet"): [0.23, 0.49, 0.15, 0.33],
    ("train", "haar"): [0.33, 0.57, 0.21, 0.38],
    ("test", "dct"): [0.12, 0.30, 0.07, 0.17],
    ("test", "wavelet"): [0.37, 0.70, 0.21, 0.40],
    ("test", "haar"): [0.51, 0.74, 0.29, 0.43],
}


@pytest.fixture(scope="module")
def competition(real, tmp_path_factory):
    """Forty trials of each split of the paper's own data. Its two channels are one signal."""
    stored, trials = np.load(real("bci3_i_channels/bci3_i_channels_1_2.npz")), {}
    for split in ("train", "test"):
        every = stored[f"X_{split}"]
        signals = np.hstack(every[np.linspace(0, len(every) - 1, 40).astype(int), :, :2944])
        path = write_fif(tmp_path_factory.mktemp(split) / "a.fif", signals, ["C3", "C4"], 1000)
        trials[split] = trials_in(path, 2944)
    return trials


def mean_errors(trials, recovery):
    """Each trial's first channel is recovered by itself, as if they were the channels of one."""
    signals, errors = trials.get_data()[:, 0], []
    for ratio in (2, 4):
        mask = random_mask(signals.shape, 1 / ratio, np.random.default_rng(ratio))
        errors.append(list(map(relative_error, signals, recovery(signals, mask, ratio))))
    with_offsets = errors / trials.metadata["size_with_offsets"].to_numpy()
    return [*np.mean(errors, axis=1), *with_offsets.mean(axis=1)]


def by_name(name, signals, mask, ratio):
    return dict(recover_each_way(Task(0, ratio, 0, "scored", [name]), signals, mask, None, 0))[name]


@pytest.mark.parametrize(("split", "basis"), INDEPENDENT)
def test_the_readings_match_an_independent_pursuit_on_the_papers_data(split, basis, competition):
    def pursued(signals, mask, _):
        atoms = wavelets(2944, "haar") if basis == "haar" else named_basis(basis, 2944)
        return fill_in(signals, mask, partial(pursue_samples, basis=atoms))

    is_a_reading = basis == "wavelet"
    recovery = partial(by_name, as_read("sparse", "masks", basis)) if is_a_reading else pursued
    # The reference has two decimals, and forty other trials.
    expected = approx(INDEPENDENT[split, basis], rel=0.1, abs=0.01)
    assert mean_errors(competition[split], recovery) == expected


def test_bsbl_in_the_dct_matches_an_independent_one_on_the_papers_data(competition):
    recovery = partial(by_name, as_read("bsbl", "masks", "dct"))
    at_two, at_four, *_ = mean_errors(competition["train"], recovery)
    assert 0.055 <= at_two <= 0.077 and at_four == approx(0.20, abs=0.02)
