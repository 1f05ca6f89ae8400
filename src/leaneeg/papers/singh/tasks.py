"""Which trials are recovered, under how many masks, and by which methods."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd

from leaneeg.papers.singh.methods import (
    ALSO_CLASSIFIED,
    PLAIN,
    RATIOS,
    SELF_TAUGHT_GP,
    TABULATED,
    other_readings,
)
from leaneeg.recordings.trials import is_labelled

#: So many test trials get at least so many masks, to show what a mask changes.
REMASKED_TRIALS, REMASKS = 2, 3
#: On the paper's own trials the masks are the only error, and it takes two to measure that.
OWN_MASKS = 2


@dataclass(frozen=True)
class Task:
    """One trial under one mask, and the methods whose result is used.

    The ``purpose`` is "scored", "remasked" or "converter".
    """

    trial: int
    ratio: float
    repeat: int
    purpose: str
    methods: Sequence[str]

    def rng(self, seed: int, projecting: bool = False) -> np.random.Generator:
        """A generator that depends on the task alone, not on the chunk that it runs in."""
        stream = 2 if projecting else self.purpose == "converter"
        ratio = round(self.ratio if self.ratio % 1 == 0 else 1e6 * self.ratio)
        return np.random.default_rng([seed, self.trial, ratio, self.repeat, stream])


def list_tasks(
    trials: pd.DataFrame,
    masks: int,
    extra_trials: int,
    reading_trials: Mapping[str, int],
    own_trials: bool,
) -> list[Task]:
    """The paper's methods on every trial, its other readings on a few, and our own comparisons.

    The `PLAIN` methods' test trials under their first mask are left to `comparison`.
    """
    every, test = trials.index.tolist(), trials.index[trials["split"] == "test"].tolist()
    masks = max(masks, OWN_MASKS) if own_trials else masks
    kinds = [
        (
            "scored",
            paired_trials(trials, reading_trials),
            range(1),
            other_readings(combined=own_trials),
        ),
        ("scored", test[:extra_trials], range(1), [SELF_TAUGHT_GP]),
        ("scored", every if is_labelled(trials) else [], range(1), ALSO_CLASSIFIED),
        ("scored", every, range(masks), TABULATED),
        ("converter", test[:extra_trials], range(1), PLAIN),
        ("remasked", test[:REMASKED_TRIALS], range(masks, REMASKS), TABULATED),
    ]
    wanted: dict[tuple[int, int, int, str], list[str]] = defaultdict(list)
    for purpose, numbers, repeats, methods in kinds:
        for ratio, repeat, trial in product(RATIOS, repeats, numbers):
            is_compared = (purpose, repeat) == ("scored", 0) and trial in test
            wanted[trial, ratio, repeat, purpose] += [
                name for name in methods if not (is_compared and name in PLAIN)
            ]
    return [Task(*task, list(dict.fromkeys(methods))) for task, methods in wanted.items()]


def paired_trials(trials: pd.DataFrame, reading_trials: Mapping[str, int]) -> list[int]:
    """The trials that the other readings get: so many of each split, evenly spread."""
    return [
        int(stretch[len(stretch) // 2])
        for split, rows in trials.groupby("split")
        for stretch in np.array_split(rows.index.to_numpy(), min(reading_trials[split], len(rows)))
    ]
