"""Each kernel against its baseline, on simulated data, on one thread, in one run."""

import importlib.util
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.fft import idct
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import ElasticNet
from threadpoolctl import threadpool_limits

from leaneeg.arrays import FloatArray
from leaneeg.benchmark.baselines import refit_stepwise, shrink_by_full_svd, textbook_bsbl
from leaneeg.benchmark.coders import CODERS, coder_race
from leaneeg.benchmark.timing import Race, timed
from leaneeg.datasets import simulate
from leaneeg.decoding import SWLDA
from leaneeg.decoding.flash_classifiers import block_averages
from leaneeg.errors import bad_file
from leaneeg.frontend.multiplexer import Multiplexer
from leaneeg.frontend.schedules import random_mask
from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.dipoles import dipole_grid
from leaneeg.headmodel.elastic_net import elastic_net
from leaneeg.headmodel.localisation import pick_sources, unit_lead_field
from leaneeg.headmodel.sensors import icosahedral_grid
from leaneeg.papers.krusienski.experiment import cut_epochs
from leaneeg.progress import tracked
from leaneeg.recordings.filtering import band_pass
from leaneeg.recordings.positions import standard_positions
from leaneeg.recordings.spellers.flashes import read_flashes
from leaneeg.recovery import bsbl, recover
from leaneeg.recovery.block_sparse import dct_rows
from leaneeg.recovery.convex import shrink_singular_values, split_bregman
from leaneeg.recovery.error import relative_error, squared_error

#: One frame's coefficients, from a matrix, its measurements, the block size and the iterations.
FrameSolver = Callable[[FloatArray, FloatArray, int, int], FloatArray]
BSBL_ITERATIONS = 15
#: scikit-learn is stopped after this long, and its ratio is then a lower bound.
PATIENCE_S = 120


def run_races(pybsbl: Path | None) -> pd.DataFrame:
    """The table of ratios. ``pybsbl`` is a copy of pyBSBL, without which a plain loop stands in."""
    rival = (
        ("pyBSBL", _load_pybsbl(pybsbl))
        if pybsbl
        else ("textbook per-block loop, not pyBSBL", textbook_bsbl)
    )
    races: list[Callable[[np.random.Generator], Race]] = [
        partial(_bsbl, 600, 15, *rival),
        partial(_bsbl, 3000, 30, *rival),
        _swlda,
        _elastic_net,
        _completion,
        partial(_gp, 2, 480, 160),
        partial(_gp, 4, 480, 160),
        partial(_gp, 2, 3000, 1000),
        partial(_gp, 4, 3000, 1000),
        *(partial(coder_race, name) for name in CODERS),
    ]
    with threadpool_limits(1):
        table = pd.DataFrame([race(np.random.default_rng(0)) for race in tracked(races, "Timing")])
    ratio = table["baseline_seconds"] / table["seconds"]
    signal_s = table.pop("signal_s")
    return table.assign(
        ratio=ratio,
        met=ratio >= table["target"],
        times_real_time=signal_s / table["seconds"],
        baseline_times_real_time=signal_s / table["baseline_seconds"],
    )


def _bsbl(
    n_atoms: int, block: int, name: str, rival: FrameSolver, rng: np.random.Generator
) -> Race:
    frames = simulate.rest(["Fp1"], 1000, 150, rng).get_data().reshape(50, 3000)
    frames = 1e6 * (frames - frames.mean(axis=1, keepdims=True))
    ticks = Multiplexer(4, 5, 8, 3100).schedule(1.2, rng).of_channel()[:102] * 29 // 30
    matrix, measured = dct_rows(ticks, 3000, n_atoms), frames[:, ticks]
    ours = timed(lambda: bsbl(matrix, measured, block, BSBL_ITERATIONS), 9)
    theirs = timed(
        lambda: np.array([rival(matrix, y, block, BSBL_ITERATIONS) for y in measured]), 3
    )
    errors = [
        squared_error(frames, idct(side[1], n=3000, norm="ortho")).mean() for side in (ours, theirs)
    ]
    # A triangular product and a symmetric one, M²N each, and two block products of 2bMN.
    flops = len(frames) * BSBL_ITERATIONS * matrix.size * (2 * len(ticks) + 4 * block)
    square = rng.standard_normal((2000, 2000)).astype(np.float32)
    peak = 2 * len(square) ** 3 / timed(lambda: square @ square, 5)[0]
    agreement = "NMSE {:.4f} against {:.4f}".format(*errors) + (
        f"; runs at {flops / ours[0] / peak:.0%} of the single-precision matrix-multiply rate, "
        f"{peak / 1e9:.0f} GFLOP/s"
    )
    return Race(
        f"bsbl, 102 × {n_atoms}, blocks of {block}, 50 frames",
        name,
        ours[0],
        theirs[0],
        10,
        agreement,
    )


def _swlda(rng: np.random.Generator) -> Race:
    raw = simulate.speller("BENCHMARKING", rng)
    flashes = read_flashes(raw, "simulated speller")
    volts, sfreq = (
        band_pass(raw, (0.5, 30), 3, causal=True).get_data(),
        raw.info["sfreq"],
    )
    epochs = cut_epochs([volts], [flashes], int(0.8 * sfreq))
    features = block_averages(epochs, round(sfreq / 20))
    seconds, model = timed(lambda: SWLDA().fit(features, flashes.is_target), 51)
    slow, chosen = timed(lambda: refit_stepwise(features, 2.0 * flashes.is_target - 1), 1)
    same = "the same" if chosen == np.flatnonzero(model.support_).tolist() else "DIFFERENT"
    return Race(
        "SWLDA.fit, {} × {}".format(*features.shape),
        "least-squares refit of every candidate",
        seconds,
        slow,
        1000,
        f"{same} {len(chosen)} features",
    )


def _elastic_net(rng: np.random.Generator) -> Race:
    head, penalty, l1_ratio = HeadModel((8.0, 8.5, 9.2), (0.33, 0.0042, 0.33)), 0.1, 0.01
    dipoles = dipole_grid(head, 0.5)
    field = unit_lead_field(head, icosahedral_grid(252), dipoles)
    target = field[:, pick_sources(dipoles, 8.0, [1.5], 1, rng)[0, 0]].copy()

    def objective(x: FloatArray) -> float:
        shrinkage = l1_ratio * np.abs(x).sum() + (1 - l1_ratio) / 2 * x @ x
        return float(np.square(target - field @ x).sum() / 2 + penalty * shrinkage)

    seconds, sources = timed(lambda: elastic_net(field, target, penalty, l1_ratio), 9)
    # scikit-learn gets as many sweeps as it needs to come within 0.01% of the same objective.
    model = ElasticNet(
        penalty / len(target),
        l1_ratio=l1_ratio,
        fit_intercept=False,
        max_iter=100,
        warm_start=True,
        copy_X=False,
    )
    slow, excess = 0.0, np.inf
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        while excess > 1e-4 and slow < PATIENCE_S:
            slow += timed(lambda: model.fit(field, target), 1)[0]
            excess = objective(model.coef_) / objective(sources) - 1
    return Race(
        "elastic net, {} × {}".format(*field.shape),
        "scikit-learn",
        seconds,
        slow,
        30,
        f"its objective is {excess:.3%} above ours",
    )


def _trials(n_trials: int, n_times: int, sfreq: float, rng: np.random.Generator) -> FloatArray:
    names = list(standard_positions("biosemi64"))
    signals = simulate.rest(names, sfreq, n_trials * n_times / sfreq, rng).get_data()
    return 1e6 * signals.reshape(len(names), n_trials, n_times).swapaxes(0, 1)


def _completion(rng: np.random.Generator) -> Race:
    (trial,) = _trials(1, 3000, 1000, rng)
    mask = random_mask(trial.shape, 0.5, rng)
    penalty = 0.01 * float(np.linalg.norm(trial * mask, 2))
    sides = [
        timed(partial(split_bregman, trial, mask, shrink, penalty, tolerance=1e-4), 7)
        for shrink in (shrink_singular_values, shrink_by_full_svd)
    ]
    ours, theirs = (
        np.square((trial - x)[mask]).sum() + penalty * np.linalg.norm(x, "nuc") for _, x in sides
    )
    return Race(
        "completion, 64 × 3000",
        "the same iteration with a full SVD",
        sides[0][0],
        sides[1][0],
        4,
        f"objectives differ by {abs(ours / theirs - 1):.0e}",
    )


def _gp(ratio: int, n_times: int, sfreq: float, rng: np.random.Generator) -> Race:
    trial, *calibration = _trials(21, n_times, sfreq, rng)
    mask = random_mask(trial.shape, 1 / ratio, rng)
    sides = [
        timed(partial(recover, trial, mask, method, calibration), 5) for method in ("gp", "bsbl")
    ]
    agreement = "NMSE {:.3f} against {:.3f}".format(*(relative_error(trial, x) for _, x in sides))
    return Race(
        f"gp with 20 calibration trials, 64 × {n_times}, {ratio}:1",
        "our BSBL on the same channels",
        sides[0][0],
        sides[1][0],
        1,
        agreement,
    )


def _load_pybsbl(path: Path) -> FrameSolver:
    file = path / "bsbl.py" if path.is_dir() else path
    spec = importlib.util.spec_from_file_location("pybsbl", file) if file.is_file() else None
    if spec is None or spec.loader is None:
        raise bad_file(
            file, "pyBSBL is not there", "Give pybsbl= the folder that holds its bsbl.py"
        )
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)

    def solve(
        matrix: FloatArray, measurements: FloatArray, block: int, iterations: int
    ) -> FloatArray:
        solver = module.bo(learn_lambda=0, lambda_init=1e-12, prune_gamma=-1, max_iters=iterations)
        return np.asarray(
            solver.fit_transform(matrix, measurements, np.arange(0, matrix.shape[1], block))
        )

    return solve
