"""A behavioural model of a charge-redistribution SAR converter (Singh et al. 2014, section III)."""

from dataclasses import dataclass, replace

import numpy as np
import scipy

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.frontend.tone import coherent_tone, measure_tone

TEMPERATURE_K = 300.0


@dataclass(frozen=True)
class SarAdc:
    """A binary capacitor array and a comparator, for inputs from 0 to ``reference_v``.

    ``mismatch`` is the relative SD of one unit capacitor, and ``die`` seeds the array that is
    drawn with it. An infinite unit capacitor has no kT/C noise.
    """

    bits: int = 12
    reference_v: float = 1.0
    unit_capacitor_f: float = float("inf")
    mismatch: float = 0.0
    comparator_noise_v: float = 0.0
    die: int = 0

    def weights(self) -> FloatArray:
        """Each bit's share of the reference, most significant first.

        They are ½ to 2^−bits. Equation 6 prints them from 2⁰, which would overshoot the reference.
        """
        units = np.append(2.0 ** np.arange(self.bits)[::-1], 1)  # the last one ends the array
        errors = np.random.default_rng(self.die).standard_normal(len(units))
        capacitors = units + self.mismatch * np.sqrt(units) * errors
        return capacitors[:-1] / capacitors.sum()

    def search(self, volts: FloatArray, rng: np.random.Generator) -> tuple[FloatArray, IntArray]:
        """The voltage tried at each step, and the comparator's decision: each (bits, ...)."""
        sampling_noise = np.sqrt(
            scipy.constants.Boltzmann * TEMPERATURE_K / (self.unit_capacitor_f * 2**self.bits)
        )
        held = volts + sampling_noise * rng.standard_normal(volts.shape)
        tried = np.empty((self.bits, *volts.shape))
        kept = np.empty(tried.shape, int)
        settled = np.zeros(volts.shape)
        for step, weight in enumerate(self.reference_v * self.weights()):
            tried[step] = settled + weight
            noise = self.comparator_noise_v * rng.standard_normal(volts.shape)
            kept[step] = held + noise >= tried[step]
            settled += weight * kept[step]
        return tried, kept

    def convert(self, volts: FloatArray, rng: np.random.Generator) -> FloatArray:
        """The volts that the output codes stand for, by the nominal weights."""
        codes = np.tensordot(2 ** np.arange(self.bits)[::-1], self.search(volts, rng)[1], 1)
        return (codes + 0.5) * self.reference_v / 2**self.bits

    def convert_tone(self, cycles_per_sample: float, rng: np.random.Generator) -> FloatArray:
        """The output for a full-scale tone."""
        return self.convert(self.reference_v / 2 * (1 + coherent_tone(cycles_per_sample)), rng)


def calibrate(adc: SarAdc, cycles_per_sample: float, snr_db: float, sfdr_db: float) -> SarAdc:
    """Fit the comparator's noise and the mismatch to a published SNR and SFDR.

    This makes the model resemble a circuit. It is no evidence that the circuit achieves them.
    """
    adc = replace(adc, mismatch=0.01, comparator_noise_v=adc.reference_v / 2**adc.bits)
    for _ in range(30):
        measured = measure_tone(adc.convert_tone(cycles_per_sample, np.random.default_rng(adc.die)))
        adc = replace(
            adc,
            mismatch=adc.mismatch * 10 ** ((measured.sfdr_db - sfdr_db) / 30),
            comparator_noise_v=adc.comparator_noise_v * 10 ** ((measured.snr_db - snr_db) / 30),
        )
    return adc


def digitise(
    adc: SarAdc, signals: FloatArray, full_scale: FloatArray, rng: np.random.Generator
) -> FloatArray:
    """``signals`` through the converter, with a gain at which ±``full_scale`` fills its range."""
    gain = adc.reference_v / (2 * full_scale)
    return adc.convert((signals + full_scale) * gain, rng) / gain - full_scale
