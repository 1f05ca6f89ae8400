import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.stats import linregress
from support.tables import grid, printed

from leaneeg.papers.krusienski import claims, illustrations, tables

USUAL = {"range_rule": "symmetric", "classifier": "swlda", "low_pass": "before", "added_mains": 0}


@pytest.fixture
def spelled():
    """Of four characters, 12 bits spell all from two sequences on, and 1 bit only three."""
    table = grid(
        subject=["long", "short"],
        bits=[1, 12],
        character=range(4),
        sequences=range(1, 16),
        correct=lambda t: (t["sequences"] > 1) & ((t["bits"] == 12) | (t["character"] > 0)),
        **USUAL,
    )
    short = table["subject"] == "short"
    return table.assign(correct=table["correct"] & ~short)[~short | (table["sequences"] <= 8)]


@pytest.fixture
def detected():
    """Each doubling of the bits adds a point of accuracy and three of AUC. b is 4 above a."""
    return grid(
        subject=["a", "b"],
        bits=[1, 2, 4, 8, 12],
        character=range(4),
        accuracy=lambda t: 80 + np.log2(t["bits"]) + 4 * (t["subject"] == "b"),
        balanced_accuracy=60,
        always_no=83,
        auc=lambda t: 70 + 3 * np.log2(t["bits"]),
        recording_auc=lambda t: t["auc"],
        **USUAL,
    )


def test_table1_averages_each_number_of_sequences_apart(spelled):
    table = tables.table1_accuracy(spelled, spelled, "symmetric", printed("krusienski"))
    averages = table[table["subject"] == "Average of subjects"]
    assert averages[["sequences", "1_bit", "12_bit"]].to_numpy().tolist() == [
        [15, 75, 100],
        [8, 0, 0],
        [15, 85.6, 88.59],
    ]


def test_fig3_has_the_mean_and_standard_error_over_subjects(detected):
    table = tables.fig3_single_trial(detected, "symmetric").set_index(["measure", "bits"])
    assert table.loc[("accuracy", 4), ["mean", "sem"]].tolist() == approx([84, 2])


def test_fig3_has_students_interval(detected):
    table = tables.fig3_single_trial(detected, "symmetric").set_index(["measure", "bits"])
    assert table.loc[("accuracy", 4), "ci_high"] == approx(84 + 2 * 12.706, abs=0.01)


def test_a_speller_at_chance_shows_no_loss(spelled, detected):
    assert claims.symbol_loss(spelled, "symmetric").value == approx(25)
    detected["auc"] = detected["auc"].mask(
        detected["subject"] == "b", 48 + 2 * detected["character"]
    )
    found = claims.single_trial_auc_loss(detected, "symmetric")
    assert (found.value, found.people) == approx((3 * np.log2(12), 1))


def test_fig4_draws_spellers_apart(spelled):
    curves = tables.fig4_sequences(spelled, "symmetric").query("bits == 1")
    assert curves.groupby("available")["accuracy"].agg(list).to_dict() == {
        8: [0] * 8,
        15: [0] + [75] * 14,
    }


def test_losses_are_against_twelve_bits(spelled, detected):
    two_depths = detected[detected["bits"].isin([1, 12])]
    losses = tables.extra_paired_losses(spelled, two_depths, "symmetric")
    assert losses["value"].tolist() == [10.75, 3.58, 0, 12.5]
    assert claims.single_trial_loss(detected, "symmetric").value == approx(np.log2(12))


def test_the_trend_is_in_points_a_doubling(detected):
    found = claims.resolution_trend(detected, "symmetric")
    assert (found.value, found.rests_on) == (approx(1), "2 people, 8 characters")
    assert not claims.resolution_trend(detected.query("bits != 2"), "symmetric").comparable


def test_the_trend_takes_in_one_bit_and_twelve(detected):
    ends_only = detected.assign(accuracy=detected["bits"].map({1: 0, 2: 5, 4: 5, 8: 5, 12: 10}))
    slope = linregress(np.log2([1, 2, 4, 8, 12]), [0, 5, 5, 5, 10]).slope
    assert claims.resolution_trend(ends_only, "symmetric").value == approx(slope)


def test_everyone_counts_alike_however_many_characters_they_spell(spelled):
    uneven = spelled.query("subject == 'long' or character == 0")
    assert claims.characters_right(uneven, "symmetric", "everyone", 1).value == 37.5
    spelling = uneven.assign(correct=uneven["correct"] | (uneven["subject"] == "short"))
    loss = claims.symbol_loss(spelling, "symmetric")
    assert (loss.value, loss.people) == (12.5, 2)
    table = tables.table1_accuracy(uneven, uneven, "symmetric", printed("krusienski")).set_index(
        "subject"
    )
    assert table.loc[[tables.EVERYONE, tables.ALIKE], "1_bit"].tolist() == [37.5, 75]


def test_absolute_accuracy_needs_someone_like_the_papers_people(spelled):
    assert claims.characters_right(spelled, "symmetric", "alike", 1).value == 75
    for unlike in (spelled.query("subject == 'short'"), spelled.assign(dataset="bnci2014_008")):
        assert not claims.characters_right(unlike, "symmetric", "everyone", 1).comparable
        assert claims.symbol_loss(unlike.assign(correct=True), "symmetric").comparable


def test_a_speller_that_always_says_no_cannot_dilute_the_loss(detected):
    idle = detected.query("subject == 'a'").assign(subject="c", accuracy=83)
    found = claims.single_trial_loss(pd.concat([detected, idle]), "symmetric")
    assert (found.value, found.people) == (approx(np.log2(12)), 2)
    assert "2 of 3 beat saying no" in found.rests_on
    assert not claims.single_trial_loss(idle, "symmetric").comparable


@pytest.mark.parametrize(("added", "loss"), [(10, 20), (0.5, np.nan)])
def test_added_mains_that_outweighs_the_eeg_tests_the_claim_and_is_labelled(added, loss):
    detected = grid(
        **USUAL | {"low_pass": ["before", "after"], "added_mains": [0, added]},
        subject=[0, 1],
        character=range(5),
        bits=[1, 12],
        auc=lambda t: 80 + t["bits"] - 2 * t["added_mains"] * (t["bits"] == 1),
    )
    found = claims.mains_breaks_1bit(detected, "symmetric")
    assert found.value == approx(loss, nan_ok=True)
    assert found.comparable == ("simulated mains" in found.dataset) == (added > 1)


def test_a_wrong_printed_average_is_found():
    table = {"table1_subjects": [[1, 2], [3, 6]], "table1_average": {1: 2, 12: 4.5}}
    assert claims.table1_means(table).value == 0.5


def test_the_montage_marks_the_channels_in_any_spelling():
    sites = illustrations.fig2_montage(["CZ"]).query("used")
    assert sites[["x", "y"]].to_numpy().ravel().tolist() == approx([0, 0], abs=1e-6)
