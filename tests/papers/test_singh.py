import mne
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support.tables import grid, printed

from leaneeg.papers.singh import claims, converter_tables, tables
from leaneeg.papers.singh.experiment import list_tasks
from leaneeg.papers.singh.methods import ALL_METHODS, PAPER_METHODS
from leaneeg.papers.singh.rank import oversampling, singular_values

PRINTED = printed("singh")
CONVERTER = {"bits": 12, "supply_v": 1, "sfreq": 500, "unit_capacitor_f": 1e-15}


@pytest.fixture
def errors():
    """The error is the method's level, times the ratio, times the trial's number."""
    levels = 0.02, 0.04, 0.05, 0.03, 0.06, 0.01, 0.016, 0.08, 0.015
    level = dict(zip(ALL_METHODS, levels, strict=True))
    return grid(
        method=list(level)[::-1],
        ratio=[4, 2],
        trial=[1, 2, 3],
        purpose=["scored", "converter"],
        repeat=0,
        subject="a",
        nmse=lambda t: (
            t["method"].map(level) * t["ratio"] * t["trial"] + (t["purpose"] == "converter")
        ),
    )


@pytest.fixture
def predictions():
    right = {"original": 9, "completion": 8, "bsbl": 6, "sparse": 5}
    table = grid(
        method=list(right),
        ratio=[1, 2, 4],
        trial=range(10),
        subject="a",
        correct=lambda t: t["trial"] < t["method"].map(right),
        correct_trained_on_originals=lambda t: t["trial"] < 3,
    )
    return table[(table["method"] == "original") == (table["ratio"] == 1)]


def test_table2(errors):
    table = tables.table2_nmse(errors, PRINTED)
    assert table["method"].tolist() == 2 * list(PAPER_METHODS)
    first = table[["nmse", "sd", "paper_nmse", "paper_sd"]].iloc[0]
    assert first.tolist() == approx([0.08, 0.04, 0.066, 0.028])


def test_table3(predictions):
    table = tables.table3_accuracy(predictions, PRINTED).set_index(["method", "ratio"])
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
    assert claims.nmse(errors, "sparse", 4, "masks").value == approx(0.4)
    best = claims.completion_is_best(errors, "masks")
    assert (best.value, best.low, best.high) == approx((0.5, 0.5, 0.5))
    assert claims.completion_is_best(errors, "projections").value == approx(1.25)
    given = "masks", "recovered"
    assert claims.accuracy(predictions, "completion", 2, *given).value == approx(80)
    assert claims.completion_classifies_best(predictions, *given).value == approx(20)
    assert claims.marginally_worse(predictions, "recovered").value == approx(10)
    assert claims.marginally_worse(predictions, "originals").value == 0


def test_only_recoveries_that_are_used_are_done():
    is_test = np.arange(9) >= 4
    unlabelled = list_tasks(is_test, masks=1, extra_trials=2, labelled=False)
    assert {task.trial for task in unlabelled} == {4, 5, 6, 7, 8}
    assert {t.trial for t in unlabelled if "gp_uncalibrated" in t.methods} == {4, 5}
    scored = [t for t in list_tasks(is_test, 100, 2, True) if t.purpose in ("scored", "remasked")]
    assert len({t.rng(0).random() for t in scored}) == len(scored) == 5 * 2 * 100


def test_the_spread_over_masks_comes_from_the_repeats(errors):
    first = errors.query("purpose == 'scored' and trial == 1")
    again = first.assign(purpose="remasked", repeat=1, nmse=first["nmse"] + 0.02)
    table = tables.extra_masks(pd.concat([errors, again]))
    assert table["sd_over_masks"].tolist() == approx([0.02 / 2**0.5] * 6, abs=1e-5)
    assert tables.table2_nmse(pd.concat([errors, again]), PRINTED).equals(
        tables.table2_nmse(errors, PRINTED)
    )


def test_completions_share_stands_beside_the_redundancy(errors):
    spectra = grid(subject="a", trial=[1], rank=[1, 2, 3, 4], oversampling=7, energy_percent=80)
    (row,) = tables.extra_when_completion_wins(errors, spectra).itertuples()
    assert (row.oversampling, row.energy_percent, row.value) == approx((7, 80, 0.5))
    assert oversampling(np.sin(np.pi / 5 * np.arange(2000))[None]) == approx(5, rel=1e-3)


def test_the_energy_saved_on_compressed_sensing():
    """In nW: 54 + 10 for half the conversions and a clock, or 108 + 75 for all and their sums."""
    sensing, system = (
        claims.less_energy(CONVERTER, PRINTED, s).value for s in ("sensing", "system")
    )
    assert (sensing, system) == approx((100 * 119 / 183, 100 * 119 / 16183), rel=0.01)


def test_the_rank_of_a_known_matrix():
    trial = np.diag([3.0, 2, 1, 1])[None]
    split = pd.DataFrame({"split": ["test"]})
    epochs = mne.EpochsArray(trial, mne.create_info(4, 100, "eeg"), metadata=split)
    spectra = singular_values(epochs).assign(dataset="set", subject="a")
    assert tables.fig1_singular_values(spectra)["relative_size"].tolist() == approx(
        [1, 2 / 3, 1 / 3, 1 / 3]
    )
    assert claims.low_rank(spectra).value == approx(100 * 9 / 15)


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
