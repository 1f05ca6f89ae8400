"""Sample one channel's frames on a schedule and recover them (Okabe et al., Figs. 5 and 6)."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.frontend.multiplexer import PROPOSED_SIGMA, UNIFORM, Multiplexer, Schedule
from leaneeg.recovery.block_sparse import recover_frames
from leaneeg.recovery.error import squared_error
from leaneeg.recovery.methods import recover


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


def control_schedules(multiplexer: Multiplexer, seed: int, repeat: int) -> dict[str, Schedule]:
    """The paper's two schemes, and two other clocks with as few samples as the proposed one."""
    interval = multiplexer.mean_interval(PROPOSED_SIGMA)
    shift = interval - multiplexer.mean_interval(UNIFORM)
    return {
        "Uniform": multiplexer.schedule(UNIFORM, schedule_rng(seed, repeat)),
        f"Normal, σ = {PROPOSED_SIGMA}": multiplexer.schedule(
            PROPOSED_SIGMA, schedule_rng(seed, repeat)
        ),
        "Uniform, same M": multiplexer.schedule(UNIFORM, schedule_rng(seed, repeat), shift),
        "Regular, same M": multiplexer.regular(interval, schedule_rng(seed, repeat)),
    }


def method_errors(
    frames: FloatArray, ticks: IntArray, method: str, calibration: FloatArray
) -> FloatArray:
    """As `BsblSetting.errors`, for one of `recover`'s methods."""
    mask = np.isin(np.arange(frames.shape[1]), ticks)[None]
    recovered = [recover(frame[None], mask, method, calibration[:, None])[0] for frame in frames]
    return squared_error(frames, np.array(recovered))
