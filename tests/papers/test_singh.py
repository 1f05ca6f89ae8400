import mne
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support.tables import grid, printed

from leaneeg.papers.singh import claims, converter_tables, tables
from leaneeg.papers.singh.methods import PAPER_METHODS, as_read
from leaneeg.papers.singh.rank import oversampling, singular_values

PRINTED = printed("singh")
CONVERTER = {"bits": 12, "supply_v": 1, "sfreq": 500, "unit_capacitor_f": 1e-15}
DEFAULTS, GABOR = ("projections", "wavelet"), as_read("bsbl", basis="gabor")


@pytest.fixture
def errors():
    """The error is the method's level, times the ratio and the trial's number. Offsets halve it."""
    level = {"completion": 0.02, "bsbl": 0.04, "sparse": 0.05, "linear": 0.03, "spline": 0.06}
    level |= {"gp": 0.01, "gp_uncalibrated": 0.015, as_read("bsbl"): 0.08, as_read("sparse"): 0.1}
    return grid(
        method=list(level)[::-1],
        ratio=[4, 2],
        trial=[1, 2, 3],
        purpose=["scored", "converter"],
        repeat=0,
        subject="a",
        split=lambda t: np.where(t["trial"] == 1, "train", "test"),
        nmse=lambda t: (
            t["method"].map(level) * t["ratio"] * t["trial"] + (t["purpose"] == "converter")
        ),
        nmse_with_offsets=lambda t: t["nmse"] / 2,
    )


@pytest.fixture
def predictions():
    right = {"original": 9, "completion": 8, as_read("bsbl"): 6, as_read("sparse"): 5}
    table = grid(
        method=list(right),
        ratio=[1, 2, 4],
        trial=range(10),
        repeat=0,
        subject="a",
        correct=lambda t: t["trial"] < t["method"].map(right),
        correct_trained_on_originals=lambda t: t["trial"] < 3,
        chance=0.5,
    )
    return table[(table["method"] == "original") == (table["ratio"] == 1)]


def test_a_classifier_at_chance_shows_no_loss(predictions):
    guessing = predictions.assign(subject="b", correct=predictions["trial"] < 8)  # p = 0.055
    found = claims.marginally_worse(pd.concat([predictions, guessing]), "recovered", False)
    assert (found.value, found.people) == approx((10, 1))
    assert not claims.marginally_worse(guessing, "recovered", False).comparable
    assert not claims.marginally_worse(
        predictions.assign(chance=0.9), "recovered", False
    ).comparable


def test_table2_is_over_all_trials_with_their_offsets(errors):
    table = tables.table2_nmse(errors, PRINTED)
    assert table["method"].tolist() == 2 * list(PAPER_METHODS)
    first = table[["nmse", "sd", "paper_nmse", "paper_sd"]].iloc[0]
    assert first.tolist() == approx([0.04, 0.02, 0.066, 0.028])
    found = [
        claims.nmse(errors, "sparse", 4, *DEFAULTS, o, False).value for o in ("kept", "removed")
    ]
    assert found == approx([0.4, 0.8]) and table["nmse"].iloc[-1] == approx(0.4)


def test_table3(predictions):
    table = tables.table3_accuracy(predictions, PRINTED, False).set_index(["method", "ratio"])
    shown = ["accuracy", "paper_accuracy", "trained_on_originals"]
    assert table.loc[("bsbl", 4), shown].tolist() == [60, 52, 30]
    assert table.loc[("original", 1), shown].tolist() == [90, 81, 30]


def test_gp_is_set_against_its_best_rival(errors):
    margins = tables.extra_gp(errors).query("method == 'gp'")
    assert set(margins["against"]) == {"paper's three: completion", "all others: completion"}
    assert set(margins["value"]) == {0.5}


def test_the_converters_path_stands_beside_the_ideal_one(errors):
    table = tables.extra_through_converter(errors)
    assert (table["4:1 converter"] - table["4:1 ideal"]).tolist() == approx([1] * 9)


def test_the_rankings_are_paired_by_trial(errors, predictions):
    best = claims.completion_is_best(errors, *DEFAULTS, "kept", False)
    assert (best.value, best.low, best.high) == approx((0.25, 0.25, 0.25))
    given = *DEFAULTS, "recovered", False
    assert claims.accuracy(predictions, "completion", 2, *given).value == approx(80)
    assert claims.completion_classifies_best(predictions, *given).value == approx(20)
    assert claims.marginally_worse(predictions, "recovered", False).value == approx(10)
    unchanged = claims.marginally_worse(predictions, "originals", False)
    assert unchanged.value == 0 and unchanged.high > 8


def test_on_its_own_trials_only_the_masks_leave_an_error(rng):
    errors = grid(
        trial=range(400),
        repeat=[0, 1],
        method=as_read("bsbl"),
        ratio=2,
        purpose="scored",
        subject="a",
    )
    errors["nmse"] = errors["trial"] / 400 + rng.normal(0, 0.01, 800)
    own, other = (claims.nmse(errors, "bsbl", 2, *DEFAULTS, "removed", o) for o in (True, False))
    assert own.high - own.value == approx(1.96 * 0.01 / np.sqrt(800), rel=0.1)
    assert other.high - other.value == approx(1.96 * np.sqrt(1 / 12 / 400), rel=0.02)


def test_on_its_own_trials_an_accuracy_has_the_spread_of_its_repeats():
    counts = np.array([78, 80, 82, 80])
    repeats = grid(trial=range(100), repeat=range(4), method="completion", ratio=2, subject="a")
    repeats["correct"] = repeats["trial"] < counts[repeats["repeat"]]
    found = claims.accuracy(repeats, "completion", 2, *DEFAULTS, "recovered", True)
    assert (found.value, found.high) == approx((80, 80 + 3.182 * counts.std(ddof=1)), abs=0.01)
    once = repeats.query("repeat == 0").assign(method="original", ratio=1)
    exact = claims.accuracy(once, "original", 1, *DEFAULTS, "recovered", True)
    assert exact.low == exact.high == 78


def test_a_reading_on_a_few_trials_is_carried_over_to_each_split():
    """It doubles the error of the 30 training trials, and leaves that of the 10 test trials."""
    usual = grid(trial=range(40), method=as_read("bsbl"), ratio=2, repeat=0, purpose="scored")
    usual = usual.assign(subject="a", split=np.repeat(["train", "test"], [30, 10]), nmse=0.1)
    few = usual.loc[[5, 20, 31, 33, 35, 37]].assign(method=GABOR, nmse=[0.2] * 2 + [0.1] * 4)
    found = claims.nmse(
        pd.concat([usual, few]), "bsbl", 2, "projections", "gabor", "removed", False
    )
    assert found.low < found.value == approx(0.75 * 0.2 + 0.25 * 0.1)


def test_a_readings_accuracy_is_the_defaults_less_what_it_loses_on_the_same_trials(predictions):
    few = predictions[predictions["method"].eq(as_read("bsbl")) & predictions["trial"].lt(5)]
    both = pd.concat([predictions, few.assign(method=GABOR, correct=few["trial"] > 0)])
    found = claims.accuracy(both, "bsbl", 2, "projections", "gabor", "recovered", False)
    assert found.value == approx(60 - 20)


def test_the_dct_is_no_reading_of_sparse_recovery(errors):
    assert not claims.nmse(errors, "sparse", 2, "projections", "dct", "kept", False).comparable
    assert as_read("sparse", basis="dct") == as_read("sparse")


def test_the_spread_over_masks_comes_from_the_repeats(errors):
    first = errors.query("purpose == 'scored' and trial == 1")
    again = first.assign(purpose="remasked", repeat=1)
    again["nmse_with_offsets"] += 0.02
    table = tables.extra_masks(pd.concat([errors, again]))
    assert table["sd_over_masks"].tolist() == approx([0.02 / 2**0.5] * 6, abs=1e-5)
    assert tables.table2_nmse(pd.concat([errors, again]), PRINTED).equals(
        tables.table2_nmse(errors, PRINTED)
    )


def test_completions_share_stands_beside_the_redundancy(errors):
    spectra = grid(subject="a", trial=[1], rank=[1, 2, 3, 4], oversampling=7, energy_percent=80)
    (row,) = tables.extra_when_completion_wins(errors, spectra, False).itertuples()
    assert (row.oversampling, row.energy_percent, row.value) == approx((7, 80, 0.25))
    assert oversampling(np.sin(np.pi / 5 * np.arange(2000))[None]) == approx(5, rel=1e-3)


def test_the_energy_saved_on_compressed_sensing():
    """In nW: 54 + 10 for half the conversions and a clock, or 108 + 75 for all and their sums."""
    sensing, system = (
        claims.less_energy(CONVERTER, PRINTED, s).value for s in ("sensing", "system")
    )
    assert (sensing, system) == approx((100 * 119 / 183, 100 * 119 / 16183), rel=0.01)


def spectra_of(trials):
    split = pd.DataFrame({"split": ["test"] * len(trials)})
    epochs = mne.EpochsArray(trials, mne.create_info(trials.shape[1], 100, "eeg"), metadata=split)
    return singular_values(epochs, 0).assign(dataset="set", subject="a")


def test_the_rank_of_a_known_matrix():
    table = tables.fig1_singular_values(spectra_of(np.diag([3.0, 2, 1, 1])[None]))
    assert table["relative_size"].tolist() == approx([1, 2 / 3, 1 / 3, 1 / 3])
    assert table["energy_percent"][0] == approx(100 * 9 / 15)


def test_slow_channels_that_share_nothing_do_not_pass_for_low_rank(rng):
    walks = rng.standard_normal((30, 32, 400)).cumsum(axis=2)
    walks -= walks.mean(axis=2, keepdims=True)
    apart, mixed = spectra_of(walks), spectra_of(rng.standard_normal((32, 6)) @ walks[:, :6])
    assert apart.query("rank == 8")["energy_percent"].mean() > 90
    assert claims.low_rank(apart).low < 0 < claims.low_rank(mixed).low


def test_the_converters_figures():
    table = converter_tables.table1_converter(CONVERTER, PRINTED, 0)
    assert table.set_index("figure")["ideal_model"]["SNDR (dB)"] == approx(74, abs=0.2)
    assert claims.modelled(table, "SNR (dB)").value == approx(60.12, abs=0.3)
    assert claims.enob(PRINTED).value == approx(9.54, abs=0.005)
    assert claims.sndr_consistent(PRINTED).value == approx(59.186, abs=0.001)
    power = converter_tables.extra_power(CONVERTER, PRINTED)
    assert power["converter"].tolist() == approx([0.108, 0.054, 0.027, 0.108, 0.108], rel=0.01)
    assert power["radio"].tolist() == approx([30, 15, 7.5, 15, 7.5])


def test_a_conversion_closes_in_on_the_held_sample():
    last_steps = converter_tables.fig4_transient(CONVERTER, PRINTED, 0)[12::13]
    assert last_steps["dac_v"].tolist() == approx(last_steps["held_v"].tolist(), abs=2e-3)
