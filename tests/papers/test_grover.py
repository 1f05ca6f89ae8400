from pytest import approx
from support.tables import HEAD, grid

from leaneeg.papers.grover import bounds, claims, illustrations, spectra, tables, trees


def test_the_nyquist_rates_match_an_independent_solution():
    rates = spectra.extra_nyquist(HEAD, 0.99)
    assert rates["degrees"].tolist() == [15, 13, 9, 18, 15, 11]
    curves = spectra.fig6_cumulative_energy(HEAD, 0.99).query("share_below >= 0.99")
    assert curves.groupby(["radii", "skull_ratio"])["degree"].min().tolist() == [*rates["degrees"]]
    assert claims.nyquist_exceeds_128(HEAD, 0.99).value == 225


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
        sensors=[92, 252, 492],
        depth_cm=[1, 2],
        source=range(3),
        condition=["paper", "weak"],
        penalty=0.1,
        snr_db=1,
        width_cm=lambda t: 2 - (t["sensors"] == 492) / t["depth_cm"],
    )
    assert claims.least_narrowing(widths, "paper").value == 25
    assert tables.fig8_point_spread(widths)["value"].tolist() == [2, 2, 2, 2, 1, 1.5]


def test_the_bounds_claims_take_the_least_favourable_point():
    table = grid(
        depth_cm=[0.5, 1, 4],
        noise=[1, 2],
        normalisation="printed",
        noise_radius_cm=0.5,
        bound_cm=lambda t: t["depth_cm"] * (1 + t["noise"]),
    )
    assert claims.bound_grows_with_depth(table).value == 2
    assert claims.bound_falls_with_noise(table).value == 1.5
    assert claims.deep_noise_spares_shallow_sources(table).value == 1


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
