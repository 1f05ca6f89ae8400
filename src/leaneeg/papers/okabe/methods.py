"""Any recovery method on the scored frames, under the schedules that the paper's BSBL gets."""

from collections.abc import Iterable
from itertools import product

import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.frontend.multiplexer import UNIFORM, Multiplexer
from leaneeg.methods.calling import Code
from leaneeg.methods.recover import Recovery
from leaneeg.methods.scores import SECONDS, Score, method_rng, score_table, timed
from leaneeg.papers.okabe.experiment import (
    COMPARED_SIGMAS,
    DEFAULT_READINGS,
    SFREQ,
    BsblSetting,
    schedule_rng,
    sigma_grid,
    sweep,
)
from leaneeg.progress import tracked
from leaneeg.recovery.error import squared_error

#: Methods are compared under at most this many of the seeds.
COMPARED_SEEDS = 10


def sweep_compared_sigmas(
    scored: FloatArray,
    candidates: pd.DataFrame,
    multiplexer: Multiplexer,
    sigma_step: float,
    seeds: int,
    seed: int,
    person: int,
    chunk: slice = slice(None),
) -> dict[str, pd.DataFrame]:
    """The paper's BSBL at these σ, as its sweep's ``errors`` and as the ``scores`` of "bsbl"."""
    tasks = list(product(COMPARED_SIGMAS, range(seeds)))[chunk]
    swept = sweep(scored, BsblSetting.best_of(candidates), multiplexer, tasks, seed, person)
    on_grid = swept[swept["sigma"].isin(sigma_grid(sigma_step))]
    scores = (
        Score("bsbl", condition_of(row["sigma"]), metric, row["frame"], row[metric])
        for row in swept[swept["seed"] < COMPARED_SEEDS].to_dict("records")
        for metric in ("nmse", SECONDS)
    )
    errors = on_grid.drop(columns=SECONDS).assign(**DEFAULT_READINGS)
    return {"errors": errors, "scores": score_table(scores)}


def score_recoveries(
    codes: Iterable[Code],
    scored: FloatArray,
    calibration: FloatArray,
    candidates: pd.DataFrame,
    multiplexer: Multiplexer,
    seeds: int,
    seed: int,
    person: int,
) -> pd.DataFrame:
    """The scores of these methods on each of the ``scored`` (frames, times), as one channel.

    Sparse recovery gets the band of atoms that BSBL has. Over all of them, it would find nothing.
    """
    offered, scores = {"calibration": calibration[:, None], "sfreq": float(SFREQ)}, []
    atoms = BsblSetting.best_of(candidates).atoms
    for_frames: dict[str, dict[str, int]] = {"sparse": {"atoms": atoms}, "gp": {"exact": True}}
    for code, sigma in tracked(list(product(codes, COMPARED_SIGMAS)), "Recovering frames"):
        name, condition = code.method.name, condition_of(sigma)
        if name in for_frames:
            code = Code(code.method.with_options(**for_frames[name]))
        rng = method_rng(seed, person, condition)
        recovery = Recovery(code, offered | {"rng": rng}, code.method.gain)
        for repeat in range(min(seeds, COMPARED_SEEDS)):
            ticks = multiplexer.schedule(sigma, schedule_rng(seed, repeat, person)).of_channel()
            mask = np.isin(np.arange(scored.shape[1]), ticks)[None]
            for number, frame in enumerate(scored[:, None]):
                recovered, seconds = timed(recovery, frame, mask)
                nmse = squared_error(frame, recovered).item()
                scores.append(Score(name, condition, "nmse", number, nmse))
                scores.append(Score(name, condition, SECONDS, number, seconds))
    return score_table(scores)


def condition_of(sigma: float) -> str:
    """What the scores call a σ."""
    return "uniform" if sigma == UNIFORM else f"{sigma:.1f}"
