"""Candidate front ends, and what each does to a recording."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np
import pandas as pd
from scipy.fft import rfft, rfftfreq

from leaneeg.arrays import FloatArray
from leaneeg.assess.stretches import Stretches
from leaneeg.frontend.power import PowerModel
from leaneeg.frontend.quantiser import least_error_quantiser
from leaneeg.frontend.tree_bits import best_hierarchy
from leaneeg.frontend.trees import GLOBAL, Tree, global_tree
from leaneeg.progress import tracked
from leaneeg.recovery.error import relative_error
from leaneeg.recovery.gp_prior import learn_prior
from leaneeg.recovery.periodic import periodic_gp, periodic_spline

BITS = (2, 3, 4, 5, 6, 8, 10, 12)
PLAIN_BITS = 12
BANDS_HZ = {
    "delta": (0.5, 4),
    "theta": (4, 8),
    "alpha": (8, 13),
    "beta": (13, 30),
    "gamma": (30, 100),
}
MIN_TREE_ELECTRODES = 8
_DIVISORS = (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256)


def clock_divisors(sfreq: float, highest_hz: float) -> list[int]:
    """Keep one sample in how many? 1, and six clocks down to a quarter of the Nyquist rate."""
    slowest = max(4, 2 * sfreq / min(highest_hz, sfreq / 2))
    return [1, *[every for every in _DIVISORS if every <= slowest][-6:]]


class Bench:
    """A recording's stretches, with the trees and priors that calibration gives."""

    def __init__(self, stretches: Stretches, band_hz: Sequence[float]) -> None:
        self.stretches = stretches
        self.trees = {"global": global_tree(len(stretches.names))}
        if np.isfinite(stretches.positions).all(axis=1).sum() >= MIN_TREE_ELECTRODES:
            self.trees["hierarchical"] = _hierarchy(
                stretches.positions, np.concatenate(stretches.calibration, axis=1)
            )
        length, middle = stretches.scored.shape[2], stretches.middle
        self._priors = {
            name: learn_prior(tree.differences(stretches.calibration), length)
            for name, tree in self.trees.items()
        }
        from_edge = np.minimum(np.arange(length), np.arange(length)[::-1])
        self._fade = np.sin(np.pi / 2 * np.minimum(from_edge / (0.8 * middle.start), 1)) ** 2
        self.original = stretches.scored[..., middle]
        frequencies = rfftfreq(self.original.shape[2], 1 / stretches.sfreq)
        self._bands = {
            name: (frequencies >= max(low, band_hz[0])) & (frequencies < min(high, band_hz[1]))
            for name, (low, high) in BANDS_HZ.items()
        }
        self._power = _spectrum(self.original)

    def recoveries(
        self, referencing: str, bits: int, divisors: Sequence[int]
    ) -> Iterator[tuple[int, str, FloatArray]]:
        """For each clock and method, the scored stretches as the receiver rebuilds them."""
        tree, middle = self.trees[referencing], self.stretches.middle
        training = np.concatenate(tree.differences(self.stretches.calibration), axis=1)
        quantiser = least_error_quantiser(training, bits)
        noise = np.square(quantiser(training) - training).mean(axis=1) + 1e-30
        digital = quantiser(tree.differences(self.stretches.scored))
        faded = digital * self._fade
        for every in divisors:
            plain = ("none", digital) if every == 1 else ("spline", periodic_spline(digital, every))
            gp = ("gp", periodic_gp(faded, every, self._priors[referencing], noise))
            for method, differences in (plain, gp):
                yield every, method, tree.summed(differences[..., middle])

    def errors(self, recovered: FloatArray) -> dict[str, float]:
        """The unsquared NMSE, in all and in each EEG band. A band that was filtered out is NaN."""
        wrong = _spectrum(recovered - self.original)
        by_band = {
            f"error_{name}": np.sqrt(wrong[band].sum() / self._power[band].sum())
            if band.any()
            else np.nan
            for name, band in self._bands.items()
        }
        return {"error": relative_error(self.original, recovered), **by_band}


def score_designs(bench: Bench, divisors: Sequence[int], power: PowerModel) -> pd.DataFrame:
    """The rows of designs.csv, from the cheapest."""
    n_channels, sfreq, rows = len(bench.stretches.names), bench.stretches.sfreq, []
    for referencing, bits in tracked(
        list(product(bench.trees, BITS)), "Scoring designs", every_s=3
    ):
        for every, method, recovered in bench.recoveries(referencing, bits, divisors):
            errors = bench.errors(recovered)
            rows.append(
                {
                    "bits": bits,
                    "sampling_ratio": 1 / every,
                    "referencing": referencing,
                    "recovery": method,
                    "error": errors.pop("error"),
                    "bits_per_second": n_channels * bits * sfreq / every,
                    "power_w": n_channels * sum(power.parts(sfreq, bits, 1 / every).values()),
                    "pareto": False,
                    **errors,
                }
            )
    designs = pd.DataFrame(rows)
    # Rounding makes designs of equal cost tie exactly, so that only the better is on the front.
    designs["power_w"] = [float(f"{watts:.8g}") for watts in designs["power_w"]]
    designs = designs.sort_values(["power_w", "error"], ignore_index=True)
    return designs.assign(
        pareto=designs["error"] < designs["error"].cummin().shift(fill_value=np.inf)
    )


def _hierarchy(positions: FloatArray, training: FloatArray) -> Tree:
    """The best tree on the electrodes with a position. The others keep the global reference."""
    known = np.isfinite(positions).all(axis=1)
    placed = np.flatnonzero(known)
    tree = best_hierarchy(positions[placed], training[placed])
    parents = np.full(len(positions), GLOBAL)
    parents[placed] = np.where(tree.parents == GLOBAL, GLOBAL, placed[tree.parents])
    return Tree(parents, np.concatenate([placed[tree.order], np.flatnonzero(~known)]))


def _spectrum(stretches: FloatArray) -> FloatArray:
    spectra = rfft(stretches * np.hanning(stretches.shape[2]))
    return np.sum(spectra.real**2 + spectra.imag**2, axis=(0, 1))
