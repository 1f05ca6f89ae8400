import mne
import numpy as np
import pytest
from numpy.testing import assert_array_equal
from pytest import approx
from sklearn.dummy import DummyClassifier
from sklearn.metrics import roc_auc_score

from leaneeg.datasets import simulate
from leaneeg.decoding.speller import auc
from leaneeg.frontend.quantiser import RANGE_RULES
from leaneeg.methods.calling import Code
from leaneeg.methods.table import Method
from leaneeg.papers.krusienski.experiment import Condition, Experiment, Settings, conditions
from leaneeg.papers.krusienski.methods import built_in_scores, score_methods
from leaneeg.papers.krusienski.responses import p300_by_depth
from leaneeg.papers.krusienski.sessions import Speller, read_speller
from leaneeg.recordings.mains import Mains, find_mains
from leaneeg.recordings.spellers.flashes import read_flashes

SETTINGS = Settings([0.5, 30], 3, 0.8, 20, {})
CHANNELS = ["Fz", "Cz", "Pz", "Oz", "P3", "P4", "PO7", "PO8"]


def score(train, test, condition=Condition(4, "symmetric")):  # noqa: B008
    outcome = Experiment(Speller(train, test, "given"), SETTINGS).score(condition)
    return outcome.spelled, outcome.detected


def relabelled(raw, rng):
    """The run with its flashes shuffled within each character, so that no label fits its epoch."""
    shuffled = rng.permuted(np.array(raw.annotations.description.tolist()).reshape(-1, 180), axis=1)
    return raw.copy().set_annotations(mne.Annotations(raw.annotations.onset, 0, shuffled.ravel()))


@pytest.fixture(scope="module")
def runs():
    rng = np.random.default_rng(0)
    return [simulate.speller(text, rng) for text in ("TRAIN", "TEST_9", "OK")]


@pytest.mark.parametrize("classifier", ["swlda", "lda"])
def test_planted_text_is_spelled(runs, classifier):
    spelled, detected = score(runs[:1], runs[1:], Condition(12, "symmetric", classifier))
    assert "".join(spelled.query("sequences == 15")["chosen"]) == "TEST_9OK"
    assert detected["recording_auc"].iloc[0] > 70


def test_shuffled_labels_fall_to_chance(runs, rng):
    train, *test = (relabelled(raw, rng) for raw in runs)
    spelled, detected = score([train], test, Condition(12, "symmetric", "swlda"))
    # Chance has an SD of 2 points here. A classifier fitted on these test runs scores over 60.
    assert detected["recording_auc"].iloc[0] == approx(50, abs=5)
    assert spelled.query("sequences == 15")["correct"].sum() <= 1
    assert score(test, test, Condition(12, "symmetric"))[1]["recording_auc"].iloc[0] > 57


@pytest.mark.parametrize("rule", RANGE_RULES)
def test_nothing_is_learned_from_another_test_run(runs, rule):
    loud = runs[2].copy().apply_function(lambda signal: 1000 * signal + 1)
    alone, beside = (
        score(runs[:1], test, Condition(4, rule))[1] for test in (runs[1:2], [runs[1], loud])
    )
    assert_array_equal(beside["auc"][:6], alone["auc"])


class MidRise:
    """The paper's quantiser, as a user would write it. It spoils all that it is given."""

    def __init__(self, training, bits):
        self.peak, self.levels = np.abs(training).max(axis=1)[:, None], 2**bits
        training[:] = 0

    def encode(self, signal):
        signal += self.peak
        return np.clip(signal * self.levels // (2 * self.peak), 0, self.levels - 1).astype(int)

    def decode(self, codes):
        return (2 * codes + 1) * self.peak / self.levels - self.peak


def test_a_copy_of_the_papers_quantiser_scores_what_ours_does(runs):
    experiment, bits = Experiment(Speller(runs[:1], runs[1:], ""), SETTINGS), [1, 3, 12]
    code = Code(Method("copy", "quantise", "my.py:MidRise"), MidRise)
    copy = score_methods([code], experiment, bits, "symmetric", 0, 0).query("metric != 'seconds'")
    outcomes = {each: experiment.score(each) for each in conditions(bits, "symmetric", [])}
    ours = built_in_scores(outcomes, bits, "symmetric").query("metric != 'seconds'")
    assert copy["value"].tolist() == approx(ours.query("method == 'swlda'")["value"].tolist())
    depths = ours.groupby("method")["condition"].agg(set).to_dict()
    assert depths == {"swlda": {"1", "3", "12"}, "lda": {"1", "3", "12"}, "delta": {"1"}}


def test_a_classifier_gets_quantised_epochs_in_microvolts_and_only_training_labels(runs):
    fitted = []

    class Spy(DummyClassifier):
        def fit(self, X, y):
            fitted.append((X, y))
            return super().fit(X, y)

    code = Code(Method("spy", "classify", "my.py:Spy"), Spy)
    Experiment(Speller(runs[:1], runs[1:], ""), SETTINGS).score(Condition(2, "symmetric"), code)
    ((epochs, labels),) = fitted
    assert epochs.shape == (5 * 180, 8, int(0.8 * runs[0].info["sfreq"])) and labels.sum() == 5 * 30
    assert len(np.unique(epochs[:, 0])) == 4 and 1 < epochs.std() < 100


@pytest.mark.parametrize("low_pass", ["before", "after"])
def test_no_epoch_is_touched_by_what_comes_after_it(low_pass, runs):
    """The filters are causal, as an amplifier's are. A zero-phase one would look ahead."""
    scored = []

    class Spy(DummyClassifier):
        def predict_proba(self, X):
            scored.append(X)
            return super().predict_proba(X)

    sfreq, onsets = runs[2].info["sfreq"], read_flashes(runs[2], "run").onsets
    is_later = np.arange(runs[2].n_times) >= onsets[20] + int(0.8 * sfreq)
    stepped = runs[2].copy().apply_function(lambda signal: signal + 2e-5 * is_later)
    for test in (runs[2], stepped):
        experiment = Experiment(Speller(runs[:1], [test], ""), SETTINGS)
        code = Code(Method("spy", "classify", "my.py:Spy"), Spy)
        experiment.score(Condition(12, "symmetric", low_pass=low_pass), code)
    _, plain, _, changed = scored
    assert_array_equal(changed[:21], plain[:21])
    assert not np.array_equal(changed[21], plain[21])


def test_an_unknown_classifier_is_not_taken_for_lda(runs):
    with pytest.raises(KeyError, match="svm"):
        score(runs[:1], runs[1:], Condition(1, "symmetric", "svm"))


def test_strong_mains_spoils_one_bit_but_not_twelve(runs):
    coarse, fine = (
        score(runs[:1], runs[1:], Condition(bits, "symmetric", "swlda", "after", 100))[1][
            "auc"
        ].mean()
        for bits in (1, 12)
    )
    assert coarse < fine - 10


def test_the_planted_p300_shows_at_both_depths(runs):
    train, *test = (run.copy().pick(["Pz"]) for run in runs)
    curves = p300_by_depth(Speller([train], test, ""), [0.5, 30], 3, 0.8, "symmetric")
    assert curves.query("bits == 1 and curve == 'trace'")["microvolts"].nunique() == 2
    means = curves.query("curve != 'trace'").pivot(
        index="time_s", columns=["curve", "bits"], values="microvolts"
    )
    assert (means["target"] - means["nontarget"]).idxmax().tolist() == approx([0.33] * 2, abs=0.04)


def test_mains_is_measured_over_all_channels_and_on_the_quietest(rng):
    times = np.arange(20 * 256) / 256
    eeg = np.sin(2 * np.pi * 10 * times) + 1e-3 * rng.standard_normal((2, len(times)))
    hum = np.outer([7, 0.5], np.sin(2 * np.pi * 50 * times))
    found = find_mains(eeg + hum, 256, [0.5, 30])
    assert (found.hz, found.ratio, found.least_ratio) == approx(
        (50, np.sqrt((49 + 0.25) / 2), 0.5), rel=1e-3
    )
    assert find_mains(eeg, 256, [0.5, 30]) == find_mains(eeg, 64, [0.5, 30]) == Mains()


def test_auc_matches_scikit_learn_with_ties(rng):
    hits, scores = rng.random(300) < 0.2, rng.integers(0, 9, 300)
    assert auc(hits, scores) == approx(roc_auc_score(hits, scores))


@pytest.mark.parametrize(
    ("subject", "text", "aucs"),
    [
        ("AAS", "HAMPIE", (87.3, 94.4)),
        ("s6", "WATER", (60.5, 68.0)),
        ("s7", "WATER", (70.9, 76.5)),
        ("s8", "WATER", (76.5, 87.5)),
        ("s9", "WATER", (80.3, 90.1)),
        ("eeg3", "6MK_", (86.9, 91.7)),
    ],
)
def test_real_spellers_match_an_independent_pipeline(subject, text, aucs, sampled):
    (recording,) = sampled(subject=subject)
    experiment = Experiment(read_speller(recording, CHANNELS), SETTINGS)
    for bits, expected in zip((1, 12), aucs, strict=True):
        outcome = experiment.score(Condition(bits, "symmetric"))
        spelled, detected = outcome.spelled, outcome.detected
        assert detected["recording_auc"].iloc[0] == approx(expected, abs=3)
        assert len(targets := "".join(spelled.query("sequences == 15")["target"])) == len(text)
        assert subject == "eeg3" or targets == text  # its matrix has other letters


def test_delta_modulation_matches_an_independent_pipeline(sampled):
    people = (read_speller(each, CHANNELS) for each in sampled(dataset="bnci2015_003"))
    wanted = [(12, "symmetric"), (1, "symmetric"), (1, "delta")]
    aucs = [
        [each.score(Condition(*front, "lda")).detected["recording_auc"].iloc[0] for front in wanted]
        for each in (Experiment(speller, SETTINGS) for speller in people)
    ]
    assert np.mean(aucs, axis=0) == approx([79.9, 71.8, 78.5], abs=1.5)
