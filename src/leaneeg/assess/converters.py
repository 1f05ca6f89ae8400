"""Front ends that send what their converters give: fewer bits, a slower clock, or differences."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from leaneeg.arrays import FloatArray, end_to_end
from leaneeg.assess.bench import Bench, Design, fit_converter, resampled
from leaneeg.frontend.delta import DeltaModulator, fit_delta_modulator
from leaneeg.frontend.quantiser import Quantiser
from leaneeg.frontend.tree_bits import best_hierarchy
from leaneeg.frontend.trees import GLOBAL, Tree

BITS = (1, 2, 3, 4, 5, 6, 7, 8, 10, 12)
PLAIN_BITS = 12
#: Slower clocks, as shares of the band's own rate. Below 1, the top of the band is lost.
RATE_SHARES = (1, 0.8, 0.6, 0.4)
MIN_TREE_ELECTRODES = 8
#: A delta modulator's clocks, as multiples of the band's own rate, and its steps in robust SDs.
DELTA_RATES, DELTA_SIZES = (1, 2, 4, 8), (1, 1.5, 2.5)
DELTA_MEMORY_S = 0.13


def few_bits(bench: Bench) -> Iterator[Design]:
    """Krusienski et al.: the file's own rate, with a coarse converter."""
    for bits in BITS:
        yield _direct(bench, "few bits", bench.length, bench.converter(bits))


def decimation(bench: Bench) -> Iterator[Design]:
    """A steeper filter, and a slower clock."""
    for count, bits in product(slower_clocks(bench), BITS[1:]):
        if count < bench.length:
            yield _direct(bench, "decimation", count, bench.converter(bits))


def referencing_tree(bench: Bench) -> Iterator[Design]:
    """Boring et al., and Grover and Venkatesh: each electrode is measured against a near one."""
    known = np.isfinite(bench.stretches.positions[:, 0])
    if known.sum() < MIN_TREE_ELECTRODES:
        return
    placed, training = np.flatnonzero(known), bench.calibration(bench.nyquist)
    among = best_hierarchy(bench.stretches.positions[placed], end_to_end(training)[placed])
    parents = np.full(len(known), GLOBAL)  # electrodes with no position keep the global reference
    parents[placed] = np.where(among.parents == GLOBAL, GLOBAL, placed[among.parents])
    tree = Tree(parents, np.concatenate([placed[among.order], np.flatnonzero(~known)]))
    for bits in BITS[1:]:
        converter = fit_converter(tree.differences(training), bits)
        for count in dict.fromkeys([bench.length, *slower_clocks(bench)[:3]]):
            yield _direct(bench, "referencing tree", count, converter, tree)


def delta_modulation(bench: Bench) -> Iterator[Design]:
    """One bit a sample, which the receiver sums and filters."""
    counts = dict.fromkeys(min(bench.length, rate * bench.nyquist) for rate in DELTA_RATES)
    for count, size in product(counts, DELTA_SIZES):
        rate = count / bench.seconds
        training = end_to_end(resampled(bench.stretches.calibration, count))
        modulator = fit_delta_modulator(training, size, np.exp(-1 / (DELTA_MEMORY_S * rate)))
        words = (
            f"Delta-modulate each channel at {rate:.4g} Hz, in steps of {size:g} SDs of its changes"
        )
        run = partial(_modulate, bench, count, modulator)
        yield Design("delta modulation", words, 1, rate, run, 1 / rate, recovery="low-pass")


def slower_clocks(bench: Bench) -> list[int]:
    """A stretch's samples under each of `RATE_SHARES`."""
    rate = bench.nyquist / bench.seconds
    return list(
        dict.fromkeys([bench.nyquist, *(bench.samples_at(s * rate) for s in RATE_SHARES[1:])])
    )


def sampling_words(bench: Bench, count: int, bits: int) -> str:
    """Such as "Filter below 50 Hz, and sample at 100 Hz with 8 bits"."""
    rate = count / bench.seconds
    first = f"Filter below {rate / 2:.4g} Hz, and sample" if count < bench.length else "Sample"
    return f"{first} at {rate:.4g} Hz with {bits} bit{'s' * (bits > 1)}"


def _direct(
    bench: Bench, family: str, count: int, converter: Quantiser, tree: Tree | None = None
) -> Design:
    bits, rate = int(converter.bits), count / bench.seconds

    def run(stretches: FloatArray) -> tuple[FloatArray, float]:
        sampled = resampled(stretches, count)
        digital = tree.summed(converter(tree.differences(sampled))) if tree else converter(sampled)
        return resampled(digital, bench.length), bench.n_channels * bits * rate

    words = sampling_words(bench, count, bits)
    words += ", each electrode against a near one" if tree else ""
    referencing = "hierarchical" if tree else "global"
    recovery = "sinc" if count < bench.length else "none"
    return Design(family, words, bits, rate, run, 1 / rate, referencing, recovery)


def _modulate(
    bench: Bench, count: int, modulator: DeltaModulator, stretches: FloatArray
) -> tuple[FloatArray, float]:
    in_band = resampled(modulator(resampled(stretches, count)), bench.nyquist)
    return resampled(in_band, bench.length), bench.n_channels * count / bench.seconds
