"""How true a received signal is: its error, in all and by band, and its spatial rank."""

from functools import cache, cached_property

import numpy as np
from scipy.fft import rfft, rfftfreq

from leaneeg.arrays import BoolArray, FloatArray, IntArray, end_to_end
from leaneeg.assess.requirements import BANDS_HZ
from leaneeg.assess.signal.band import Band
from leaneeg.assess.signal.segments import middle
from leaneeg.reporting.intervals import Estimate, resampling_weights

#: The original has a spatial component if its power is above this share of the strongest one's.
#: The receiver has lost it if less than the second share of that power arrives.
FAINTEST_COMPONENT, LOST_SHARE = 1e-7, 0.01


class ErrorMetrics:
    """Some original segments (segments, channels, times). Only their middles are scored.

    Rank is counted within the ``groups`` of channels.
    """

    def __init__(
        self, segments: FloatArray, seconds: float, band: Band, groups: list[IntArray]
    ) -> None:
        self.segments, self._original, self._groups = segments, middle(segments), groups
        self.bands = _bins_of_bands(self._original.shape[2], segments.shape[2] / seconds, band)
        self._powers = _band_powers(self._original, self.bands)

    def errors(self, received: FloatArray) -> dict[str, float]:
        """The unsquared NMSE: "all", and in each band."""
        wrong = _band_powers(middle(received) - self._original, self.bands)
        return {name: float(np.sqrt(wrong[name] / whole)) for name, whole in self._powers.items()}

    def errors_by_segment(self, received: FloatArray) -> FloatArray:
        """The unsquared NMSE of each."""
        return np.sqrt(_energies(middle(received) - self._original) / _energies(self._original))

    def interval(self, received: FloatArray) -> Estimate:
        """The whole error, with the segments resampled; if they are few, their quarters."""
        parts = 1 if len(received) >= 4 else 4
        wrong = _energies(middle(received) - self._original, parts)
        weights = _weights(len(wrong))
        whole = weights @ _energies(self._original, parts)
        return Estimate.from_draws(np.sqrt(weights @ wrong / whole))

    @property
    def full_rank(self) -> int:
        """How many spatial components the original has."""
        return sum(map(len, self._whitenings))

    def rank(self, received: FloatArray) -> int:
        """How many of them arrive: the generalised eigenvalues of the two that are not near 0."""
        rank, signals = 0, np.nan_to_num(end_to_end(middle(received)))
        for group, whitening in zip(self._groups, self._whitenings, strict=True):
            components = whitening @ signals[group]
            rank += int((np.linalg.eigvalsh(components @ components.T) > LOST_SHARE).sum())
        return rank

    @cached_property
    def _whitenings(self) -> list[FloatArray]:
        whitenings, signals = [], end_to_end(self._original).astype(float)
        for group in self._groups:
            powers, axes = np.linalg.eigh(signals[group] @ signals[group].T)
            is_there = powers > FAINTEST_COMPONENT * powers.max()
            whitenings.append((axes[:, is_there] / np.sqrt(powers[is_there])).T)
        return whitenings


def errors_between(
    original: FloatArray, received: FloatArray, sfreq: float, band: Band
) -> dict[str, float]:
    """The errors over all samples of (windows, channels, times), named as in designs.csv."""
    bands = _bins_of_bands(original.shape[2], sfreq, band)
    whole, wrong = _band_powers(original, bands), _band_powers(received - original, bands)
    errors = {name: float(np.sqrt(np.divide(wrong[name], whole[name]))) for name in whole}
    return {"error": errors.pop("all")} | {f"error_{name}": x for name, x in errors.items()}


def _bins_of_bands(length: int, sfreq: float, band: Band) -> dict[str, BoolArray]:
    frequencies = rfftfreq(length, 1 / sfreq)
    bins = {
        name: (frequencies >= max(low, band.low_hz)) & (frequencies < min(high, band.high_hz))
        for name, (low, high) in BANDS_HZ.items()
    }
    return {name: own for name, own in bins.items() if own.any()}


def _band_powers(signals: FloatArray, bands: dict[str, BoolArray]) -> dict[str, float]:
    spectra = rfft(signals * np.hanning(signals.shape[2]).astype(np.float32))
    power = np.sum(spectra.real**2 + spectra.imag**2, axis=(0, 1), dtype=float)
    return {"all": _energies(signals).sum()} | {
        name: power[own].sum() for name, own in bands.items()
    }


def _energies(segments: FloatArray, parts: int = 1) -> FloatArray:
    pieces = np.array_split(np.square(segments), parts, axis=2)
    return np.ravel([piece.sum(axis=(1, 2), dtype=float) for piece in pieces])


@cache
def _weights(count: int) -> FloatArray:
    return resampling_weights(count)
