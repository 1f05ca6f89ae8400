import numpy as np
import pytest
from pytest import approx
from support.tables import HEAD, grid, printed

from leaneeg.headmodel.shells import four_shell_head
from leaneeg.papers.grover import (
    against_plots,
    bounds,
    claims,
    illustrations,
    point_spread,
    spectra,
    tables,
    trees,
)
from leaneeg.reporting.tables import stack


def test_the_nyquist_rates_match_an_independent_solution():
    rates = spectra.extra_nyquist(HEAD, 0.99)
    assert rates["degrees"].tolist() == [15, 13, 9, 18, 15, 11]
    curves = spectra.fig6_cumulative_energy(HEAD, 0.99).query("share_below >= 0.99")
    curves = curves.query("skull_ratio != 60")
    assert curves.groupby(["radii", "skull_ratio"])["degree"].min().tolist() == [*rates["degrees"]]
    assert claims.nyquist_exceeds_128(HEAD, 0.99, "A").value == 225


def test_the_transfer_functions_match_an_independent_solution():
    curve = spectra.fig4_approximation(HEAD).set_index(["radii", "degree"]).loc["B"]
    assert curve["exact"][[1, 10]].tolist() == approx([0.876928, 0.0996128])
    assert (curve["approximate"] / curve["exact"])[20] == approx(1.37, abs=0.005)
    energy = spectra.fig5_transfer(HEAD).set_index(["radii", "degree"])["energy"]
    assert energy["B", 2] == approx(5 * 0.702476**2, rel=1e-5)


def test_the_bound_matches_an_independent_solution():
    white = bounds.fig10_white_noise(HEAD, 1e-5)
    quiet = white.query("noise == 1 and depth_cm in (2, 4)").groupby("normalisation")["bound_cm"]
    assert quiet.agg(list)["printed"] == approx([0.0260, 0.244], rel=0.003)
    assert quiet.agg(list)["orthonormal"] == approx([2.5e-5, 0.00762], rel=0.02)
    brain = bounds.fig11_brain_noise(HEAD, 1e-5, [4]).query("noise == 0")
    same = white.query("noise == 8 and normalisation == 'printed'")
    assert brain["bound_cm"].tolist() == approx(same["bound_cm"].tolist())


def test_narrowing_is_that_of_the_depth_that_gains_least():
    widths = grid(
        sensors=[92, 252, 492, 1212],
        depth_cm=[1, 2],
        source=range(3),
        condition=["early", "paper", "weak"],
        penalty=0.1,
        snr_db=1,
        width_cm=lambda t: 2 + (t["sensors"] == 92) - (t["sensors"] > 492) / t["depth_cm"],
    )
    assert claims.least_narrowing(widths, "paper", 252).value == 25
    assert tables.fig8_point_spread(widths)["value"].tolist() == [3, 3, 2, 2, 2, 2, 1, 1.5]
    assert not claims.least_narrowing(widths, "paper", 492).comparable
    assert claims.least_narrowing(widths.replace({1212: 6252}), "paper", 492).value == 25


@pytest.mark.parametrize(("normalisation", "rise"), [("printed", 0.345), ("orthonormal", 0.0055)])
def test_deep_noise_matches_an_independent_solution(normalisation, rise):
    found = claims.deep_noise_spares_shallow_sources(HEAD, 1e-5, "A", 15, normalisation, "harmonic")
    assert found.value == approx(rise, rel=0.01)


def test_the_bounds_claims_take_the_least_favourable_point():
    given = HEAD, 1e-5, "A", 15, "printed"
    white = bounds.fig10_white_noise(HEAD, 1e-5).query("normalisation == 'printed'")
    by_depth = white.query("noise == 8")["bound_cm"].to_numpy()
    assert claims.bound_grows_with_depth(*given).value == approx(by_depth[-1] / by_depth[-2])
    assert 1 < claims.bound_falls_with_noise(*given).value < 2 ** (4 / 6) * 1.1


def test_shallow_noise_is_set_against_deep_noise():
    """An independent solution has rises of 0.77 and 0.67 cm just beneath the shallow noise."""
    head = four_shell_head(HEAD)
    on_scalp = {r: bounds.under_brain_noise(head, 1e-5, r, "printed", "scalp") for r in (0.5, 4)}
    curves = stack(on_scalp, "noise_radius_cm").query("depth_cm >= 3.8 and noise <= 0.5")
    rises = curves.groupby(["noise_radius_cm", "depth_cm"])["bound_cm"].agg(np.ptp)
    assert (rises[4, 4], rises[0.5, 4]) == approx((0.77, 0.67), abs=0.005)
    found = claims.shallow_noise_harms_deep_sources(HEAD, 1e-5, "A", 15, "printed", "scalp")
    assert found.value == approx((rises[4] - rises[0.5]).min())


@pytest.mark.parametrize(("radii", "saved"), [("A", 3.02), ("B", 2.77)])
def test_a_leafs_saving_at_the_spacing_of_fig9_matches_an_independent_solution(radii, saved):
    spacing = illustrations.fig9_spacing(HEAD)
    assert claims.tree_bit_saving(HEAD, spacing, [9331], radii, 15).value == approx(
        saved, abs=0.015
    )


@pytest.mark.parametrize(
    ("skull", "coverage", "saved"), [(15, 1, 2.49), (15, 0.5, 2.98), (30, 0.5, 3.33), (80, 1, 3.44)]
)
def test_the_trees_saving_matches_an_independent_solution(skull, coverage, saved):
    model = "second-order sigma-delta"
    found = claims.tree_mean_bit_saving(HEAD, [9331], 8, "A", skull, coverage, model)
    assert found.value == approx(saved, abs=0.006)


def test_fig11_shows_the_contrast_between_deep_and_shallow_noise():
    shallow_sources = bounds.fig11_brain_noise(HEAD, 1e-5, [0.5, 4]).query("depth_cm == 1")
    rises = shallow_sources.groupby("noise_radius_cm")["bound_cm"].agg(np.ptp)
    assert rises[0.5] == approx(0.345, abs=0.005) and rises[4] > 10 * rises[0.5]


def test_other_radii_than_the_texts_give_the_authors_figs_5_and_7():
    def theirs(table, radii_cm):
        return table(HEAD | {"radii_cm": radii_cm}, printed("grover"))

    fig5 = theirs(against_plots.fig5_transfer_theirs, [7.8, 8.0, 8.5, 9.0])
    fig7 = theirs(against_plots.fig7_noise_theirs, [8.0, 8.1, 8.6, 9.2])
    assert fig5["ours"].tolist() == approx(fig5["theirs"].tolist(), abs=0.02)
    assert fig7["ours"].tolist() == approx(fig7["theirs"].tolist(), rel=0.04)


def test_their_fig6_takes_in_the_degree_itself():
    points = against_plots.fig6_cumulative_energy_theirs(HEAD, 0.99, printed("grover"))
    energy = spectra.degree_energy(four_shell_head(HEAD))
    assert points["ours"][0] == approx(energy[: points["x"][0] + 1].sum() / energy.sum())


def test_the_signal_meets_all_three_noises():
    energy = spectra.fig7_noise(HEAD).query("1 <= degree <= 60")
    curves = energy.pivot(index="degree", columns="spectrum", values="energy")
    buried = curves.gt(curves.pop("Signal"), axis=0)
    assert buried.any().all() and buried.idxmax().is_monotonic_increasing


def test_the_point_spread_matches_an_emulation_of_matlab():
    setup = point_spread.Setup([8.0, 8.5, 9.2], [0.33, 0.0042, 0.33], 0.5, 0.1, 0.1)
    field = setup.lead_field(92)
    for depth, expected in ((0.5, [1.61, 1.69]), (3.5, [1.97, 2.63])):
        widths = point_spread.localise_sources(setup, field, 92, depth, 0.01, 20, 4, 4, 0)
        means = widths.groupby("condition")["width_cm"].mean()
        assert means[["paper", "early"]].tolist() == approx(expected, abs=0.06)


def test_only_the_hierarchy_grows_linearly():
    scaling = trees.extra_rate_scaling()
    assert claims.hierarchy_is_linear(scaling).value == approx(0, abs=0.01)
    assert claims.others_are_n_log_n(scaling).value == approx(0.5, abs=0.01)


def test_the_illustrations():
    assert illustrations.fig12_trees().groupby("referencing")["level"].max().to_dict() == {
        "global": 1,
        "hierarchical": 4,
        "sequential": 15,
    }
    assert illustrations.fig2_harmonics()["real_part"].iloc[0] == approx(0.2820948)
    assert illustrations.fig9_spacing_grids()["sensors"].value_counts()[92] == 92
