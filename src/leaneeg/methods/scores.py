"""A method's scores on one recording, in the one form that every paper gives them."""

import time
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeVar

import numpy as np
import pandas as pd

T = TypeVar("T")
SECONDS = "seconds"


class Score(NamedTuple):
    """A ``case`` is a trial, frame or character, by which methods are paired within a person."""

    method: str
    condition: str
    metric: str
    case: int
    value: float


def score_table(scores: Iterable[Score]) -> pd.DataFrame:
    """A row for each."""
    return pd.DataFrame(list(scores), columns=list(Score._fields))


def timed(function: Callable[..., T], *arguments: Any) -> tuple[T, float]:
    """What a function returns, and the seconds of CPU that it takes."""
    start = time.process_time()
    return function(*arguments), time.process_time() - start


def method_rng(seed: int, person: int, condition: str) -> np.random.Generator:
    """The generator that a method may ask for. No mask or schedule is drawn from it."""
    return np.random.default_rng([seed, 3, person, *condition.encode()])
