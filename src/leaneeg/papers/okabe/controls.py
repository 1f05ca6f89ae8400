"""The controls that the paper lacks: other clocks at the same M, and other ways to recover."""

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer, Schedule
from leaneeg.papers.okabe.experiment import PROPOSED_SIGMA, BsblSetting, schedule_rng
from leaneeg.progress import tracked
from leaneeg.recovery.error import squared_error
from leaneeg.recovery.methods import recover

#: Shown beside the chosen setting, because a band of atoms twice as wide changes the ranking.
WIDE = BsblSetting(atoms=600, block_size=15, iterations=15)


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


def run_controls(
    scored: FloatArray,
    calibration: FloatArray,
    candidates: pd.DataFrame,
    multiplexer: Multiplexer,
    control_seeds: int,
    seed: int,
    chunk: slice = slice(None),
) -> pd.DataFrame:
    """Each frame's error by each method, for each clock and seed of the chunk."""
    setting, rows = BsblSetting.best_of(candidates), []
    tasks = [
        (order, clock, repeat, schedule.of_channel())
        for repeat in range(control_seeds)
        for order, (clock, schedule) in enumerate(
            control_schedules(multiplexer, seed, repeat).items()
        )
    ]
    for order, clock, repeat, ticks in tracked(tasks[chunk], "Running controls"):
        for method, errors in _errors_by_method(scored, ticks, calibration, setting).items():
            task = order, clock, method, repeat, len(ticks)
            rows += [(*task, frame, error) for frame, error in enumerate(errors)]
    columns = ["order", "clock", "method", "seed", "samples", "frame", "nmse"]
    return pd.DataFrame(rows, columns=columns)


def _errors_by_method(
    frames: FloatArray, ticks: IntArray, calibration: FloatArray, setting: BsblSetting
) -> dict[str, FloatArray]:
    errors = {
        "BSBL": setting.errors(frames, ticks),
        "BSBL, 600 atoms in blocks of 15": WIDE.errors(frames, ticks),
    }
    mask = np.isin(np.arange(frames.shape[1]), ticks)[None]
    for method in ("linear", "spline", "gp"):
        recovered = [recover(frame[None], mask, method, calibration[:, None]) for frame in frames]
        errors[method] = squared_error(frames, np.concatenate(recovered))
    return errors
