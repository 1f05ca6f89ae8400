"""One converter that serves several channels at random intervals (Okabe et al. 2022)."""

import math
from dataclasses import dataclass

import numpy as np

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.errors import InputError

#: The σ that makes every interval equally likely: the conventional scheme.
UNIFORM = float("inf")


@dataclass(frozen=True)
class Schedule:
    """The tick of each conversion in a frame, and the channel that it takes."""

    ticks: IntArray
    channels: IntArray

    def of_channel(self, channel: int = 0) -> IntArray:
        """The ticks at which one channel is sampled."""
        return self.ticks[self.channels == channel]


@dataclass(frozen=True)
class Multiplexer:
    """Intervals of ``shortest`` to ``longest`` ticks, in frames of ``frame`` ticks.

    An interval's odds are the normal density at it, or if ``rounded`` the area within half a tick.
    """

    channels: int
    shortest: int
    longest: int
    frame: int
    rounded: bool = False

    def __post_init__(self) -> None:
        if not 1 <= self.shortest <= self.longest <= self.frame / (4 * self.channels):
            raise InputError(
                f"Intervals of {self.shortest} to {self.longest} ms do not suit {self.channels} "
                f"channels in a frame of {self.frame}. Give the shorter first, and a longer frame."
            )

    @property
    def intervals(self) -> IntArray:
        """The intervals that can occur."""
        return np.arange(self.shortest, self.longest + 1)

    def probabilities(self, sigma: float) -> FloatArray:
        """The left half of a normal density that is centred on the longest interval."""
        short = self.longest - self.intervals
        weights = np.exp(-0.5 * (short / sigma) ** 2)
        if self.rounded and sigma != UNIFORM:
            edges = np.arange(-0.5, short[0] + 1)
            tails = np.array([math.erfc(edge / sigma / math.sqrt(2)) for edge in edges])
            weights = tails[short] - tails[short + 1]
        return weights / weights.sum()

    def mean_interval(self, sigma: float) -> float:
        """In ticks."""
        return float(self.intervals @ self.probabilities(sigma))

    def expected_samples(self, sigma: float) -> float:
        """M: one channel's samples in a frame."""
        return self.frame / self.mean_interval(sigma) / self.channels

    def schedule(self, sigma: float, rng: np.random.Generator, shift: float = 0.0) -> Schedule:
        """A frame's conversions, with the channels in a random order within each block.

        The draws do not depend on σ, so equal seeds give paired schedules. ``shift`` lengthens
        every interval, to compare schemes at equal M.
        """
        n_blocks = self.frame // (self.channels * self.shortest) + 1
        chances = rng.random(n_blocks * self.channels)
        order = rng.permuted(np.tile(np.arange(self.channels), (n_blocks, 1)), axis=1).ravel()
        gaps = self.intervals[np.searchsorted(np.cumsum(self.probabilities(sigma))[:-1], chances)]
        return self._within_frame(np.cumsum(gaps + shift) - gaps[0] - shift, order)

    def regular(self, interval: float, rng: np.random.Generator) -> Schedule:
        """A steady clock at a random phase, with the channels in turn."""
        steps = np.arange(int(self.frame / interval) + 1)
        order = (steps + rng.integers(self.channels)) % self.channels
        return self._within_frame((steps + rng.random()) * interval, order)

    def _within_frame(self, times: FloatArray, order: IntArray) -> Schedule:
        ticks = np.floor(times + 1e-9).astype(int)
        return Schedule(ticks[ticks < self.frame], order[ticks < self.frame])
