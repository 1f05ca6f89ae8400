from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.spatial.distance import cdist
from support.tables import HEAD, grid

from leaneeg.headmodel.sensors import spiral_grid
from leaneeg.papers.boring import claims, tables, trees, trends
from leaneeg.papers.boring.experiment import Method, correlate_pairs
from leaneeg.papers.boring.readings import other_readings
from leaneeg.papers.boring.scalp import Scalp, prepare_scalp


@pytest.fixture
def pairs():
    """Three bins of ten pairs. The saving is exactly −ln(angle)."""
    return grid(
        angle=[0.25, 0.55, 1.05],
        copy=range(10),
        subject="a",
        correlation=lambda t: 1 - t["angle"] / 2,
        bit_saving=lambda t: -np.log(t["angle"]),
        nearest=lambda t: t["angle"] < 0.3,
    )


def test_bins_hold_their_pairs_means_and_name_the_recording(pairs):
    assert tables.fig2_correlation(pairs)["mean"].tolist() == approx([0.875, 0.725, 0.475])
    savings = tables.fig3_bit_saving(pairs)
    assert savings["p10"].tolist() == approx(-np.log([0.25, 0.55, 1.05]))
    assert set(savings["subject"]) == {"a"}


def test_the_tenth_percentile_is_what_nine_pairs_in_ten_exceed():
    angles, spread = np.repeat([0.25, 0.55, 1.05], 101), np.tile(np.linspace(-1, 1, 101), 3)
    savings = spread - np.log(angles)
    bins = trends.binned(angles, savings)
    assert (bins["p10"] - bins["mean"]).tolist() == approx([-0.8] * 3)
    assert (bins["p90"] - bins["mean"]).tolist() == approx([0.8] * 3)
    sums = SimpleNamespace(correlation=lambda _: spread, saving=lambda _: savings, mmse_gain=abs)
    found = trends.pair_statistics(sums, 1, angles, np.arange(101), np.exp(-3))
    assert (found["projected_bit_saving_p10"], found["p10_in_log_bins"]) == approx((2.2, 2.2))


def test_the_lines_are_carried_to_the_target(pairs):
    lines = tables.fig3_bit_saving_lines(pairs, np.exp(-3))
    assert lines.groupby("line")["bit_saving"].first().tolist() == approx([3, 3, 3])


def test_fig3_takes_its_mean_from_everyone_and_its_percentiles_from_dense_caps(pairs):
    coarse = pairs.eval("angle = 2 * angle").assign(subject="b")
    coarse["bit_saving"] = -2 * np.log(coarse["angle"])
    both = pd.concat([pairs, coarse], ignore_index=True)
    lines = tables.fig3_bit_saving_lines(both, np.exp(-3)).groupby("line").first()
    assert lines["bit_saving"].tolist() == approx([4.5, 3, 3])
    assert set(tables.fig2_correlation_pairs(both).query("nearest")["subject"]) == {"a"}


def test_lower_levels_of_the_tree_need_fewer_bits(rng):
    directions = spiral_grid(100)
    mixing = np.linalg.cholesky(np.exp(-cdist(directions, directions) / 3))
    signals = mixing @ rng.standard_normal((100, 2000))
    scalp = Scalp(signals, np.ones(2000, bool), directions, np.arange(100).astype(str), 100)
    bits = trees.fig1_referencing_tree(scalp).groupby("level")["bits"].mean()
    assert bits[0] > bits[1] > bits[2]


def test_every_middle_electrode_of_fig1_has_children(rng):
    directions = np.vstack([spiral_grid(200)[:60], spiral_grid(200)[[150, 170, 199]]])
    scalp = Scalp(
        rng.standard_normal((63, 400)),
        np.ones(400, bool),
        directions,
        np.arange(63).astype(str),
        100,
    )
    tree = trees.fig1_referencing_tree(scalp)
    assert set(tree.query("level == 1").index) == set(tree.query("level == 2")["parent"])


def test_neighbours_lie_at_the_papers_angles_unless_the_cap_is_too_coarse():
    dense = np.linspace(0.1, 0.5, 401)
    assert dense[trends.neighbours(dense, (0.2155, 0.2455), 80)] == approx(
        np.arange(216, 246) / 1e3
    )
    coarse = np.append(np.full(10, 0.23), np.full(200, 0.4))
    assert len(trends.neighbours(coarse, (0.216, 0.245), 80)) == 80


def test_log_bins_hold_angles_in_equal_ratios():
    angles = np.geomspace(0.2, np.pi, 5000)
    steps = np.diff(np.log(trends.binned(angles, angles, log_bins=True)["angle"]))
    assert steps[:-1] == approx(-np.log(1.15), rel=0.01)


def test_the_model_starts_at_one_and_noise_caps_its_saving():
    assert tables.fig2_correlation_theory(HEAD).query("angle == 0")[
        "correlation"
    ].tolist() == approx([1, 1, 1])
    most = tables.extra_noise_floor(HEAD).groupby("noise_share")["bit_saving"].max()
    assert most[0.2] == approx(-0.5 * np.log2(2 * 0.04 / 1.04), abs=0.01)


def draws_of(**angle_by_subject):
    return grid(
        subject=list(angle_by_subject),
        draw=range(30),
        nearest_angle=lambda t: t["subject"].map(angle_by_subject),
        nearest_correlation=lambda t: 1 - t["nearest_angle"],
        seconds=20,
        blocks=10,
    )


def test_a_statistic_is_the_mean_over_people():
    found = claims.of_all_pairs(draws_of(a=0.2, b=0.4), "nearest_correlation")
    assert (found.value, found.low, found.high) == approx(
        (0.7, 0.7 - 1.2706, 0.7 + 1.2706), abs=1e-4
    )


def test_a_sparse_cap_cannot_test_neighbours():
    assert claims.of_neighbours(draws_of(a=0.2), "nearest_correlation").comparable
    assert not claims.of_neighbours(draws_of(b=0.4), "nearest_correlation").comparable


def test_the_arithmetic():
    assert claims.leaf_share().value == approx(100 * 36 / 43)
    assert claims.power_ratio("first-order sigma-delta").value == approx(1 / 7 + 6 / 7 / 4)


def test_only_dense_caps_count_for_neighbours():
    found = claims.of_neighbours(draws_of(a=0.2, b=0.4), "nearest_correlation")
    assert (found.value, found.rests_on) == (approx(0.8), "1 person, 20 s")


def test_the_tenth_percentile_is_that_of_dense_caps_in_either_bins():
    draws = draws_of(a=0.2, b=0.4).eval("projected_bit_saving_p10 = nearest_angle")
    draws["p10_in_log_bins"] = 2 * draws["nearest_angle"]
    assert [claims.lowest_tenth(draws, bins).value for bins in ("linear", "log")] == [0.2, 0.4]


def test_the_six_bit_scenario_follows_the_line():
    draws = draws_of(a=0.2).assign(projected_bit_saving=3, slope=-1)
    assert claims.six_bit_saving(draws, 0.9 * np.e, 0.1).value == approx(2)


def test_the_model_matches_an_independent_solution_for_each_skull():
    found = [claims.theory_correlation(HEAD, "A", ratio).value for ratio in (15, 30, 80)]
    assert found == approx([0.791, 0.865, 0.938], abs=5e-4)


def test_the_readings_match_an_independent_pipeline_on_the_real_cap(sampled):
    (recording,) = sampled(dataset="egi128")
    cleaning = {"band_hz": [1, 100], "noisy_channel": 3, "artefact": 4}
    scalp, method = (
        prepare_scalp(recording, **cleaning),
        Method(1, 1000, 80, [0.216, 0.245], 0.031, 0),
    )
    draws = other_readings(
        recording, scalp, method, **cleaning, other_reference={"egi128": ["E63", "E100"]}
    )
    kept, other, count = draws.query("draw == 0").itertuples()
    band = correlate_pairs(scalp, method)[1].iloc[0]
    assert (kept.regression_r2, other.regression_r2) == approx((0.561, 0.580), abs=0.005)
    assert (band.nearest_correlation, count.nearest_correlation) == approx(
        (0.861, 0.885), abs=0.005
    )
