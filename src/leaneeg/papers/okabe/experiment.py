"""Sample one channel's frames on a schedule and recover them (Okabe et al., Figs. 5 and 6)."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from itertools import product

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.methods.scores import timed
from leaneeg.progress import tracked
from leaneeg.recovery.block_sparse import recover_frames
from leaneeg.recovery.error import squared_error

#: The paper's time step is 1 ms, and its intervals count those steps.
SFREQ = 1000
#: The σ that the paper recommends.
PROPOSED_SIGMA = 1.2
#: Each BSBL setting is tried on the calibration frames under this many schedules.
CALIBRATION_SCHEDULES = 4
#: The ends of Fig. 5's range.
LEAST_SIGMA, MOST_SIGMA = 0.1, 3.9
#: The other readings are measured with at most this many of the seeds.
READING_SEEDS = 10
#: The σ at which methods are compared. A job of their own sweeps them, which the comparison shares.
COMPARED_SIGMAS = 0.9, PROPOSED_SIGMA, 2.0, MOST_SIGMA, UNIFORM
DEFAULT_READINGS = {"filtering": "recorded", "whole_ms": "density", "bsbl": "calibrated"}


@dataclass(frozen=True)
class BsblSetting:
    """The number of lowest DCT atoms that are used, their blocks' size, and the iterations."""

    atoms: int
    block_size: int
    iterations: int

    @classmethod
    def best_of(cls, trials: pd.DataFrame) -> "BsblSetting":
        """The setting with the least ``nmse`` in a table of candidates."""
        best = trials.loc[trials["nmse"].idxmin()]
        return cls(int(best["atoms"]), int(best["block_size"]), int(best["iterations"]))

    def errors(self, frames: FloatArray, ticks: IntArray) -> FloatArray:
        """The squared NMSE of each of (frames, times), when measured at ``ticks``."""
        recovered = recover_frames(
            frames[:, ticks], ticks, frames.shape[1], self.atoms, self.block_size, self.iterations
        )
        return squared_error(frames, recovered)


#: The reading of BSBL that is not tuned. A band of atoms twice as wide changes the ranking.
WIDE = BsblSetting(atoms=600, block_size=15, iterations=15)


def with_whole_ms(multiplexer: Multiplexer, whole_ms: str) -> Multiplexer:
    """The multiplexer under one reading of how the normal law becomes whole milliseconds."""
    return replace(multiplexer, rounded=whole_ms == "rounded")


def schedule_rng(seed: int, repeat: int, person: int = 0) -> np.random.Generator:
    """The generator of one scored schedule, whatever the σ or the chunk.

    Each person has their own, so that the spread over people takes in that over schedules.
    """
    return np.random.default_rng([seed, 0, repeat, person])


def calibration_rng(seed: int, repeat: int) -> np.random.Generator:
    """The generator of a schedule that only helps to choose the setting."""
    return np.random.default_rng([seed, 1, repeat])


def sigma_grid(step: float) -> list[float]:
    """σ from 0.1 to 3.9, with those that the claims name, and uniform intervals last."""
    grid = np.arange(LEAST_SIGMA, MOST_SIGMA + 1e-9, step).round(6).tolist()
    return sorted({*grid, 0.3, 0.8, 0.9, PROPOSED_SIGMA, MOST_SIGMA, UNIFORM})


def try_settings(
    calibration: FloatArray,
    multiplexer: Multiplexer,
    atoms: list[int],
    block_sizes: list[int],
    iterations: int,
    seed: int,
) -> pd.DataFrame:
    """Each BSBL setting's mean error on the calibration frames, with uniform intervals."""
    schedules = [
        multiplexer.schedule(UNIFORM, calibration_rng(seed, repeat)).of_channel()
        for repeat in range(CALIBRATION_SCHEDULES)
    ]
    rows = []
    for n_atoms, block_size in product(atoms, block_sizes):
        setting = BsblSetting(n_atoms, block_size, iterations)
        errors = [setting.errors(calibration, ticks) for ticks in schedules]
        rows.append(asdict(setting) | {"nmse": np.mean(errors)})
    return pd.DataFrame(rows)


def sweep_sigma(
    scored: FloatArray,
    candidates: pd.DataFrame,
    multiplexer: Multiplexer,
    sigma_step: float,
    seeds: int,
    seed: int,
    person: int,
    chunk: slice = slice(None),
) -> pd.DataFrame:
    """Each frame's error at each σ and seed of the chunk, with the best of the candidates.

    The `COMPARED_SIGMAS` are left out.
    """
    sigmas = [sigma for sigma in sigma_grid(sigma_step) if sigma not in COMPARED_SIGMAS]
    tasks = list(product(sigmas, range(seeds)))[chunk]
    errors = sweep(scored, BsblSetting.best_of(candidates), multiplexer, tasks, seed, person)
    return errors.drop(columns="seconds").assign(**DEFAULT_READINGS)


def sweep_readings(
    scored: FloatArray,
    candidates: pd.DataFrame,
    filtered: FloatArray,
    filtered_candidates: pd.DataFrame,
    multiplexer: Multiplexer,
    seeds: int,
    seed: int,
    person: int,
    chunk: slice = slice(None),
) -> pd.DataFrame:
    """The same at the σ that the claims compare, under each other reading."""
    sigmas = LEAST_SIGMA, PROPOSED_SIGMA, MOST_SIGMA, UNIFORM
    tasks = list(product(sigmas, range(min(seeds, READING_SEEDS))))[chunk]
    best, rounding = BsblSetting.best_of(candidates), with_whole_ms(multiplexer, "rounded")
    errors = partial(sweep, tasks=tasks, seed=seed, person=person)
    others = {
        ("filtering", "band"): errors(
            filtered, BsblSetting.best_of(filtered_candidates), multiplexer
        ),
        ("whole_ms", "rounded"): errors(scored, best, rounding),
        ("bsbl", "wide"): errors(scored, WIDE, multiplexer),
    }
    return pd.concat(
        table.drop(columns="seconds").assign(**DEFAULT_READINGS | {choice: reading})
        for (choice, reading), table in others.items()
    )


def sweep(
    frames: FloatArray,
    setting: BsblSetting,
    multiplexer: Multiplexer,
    tasks: Sequence[tuple[float, int]],
    seed: int,
    person: int,
) -> pd.DataFrame:
    """Each frame's error at each σ and repeat of the ``tasks``, and the seconds that it took."""
    rows = []
    for sigma, repeat in tracked(tasks, "Sweeping σ"):
        ticks = multiplexer.schedule(sigma, schedule_rng(seed, repeat, person)).of_channel()
        errors, seconds = timed(setting.errors, frames, ticks)
        rows += [
            (sigma, repeat, len(ticks), *each, seconds / len(frames)) for each in enumerate(errors)
        ]
    return pd.DataFrame(rows, columns=["sigma", "seed", "samples", "frame", "nmse", "seconds"])
