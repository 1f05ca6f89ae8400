"""One race's result, and its stopwatch."""

import math
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Race:
    """Seconds for each side, the speed-up that is aimed at, and how well their answers agree.

    ``signal_s`` is the length of the signal, for a kernel that must keep up with it.
    """

    kernel: str
    baseline: str
    seconds: float
    baseline_seconds: float
    target: float
    agreement: str
    signal_s: float = math.nan


def timed(task: Callable[[], T], runs: int) -> tuple[float, T]:
    """The median time of several runs, and the result."""
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        result = task()
        seconds.append(time.perf_counter() - start)
    return statistics.median(seconds), result
