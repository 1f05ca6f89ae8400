import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from support.files import write_fif
from support.tables import grid, printed

from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.methods.calling import Code
from leaneeg.methods.table import BUILT_IN, Method
from leaneeg.papers.okabe import claims, methods, tables
from leaneeg.papers.okabe.experiment import schedule_rng, sigma_grid, sweep_sigma, with_whole_ms
from leaneeg.papers.okabe.frames import prepare_frames
from leaneeg.recordings.entry import Recording
from leaneeg.recovery.block_sparse import recover_frames

MULTIPLEXER = Multiplexer(4, 5, 8, 3000)


@pytest.fixture
def sweep():
    """Each σ scales every frame's error alike. The two seeds lie 10% to either side."""
    scale = {0.1: 1.5, 1.2: 1.2, 3.9: 1.25, UNIFORM: 1}
    return grid(
        subject=["a", "b"],
        frame=[1, 2, 3],
        sigma=list(scale),
        seed=[0, 1],
        samples=100,
        nmse=lambda t: t["sigma"].map(scale) * t["frame"] / 10 * (0.9 + 0.2 * t["seed"]),
    )


def test_the_curves_have_the_standard_error_over_seeds(sweep):
    assert tables.fig5_nmse(sweep)["nmse"].tolist() == approx([0.3, 0.24, 0.25])
    zoom = tables.fig6_against_uniform(sweep)
    assert zoom["sigma"].tolist() == [1.2, 3.9, UNIFORM]
    assert zoom["nmse_se"].iloc[-1] == approx(0.02)
    assert tables.extra_recordings(sweep)["normal"].tolist() == approx([0.24, 0.24])


def test_differences_are_paired(sweep):
    for found in (claims.same_error(sweep), claims.error_rises_as_m_falls(sweep)):
        assert (found.value, found.low, found.high) == approx((20, 20, 20))


@pytest.mark.parametrize("varied", ["frame", "seed"])
def test_one_persons_interval_has_the_error_between_frames_and_between_seeds(varied):
    percents = np.array([0, 10, 30, 40])
    sweep = grid(subject="a", frame=range(4), seed=range(4), sigma=[1.2, UNIFORM])
    sweep["nmse"] = 0.2 * (1 + (sweep["sigma"] == 1.2) * percents[sweep[varied]] / 100)
    found = claims.same_error(sweep)
    assert (found.low, found.high) == approx(stats.ttest_1samp(percents, 0).confidence_interval())


def test_a_person_with_large_errors_weighs_no_more(sweep):
    noisy = sweep["subject"] == "b"
    sweep["nmse"] = sweep["nmse"].mask(noisy, 50)
    assert claims.same_error(sweep).value == approx(10)
    assert tables.extra_recordings(sweep)["percent_more"].mean() == approx(10)


CANDIDATES = pd.DataFrame([{"atoms": 150, "block_size": 15, "iterations": 3, "nmse": 0}])


@pytest.fixture
def frames(rng):
    walks = 1e-6 * rng.standard_normal((5, 3000)).cumsum(axis=1)
    return walks - walks.mean(axis=1, keepdims=True)


def test_the_two_sweeps_cover_the_grid_once(frames):
    given = frames, CANDIDATES, MULTIPLEXER, 2, 1, 0, 7
    both = pd.concat([sweep_sigma(*given), methods.sweep_compared_sigmas(*given)["errors"]])
    assert sorted(both.query("frame == 0")["sigma"]) == sigma_grid(2)


def test_a_users_method_gets_the_schedules_of_the_papers_bsbl(frames):
    def copy(samples, mask):
        return recover_frames(samples[:, mask[0]], np.flatnonzero(mask), 3000, 150, 15, 3)

    code = Code(Method("copy", "recover", "my.py:copy"), copy)
    theirs = methods.score_recoveries([code], frames, frames, CANDIDATES, MULTIPLEXER, 2, 0, 7)
    ours = methods.sweep_compared_sigmas(frames, CANDIDATES, MULTIPLEXER, 2, 2, 0, 7)["scores"]
    theirs, ours = (scores.query("metric == 'nmse'") for scores in (theirs, ours))
    assert list(ours["condition"].unique()) == ["0.9", "1.2", "2.0", "3.9", "uniform"]
    assert theirs["value"].tolist() == approx(ours["value"].tolist(), rel=1e-2)


def test_sparse_recovery_finds_a_few_slow_atoms_from_a_frames_samples():
    atoms = np.cos(np.pi * np.outer([6, 40, 101], np.arange(3000) + 0.5) / 3000)
    frame, code = 1e-6 * atoms.sum(axis=0)[None], Code(BUILT_IN["sparse"])
    scores = methods.score_recoveries([code], frame, frame, CANDIDATES, MULTIPLEXER, 1, 0, 0)
    assert scores.query("metric == 'nmse'")["value"].max() < 1e-4


def test_people_do_not_share_schedules():
    numbers = [Recording("okabe", "set", name).number for name in "ab"]
    assert len({schedule_rng(0, 0, number).random() for number in numbers}) == 2


def test_the_filtered_reading_has_the_same_frames_without_drift_or_mains(tmp_path):
    times = np.arange(30_000) / 1000
    alpha = 20 * np.sin(2 * np.pi * 10.1 * times)
    signal = alpha + 40 * np.sin(2 * np.pi * 100 * times) + 30 * times
    path = write_fif(tmp_path / "a.fif", signal[None], ["Fp1"], 1000)
    recording = Recording("okabe", "own", "a", [str(path)], [""])
    _, filtered = prepare_frames(recording, "Fp1", 3000, 3, 4, filtered=True)
    assert 1e6 * filtered.ravel() == approx(alpha[9000:21000], abs=0.5)


def test_m_is_the_count_that_most_frames_have(rng):
    counts = [len(MULTIPLEXER.schedule(0.3, rng).of_channel()) for _ in range(200)]
    assert claims.samples(MULTIPLEXER, "density", 0.3).value == np.bincount(counts).argmax() == 94


def test_the_schedules_arithmetic():
    assert claims.samples(MULTIPLEXER, "rounded", UNIFORM).value == round(3000 / 6.5 / 4)
    assert claims.sample_saving(MULTIPLEXER, "density").value == approx(11.3, abs=0.05)
    assert claims.narrow_interval_vanishes(MULTIPLEXER, "density").value == approx(0.23, abs=0.005)


@pytest.mark.parametrize(("sigma", "samples"), [(0.3, 94.34), (1.2, 102.65)])
def test_rounding_matches_a_plain_simulation(sigma, samples, rng):
    draws = np.round(rng.normal(8, sigma, 10**6))
    found = with_whole_ms(MULTIPLEXER, "rounded").expected_samples(sigma)
    assert found == approx(750 / draws[(draws >= 5) & (draws <= 8)].mean(), abs=0.05)
    assert found == approx(samples, abs=0.006)


def test_equation_5_does_not_change_with_the_samples():
    merit = tables.table1_figure_of_merit(MULTIPLEXER, printed("okabe")).iloc[-1]
    assert merit["by_equation_5"] == approx(12.2)
    merits = [claims.fom(printed("okabe"), rate).value for rate in ("average", "fixed")]
    assert merits == approx([12.2, 12.2 * 102 / 115])
    assert merit["scaled_by_samples"] == approx(12.2 * 102.3 / 115.4, abs=0.01)


def test_the_illustrations_keep_to_the_intervals():
    possible = tables.fig2_interval(MULTIPLEXER).query("state == 'possible'")
    assert possible["time_ms"].tolist() == [5, 6, 7, 8]
    assert set(np.diff(tables.fig7_series(MULTIPLEXER, 0)["time_ms"])) == {5, 6, 7, 8}
    totals = tables.fig3_distributions(MULTIPLEXER).groupby("sigma")["probability"].sum()
    assert totals.tolist() == approx([1] * 4)
