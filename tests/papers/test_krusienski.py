import numpy as np
import pytest
from pytest import approx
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
        auc=lambda t: 70 + 3 * np.log2(t["bits"]),
        recording_auc=lambda t: t["auc"],
        **USUAL,
    )


def test_table1_never_pools_unlike_numbers_of_sequences(spelled):
    table = tables.table1_accuracy(spelled, "symmetric", printed("krusienski"))
    averages = table[table["subject"] == "Average of subjects"]
    assert averages[["sequences", "1_bit", "12_bit"]].to_numpy().tolist() == [
        [15, 75, 100],
        [8, 0, 0],
        [15, 85.6, 88.59],
    ]


def test_fig3_has_the_mean_and_standard_error_over_subjects(detected):
    table = tables.fig3_single_trial(detected, "symmetric").set_index(["measure", "bits"])
    assert table.loc[("accuracy", 4), ["mean", "sem"]].tolist() == approx([84, 2])


def test_fig4_draws_spellers_apart(spelled):
    curves = tables.fig4_sequences(spelled, "symmetric").query("bits == 1")
    assert curves.groupby("available")["accuracy"].agg(list).to_dict() == {
        8: [0] * 8,
        15: [0] + [75] * 14,
    }


def test_losses_are_against_twelve_bits(spelled, detected):
    two_depths = detected[detected["bits"].isin([1, 12])]
    losses = tables.extra_paired_losses(spelled, two_depths, "symmetric")
    assert losses["value"].tolist() == [10.75, 3.58, 0, 25]
    assert claims.flash_loss(detected, "symmetric", "accuracy").value == approx(np.log2(12))


def test_the_trend_is_in_points_a_doubling(detected):
    found = claims.resolution_trend(detected, "symmetric")
    assert (found.value, found.rests_on) == (approx(1), "2 people, 8 characters")
    assert not claims.resolution_trend(detected.query("bits != 2"), "symmetric").comparable


def test_spelling_claims_need_fifteen_sequences(spelled):
    assert claims.characters_right(spelled, "symmetric", 1).value == 75
    assert claims.symbol_loss(spelled, "symmetric").value == 25
    assert not claims.symbol_loss(spelled[spelled["subject"] == "short"], "symmetric").comparable


@pytest.mark.parametrize(
    ("mains", "least_share", "loss", "tests_the_claim"),
    [
        ((0, 0), 1, np.nan, False),
        ((0, 0.2), 1, 2, False),
        ((0.2, 3), 1, 30, True),
        ((0.2, 3), 0.1, 16, False),
    ],
)
def test_only_mains_that_outweighs_every_channel_tests_the_claim(
    mains, least_share, loss, tests_the_claim
):
    detected = grid(
        **USUAL | {"low_pass": ["before", "after"]},
        subject=[0, 1],
        character=range(5),
        bits=1,
        real_mains=lambda t: np.take(mains, t["subject"]),
        least_mains=lambda t: least_share * t["real_mains"],
        auc=lambda t: 90 - 10 * t["real_mains"] * (t["low_pass"] == "after"),
    )
    found = claims.mains_breaks_1bit(detected, "symmetric")
    assert found.value == approx(loss, nan_ok=True)
    assert found.comparable == tests_the_claim


def test_a_wrong_printed_average_is_found():
    table = {"table1_subjects": [[1, 2], [3, 6]], "table1_average": {1: 2, 12: 4.5}}
    assert claims.table1_means(table).value == 0.5


def test_the_montage_marks_the_channels_in_any_spelling():
    sites = illustrations.fig2_montage(["CZ"]).query("used")
    assert sites[["x", "y"]].to_numpy().ravel().tolist() == approx([0, 0], abs=1e-6)
