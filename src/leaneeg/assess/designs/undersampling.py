"""Front ends that skip samples, and leave the receiver to fill them in (Singh et al.)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray, IntArray, end_to_end
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.chain import VALUE_BYTES, Chain, Codec, Design, steps_of
from leaneeg.assess.designs.grid import Grid
from leaneeg.frontend.quantiser import Quantiser
from leaneeg.frontend.schedules import random_mask
from leaneeg.recovery import recover
from leaneeg.recovery.gp import Posterior
from leaneeg.recovery.gp_prior import Prior, learn_prior
from leaneeg.recovery.periodic import periodic_gp, periodic_spline

#: A staggered clock's window holds a multiple of so many ticks, which each period divides.
STAGGER = 12
#: With a converter's noise in the prior, this leaves the error within 1% of the converged one.
GP_TOLERANCE = 3e-4
#: A spline's value settles within about this many samples.
SPLINE_SAMPLES = 4
FILLING = {
    "gp": "fill in by a Gaussian process",
    "spline": "fill in by a spline",
    "completion": "fill in by matrix completion",
}


def regular_undersampling(calibration: Calibration, grid: Grid) -> Iterator[Design]:
    """A slow clock with no steeper filter. Each channel is a tick after the one before."""
    count = min(calibration.fastest, 2 * calibration.own) // STAGGER * STAGGER
    if count < 2 * STAGGER:
        return
    training, groups = calibration.training(count), calibration.groups
    priors = [learn_prior(training[:, group], count) for group in groups]
    thinned = end_to_end(training)[:, ::7]
    for bits in grid.regular_bits:
        converter = calibration.converter(bits)
        noise = np.square(converter(thinned) - thinned).mean(axis=1, dtype=float) + 1e-20
        for every, method in product(grid.regular_every, ("gp", "spline")):
            fills: list[Codec] = [
                partial(_regular_gp, every, prior, noise[group])
                if method == "gp"
                else partial(periodic_spline, every=every)
                for group, prior in zip(groups, priors, strict=True)
            ]
            chain = calibration.chain(count, partial(_fill, converter, groups, fills), True)
            rate = chain.rate_hz / every
            how = f"sample at {rate:.4g} Hz with {bits} bits, channels in turn"
            design = _design(calibration, "regular", how, method, chain, converter, rate)
            yield design if method == "gp" else replace(design, latency_s=SPLINE_SAMPLES / rate)


def random_undersampling(calibration: Calibration, grid: Grid) -> Iterator[Design]:
    """Each channel takes its own random ticks of a clock at the band's own rate."""
    count, groups = calibration.own, calibration.groups
    for bits in grid.random_bits:
        converter = calibration.converter(bits)
        bare = calibration.chain(count, converter, looks_round=True)
        # The prior is of the converter's output, so that it allows for its noise.
        digital = converter(calibration.training(count))
        priors = [learn_prior(digital[:, group], count) for group in groups]
        methods = ("gp", "completion") if bits == grid.random_bits[-1] else ("gp",)
        for share, method in product(grid.random_shares, methods):
            # The schedule repeats from one window to the next, so they agree where they overlap.
            period = (calibration.n_channels, count - 2 * bare.margin)
            schedule = random_mask(period, share, np.random.default_rng(0))
            mask = schedule.take(np.arange(count), axis=1, mode="wrap")
            fills: list[Codec] = [
                partial(_random_gp, Posterior(prior, mask[group]))
                if method == "gp"
                else partial(_completion, mask[group])
                for group, prior in zip(groups, priors, strict=True)
            ]
            chain = replace(bare, codec=partial(_fill, converter, groups, fills))
            how = f"take a random {share:.0%} of the samples at {chain.rate_hz:.4g} Hz"
            how, rate = f"{how} with {bits} bits", float(schedule.mean()) * chain.rate_hz
            design = _design(calibration, "random", how, method, chain, converter, rate)
            yield replace(design, details={**design.details, "schedule": schedule})


def _design(
    calibration: Calibration,
    clock: str,
    how: str,
    method: str,
    chain: Chain,
    converter: Quantiser,
    rate_hz: float,
) -> Design:
    return Design(
        f"{clock} under-sampling",
        f"{calibration.band_words(chain.count)}, and {how}",
        f"; {FILLING[method]}",
        chain,
        **steps_of(converter),
        rate_hz=rate_hz,
        latency_s=chain.seconds,
        memory_bytes=VALUE_BYTES * calibration.n_channels,
        bits_per_second=calibration.n_channels * int(converter.bits) * rate_hz,
        recovery=method,
        has_clock=True,
        details={"clock_hz": chain.rate_hz},
    )


def _fill(
    converter: Quantiser, groups: Sequence[IntArray], fills: Sequence[Codec], windows: FloatArray
) -> FloatArray:
    digital = converter(windows).astype(float)
    for group, fill in zip(groups, fills, strict=True):
        digital[:, group] = fill(digital[:, group])
    return digital


def _regular_gp(every: int, prior: Prior, noise: FloatArray, windows: FloatArray) -> FloatArray:
    ticks = np.arange(windows.shape[2])
    from_edge = np.minimum(ticks, ticks[::-1]) / len(ticks)
    fade = np.sin(np.pi / 2 * np.minimum(from_edge / 0.13, 1)) ** 2  # within the margins
    return periodic_gp(windows * fade, every, prior, noise)


def _random_gp(posterior: Posterior, windows: FloatArray) -> FloatArray:
    return np.array([posterior.mean(window, GP_TOLERANCE) for window in windows])


def _completion(mask: BoolArray, windows: FloatArray) -> FloatArray:
    return np.array([recover(window, mask, "completion") for window in windows])
