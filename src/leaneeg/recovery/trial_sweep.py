"""Under-sample multichannel trials and recover them by every method (Singh et al., Table II)."""

from collections.abc import Iterator
from dataclasses import astuple, dataclass

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.recovery.methods import METHODS, recover

#: The Gaussian process with no calibration trials.
SELF_TAUGHT_GP = "gp_uncalibrated"
PAPER_METHODS = ("completion", "bsbl", "sparse")
RATIOS = (2, 4)


@dataclass(frozen=True)
class Task:
    """One trial under one mask: ideal random samples, or the modelled clock and converter's."""

    trial: int
    ratio: int
    repeat: int
    through_converter: bool = False

    def rng(self, seed: int) -> np.random.Generator:
        """A generator that depends on the task alone, not on the chunk that it runs in."""
        return np.random.default_rng([seed, *astuple(self)])


def list_tasks(is_test: BoolArray, masks: int, labelled: bool) -> list[Task]:
    """Every mask of each test trial, and one of each training trial if a classifier needs it."""
    test, train = np.flatnonzero(is_test).tolist(), np.flatnonzero(~is_test & labelled).tolist()
    return [
        *(
            Task(trial, ratio, repeat)
            for ratio in RATIOS
            for repeat in range(masks)
            for trial in test
        ),
        *(Task(trial, ratio, 0, through_converter=True) for ratio in RATIOS for trial in test),
        *(Task(trial, ratio, 0) for ratio in RATIOS for trial in train),
    ]


def recover_each_way(
    samples: FloatArray, mask: BoolArray, calibration: FloatArray, uncalibrated: bool
) -> Iterator[tuple[str, FloatArray]]:
    """Each method's name and result. All see the same samples."""
    measured = np.where(mask, samples, np.nan)  # so that no method can read what was not measured
    for method in METHODS:
        yield method, recover(measured, mask, method, calibration)
    if uncalibrated:
        yield SELF_TAUGHT_GP, recover(measured, mask, "gp")


def singular_value_shares(trial: FloatArray) -> FloatArray:
    """The share of a trial's energy in each singular value, largest first."""
    energy = np.linalg.svd(trial, compute_uv=False) ** 2
    return energy / energy.sum()
