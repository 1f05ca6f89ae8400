"""A quantiser: mu-law companding, which spends its steps on the small values."""

import numpy as np


class MuLaw:
    """Each channel's range is the peak of its ``training`` signal, (channels, times)."""

    def __init__(self, training: np.ndarray, bits: int, mu: float = 255) -> None:
        self.peak = np.abs(training).max(axis=1, keepdims=True)
        self.levels, self.mu = 2**bits, mu

    def encode(self, signal: np.ndarray) -> np.ndarray:
        """An integer from 0 to 2^bits - 1 for each sample."""
        size = np.log1p(self.mu * np.abs(signal) / self.peak) / np.log1p(self.mu)
        steps = np.floor((np.sign(signal) * size + 1) / 2 * self.levels)
        return np.clip(steps, 0, self.levels - 1).astype(int)

    def decode(self, codes: np.ndarray) -> np.ndarray:
        """The middle of each code's step, in microvolts."""
        middle = (codes + 0.5) / self.levels * 2 - 1
        return np.sign(middle) * self.peak * np.expm1(np.abs(middle) * np.log1p(self.mu)) / self.mu
