"""The converter and the step with which a coder just meets its limits."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.chain import Chain
from leaneeg.assess.requirements import BANDS_HZ, Requirements
from leaneeg.frontend.quantiser import Quantiser

#: A step is sought that gives this share of the limit, so that fresh signal is likely to meet it.
TARGET, CLOSE, ROUNDS = 0.98, 0.006, 8
#: The converter is the coarsest of these whose own error is at most this share of the limit.
CONVERTER_BITS, CONVERTER_SHARE = (6, 8, 10, 12, 14, 16), 1 / 8
#: Where no limit on the error binds, a coder's ladder of steps is centred on this one.
UNBOUND_ERROR = 0.2


@dataclass(frozen=True)
class RateControl:
    """Limits on the error of the calibration's validation segments: in all, and in each band."""

    calibration: Calibration
    whole: float
    each_band: float

    @classmethod
    def of(cls, calibration: Calibration, requirements: Requirements) -> "RateControl":
        """A narrower band gives up the rest on purpose, so the study's limits do not suit it."""
        limits = requirements.max_error, requirements.max_band_error
        if calibration.narrows or math.isinf(min(limits)):
            return cls(calibration, UNBOUND_ERROR, math.inf)
        return cls(calibration, min(limits[0], 1), limits[1])

    def converter(self, share: float) -> Quantiser:
        """The coarsest converter that will do for a design with this share of the limits."""
        excesses = self._converter_excesses
        # Past the point where only clipping is left, more bits gain nothing.
        enough = max(CONVERTER_SHARE * share, 1.05 * min(excesses.values()))
        return self.calibration.converter(next(b for b in excesses if not excesses[b] > enough))

    def search(
        self, chain_for: Callable[[FloatArray], Chain], frequencies: FloatArray, shaped: bool
    ) -> FloatArray:
        """The largest step at each frequency that meets the limits.

        Only a ``shaped`` coder can give a band a finer step than the rest.
        """
        size = float(self.calibration.training(self.calibration.own).std())
        finer = dict.fromkeys(self.calibration.validation.bands, 1.0)
        step, tried = 3 * size * float(np.clip(self.whole, 1e-4, 1)), []
        for _ in range(ROUNDS):
            steps = step * _shares_by_frequency(finer, frequencies)
            excesses = self._excesses(chain_for(steps))
            worst = max(excesses.values())
            tried.append((worst, steps))
            whole = excesses["all"] if shaped else worst
            if abs(worst / TARGET - 1) < CLOSE and whole > TARGET - 0.03:
                return steps
            # An error grows as about the 0.7th power of its step.
            change = float(np.clip((TARGET / max(whole, 1e-9)) ** 1.35, 1 / 8, 8))
            step = float(np.clip(step * change, 1e-5 * size, 100 * size))
            for name in finer if shaped else ():
                own = np.clip((TARGET / max(excesses[name], 1e-9)) ** 1.2, 1 / 3, 1e6)
                finer[name] = float(np.clip(finer[name] * own / change, 1e-3, 1))
        # The limit was not hit closely. Take the loosest step within it, or else the best.
        if within := [steps for worst, steps in tried if worst <= TARGET + CLOSE]:
            return max(within, key=lambda steps: float(np.log(steps).mean()))
        least = min(worst for worst, _ in tried)
        return next(steps for worst, steps in tried if not worst > 1.05 * least)

    @cached_property
    def _converter_excesses(self) -> dict[int, float]:
        calibration, excesses = self.calibration, {}
        for bits in dict.fromkeys(min(each, calibration.most_bits) for each in CONVERTER_BITS):
            chain = calibration.chain(calibration.own, calibration.converter(bits))
            excesses[bits] = max(self._excesses(chain).values())
        return excesses

    def _excesses(self, chain: Chain) -> dict[str, float]:
        """Each error over its limit."""
        segments = self.calibration.segments
        received = chain.on_segments(segments.validation, segments.scored_count)
        return {
            name: error / max(self.whole if name == "all" else self.each_band, 1e-6)
            for name, error in self.calibration.validation.errors(received).items()
        }


def _shares_by_frequency(by_band: dict[str, float], frequencies: FloatArray) -> FloatArray:
    shares, spacing = np.ones(len(frequencies)), frequencies[1]
    for name, share in by_band.items():
        low, high = BANDS_HZ[name]
        near = (frequencies > low - spacing) & (frequencies < high + spacing)
        shares[near] = np.minimum(shares[near], share)
    return shares
