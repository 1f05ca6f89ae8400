"""Sample one channel's frames on a schedule and recover them (Okabe et al., Figs. 5 and 6)."""

from dataclasses import asdict, dataclass
from itertools import product

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.progress import tracked
from leaneeg.recovery.block_sparse import recover_frames
from leaneeg.recovery.error import squared_error

#: The σ that the paper recommends.
PROPOSED_SIGMA = 1.2
#: Each BSBL setting is tried on the calibration frames under this many schedules.
CALIBRATION_SCHEDULES = 4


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


def schedule_rng(seed: int, repeat: int) -> np.random.Generator:
    """The generator of one scored schedule, whatever the σ, the recording or the chunk."""
    return np.random.default_rng([seed, 0, repeat])


def calibration_rng(seed: int, repeat: int) -> np.random.Generator:
    """The generator of a schedule that only helps to choose the setting."""
    return np.random.default_rng([seed, 1, repeat])


def sigma_grid(step: float) -> list[float]:
    """σ from 0.1 to 3.9, with those that the claims name, and uniform intervals last."""
    grid = np.arange(0.1, 3.9 + 1e-9, step).round(6).tolist()
    return sorted({*grid, 0.3, 0.8, 0.9, PROPOSED_SIGMA, 3.9, UNIFORM})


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
    chunk: slice = slice(None),
) -> pd.DataFrame:
    """Each frame's error at each σ and seed of the chunk, with the best of the candidates."""
    setting, rows = BsblSetting.best_of(candidates), []
    tasks = list(product(sigma_grid(sigma_step), range(seeds)))
    for sigma, repeat in tracked(tasks[chunk], "Sweeping σ"):
        ticks = multiplexer.schedule(sigma, schedule_rng(seed, repeat)).of_channel()
        errors = enumerate(setting.errors(scored, ticks))
        rows += [(sigma, repeat, len(ticks), frame, error) for frame, error in errors]
    return pd.DataFrame(rows, columns=["sigma", "seed", "samples", "frame", "nmse"])
