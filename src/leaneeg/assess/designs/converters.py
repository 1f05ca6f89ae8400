"""Front ends that send what their converters give: fewer bits, a slower clock, or differences."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from leaneeg.arrays import FloatArray, end_to_end
from leaneeg.assess.designs.calibration import Calibration, fit_converter
from leaneeg.assess.designs.chain import VALUE_BYTES, Codec, Design, steps_of
from leaneeg.assess.designs.grid import PLAIN_BITS, Grid
from leaneeg.frontend.delta import fit_delta_modulator
from leaneeg.frontend.quantiser import Quantiser
from leaneeg.frontend.tree_bits import best_hierarchy
from leaneeg.frontend.trees import GLOBAL, Tree

MIN_TREE_ELECTRODES = 8
DELTA_MEMORY_S = 0.13


def few_bits(calibration: Calibration, grid: Grid) -> Iterator[Design]:
    """Krusienski et al.: the fastest clock, with a coarse converter."""
    for bits in grid.bits:
        yield _direct(calibration, "few bits", calibration.fastest, calibration.converter(bits))


def decimation(calibration: Calibration, grid: Grid) -> Iterator[Design]:
    """The band's own rate, or a slower one."""
    for count, bits in product(slower_clocks(calibration, grid), grid.bits):
        if count < calibration.fastest:
            yield _direct(calibration, "decimation", count, calibration.converter(bits))


def referencing_tree(calibration: Calibration, grid: Grid) -> Iterator[Design]:
    """Boring et al., and Grover and Venkatesh: each electrode is measured against a near one."""
    positions = calibration.segments.positions
    known = np.isfinite(positions[:, 0])
    if known.sum() < MIN_TREE_ELECTRODES:
        return
    placed, training = np.flatnonzero(known), calibration.training(calibration.own)
    among = best_hierarchy(positions[placed], end_to_end(training)[placed])
    parents = np.full(len(known), GLOBAL)  # electrodes with no position keep the global reference
    parents[placed] = np.where(among.parents == GLOBAL, GLOBAL, placed[among.parents])
    tree = Tree(parents, np.concatenate([placed[among.order], np.flatnonzero(~known)]))
    for bits in grid.tree_bits:
        converter = fit_converter(tree.differences(training), bits)
        for count in dict.fromkeys([calibration.fastest, *slower_clocks(calibration, grid)[:3]]):
            yield _through_tree(_direct(calibration, "referencing tree", count, converter), tree)


def delta_modulation(calibration: Calibration, grid: Grid) -> Iterator[Design]:
    """One bit a sample, which the receiver sums and filters."""
    counts = dict.fromkeys(min(calibration.fastest, n * calibration.own) for n in grid.delta_rates)
    for count, size in product(counts, grid.delta_sizes):
        rate, training = count / calibration.seconds, end_to_end(calibration.training(count))
        modulator = fit_delta_modulator(training, size, np.exp(-1 / (DELTA_MEMORY_S * rate)))
        yield Design(
            "delta modulation",
            f"{calibration.band_words(count)}, and delta-modulate each channel at {rate:.4g} Hz",
            f", in steps of {size:g} SDs of its changes",
            calibration.chain(count, modulator, looks_round=True),
            bits=1,
            rate_hz=rate,
            step_uv=np.ravel(modulator.step),
            range_uv=np.ravel(modulator.step) / (1 - modulator.leak),
            latency_s=1 / rate,
            memory_bytes=2 * VALUE_BYTES * calibration.n_channels,
            bits_per_second=calibration.n_channels * rate,
            recovery="low-pass",
            details={"leak": float(modulator.leak)},
        )


def slower_clocks(calibration: Calibration, grid: Grid) -> list[int]:
    """A segment's samples at each of the grid's rates."""
    rate = calibration.own / calibration.seconds
    slower = (calibration.samples_at(share * rate) for share in grid.rate_shares[1:])
    return list(dict.fromkeys([calibration.own, *slower]))


def _direct(calibration: Calibration, family: str, count: int, converter: Quantiser) -> Design:
    bits, rate = int(converter.bits), count / calibration.seconds
    is_special = calibration.narrows or calibration.is_gentle
    return Design(
        family,
        calibration.sampling_words(count, bits),
        "",
        calibration.chain(count, converter),
        **steps_of(converter),
        rate_hz=rate,
        latency_s=1 / rate,
        memory_bytes=VALUE_BYTES * calibration.n_channels,
        bits_per_second=calibration.n_channels * bits * rate,
        recovery="sinc" if count < calibration.fastest else "none",
        plain=bits == PLAIN_BITS and count == calibration.own and not is_special,
    )


def _through_tree(design: Design, tree: Tree) -> Design:
    return replace(
        design,
        processing=", each electrode against a near one",
        chain=replace(design.chain, codec=partial(_against_parents, tree, design.chain.codec)),
        referencing="hierarchical",
        plain=False,
        details={"parents": [None if each == GLOBAL else int(each) for each in tree.parents]},
    )


def _against_parents(tree: Tree, converter: Codec, windows: FloatArray) -> FloatArray:
    return tree.summed(converter(tree.differences(windows)))
