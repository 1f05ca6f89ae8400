"""A converter's dynamic figures, measured from the spectrum of a digitised tone."""

from dataclasses import dataclass

import numpy as np

from leaneeg.arrays import FloatArray

RECORD = 8192
HARMONICS = np.arange(2, 10)


@dataclass(frozen=True)
class ToneFigures:
    """SNR leaves out harmonics 2 to 9, SNDR counts them, and SFDR is to the largest other line."""

    snr_db: float
    sfdr_db: float
    sndr_db: float
    enob: float


def coherent_tone(cycles_per_sample: float) -> FloatArray:
    """A unit sine with the nearest odd number of cycles in the record.

    It then needs no window, and no phase repeats. At 23 cycles in 64 samples exactly, only 64
    codes would be visited, and the quantisation noise would pass for distortion.
    """
    cycles = 2 * round(cycles_per_sample * RECORD / 2) + 1
    return np.sin(2 * np.pi * cycles * np.arange(RECORD) / RECORD)


def tone_spectrum(output: FloatArray) -> FloatArray:
    """Power in each bin from 0 to Nyquist, as a share of the tone's. The mean is removed."""
    power = np.abs(np.fft.rfft(output - output.mean())) ** 2
    return power / power.max()


def measure_tone(output: FloatArray) -> ToneFigures:
    """The figures of a record that holds a whole number of cycles."""
    power = tone_spectrum(output)
    tone = int(power.argmax())
    power[tone] = 0
    folded = HARMONICS * tone % len(output)
    distortion = power[np.unique(np.minimum(folded, len(output) - folded))].sum()
    snr, sfdr, sndr = -10 * np.log10([power.sum() - distortion, power.max(), power.sum()])
    return ToneFigures(snr, sfdr, sndr, effective_bits(sndr))


def effective_bits(sndr_db: float) -> float:
    """The bits of an ideal converter with this SNDR."""
    return (sndr_db - 1.76) / 6.02


def combined_db(*ratios_db: float) -> float:
    """The ratio of a signal to several impairments together."""
    return float(-10 * np.log10(np.sum(10 ** (-np.array(ratios_db) / 10))))
