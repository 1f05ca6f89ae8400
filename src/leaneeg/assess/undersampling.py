"""Front ends that skip samples, and leave the receiver to fill them in (Singh et al.)."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray, end_to_end
from leaneeg.assess.bench import Bench, Design, resampled
from leaneeg.frontend.schedules import random_mask
from leaneeg.recovery import recover
from leaneeg.recovery.gp import Posterior
from leaneeg.recovery.gp_prior import Prior, learn_prior
from leaneeg.recovery.periodic import periodic_gp, periodic_spline

REGULAR_BITS, RANDOM_BITS = (3, 4, 5, 6, 7, 8), (6, 8)
#: The ticks of a clock at twice the band's own rate, of which a channel takes one.
REGULAR_EVERY = (2, 3, 4, 6)
RANDOM_SHARES = (0.75, 0.5, 0.3)
#: With a converter's noise in the prior, this leaves the error within 1% of the converged one.
GP_TOLERANCE = 3e-4
#: A spline's value settles within about this many samples.
SPLINE_SAMPLES = 4
FILLING = {
    "gp": "fill in by a Gaussian process",
    "spline": "fill in by a spline",
    "completion": "fill in by matrix completion",
}


def regular_undersampling(bench: Bench) -> Iterator[Design]:
    """A slow clock with no steeper filter. Each channel is a tick after the one before."""
    count = min(bench.length, 2 * bench.nyquist)
    if (count := count - count % np.lcm.reduce(REGULAR_EVERY)) < 4 * max(REGULAR_EVERY):
        return
    training = resampled(bench.stretches.calibration, count)
    prior, glance = learn_prior(training, count), end_to_end(training)[:, ::7]
    for bits in REGULAR_BITS:
        noise = np.square(bench.converter(bits)(glance) - glance).mean(axis=1) + 1e-20
        for every, method in product(REGULAR_EVERY, ("gp", "spline")):
            rate = count / every / bench.seconds
            yield Design(
                "regular under-sampling",
                f"Sample at {rate:.4g} Hz with {bits} bits, channels in turn; {FILLING[method]}",
                bits,
                rate,
                partial(
                    _regular, bench, count, bits, every, prior if method == "gp" else None, noise
                ),
                bench.seconds if method == "gp" else SPLINE_SAMPLES / rate,
                recovery=method,
                has_clock=True,
            )


def random_undersampling(bench: Bench) -> Iterator[Design]:
    """Each channel takes its own random ticks of a clock at the band's own rate."""
    count, ticks_hz = bench.nyquist, bench.nyquist / bench.seconds
    for bits in RANDOM_BITS:
        # The prior is of the converter's output, so that it allows for its noise.
        prior = learn_prior(bench.converter(bits)(bench.calibration(count)), count)
        for share in RANDOM_SHARES:
            mask = random_mask((bench.n_channels, count), share, np.random.default_rng(0))
            words = (
                f"Take a random {share:.0%} of the samples at {ticks_hz:.4g} Hz with {bits} bits"
            )
            for method in ("gp", "completion") if bits == RANDOM_BITS[-1] else ("gp",):
                posterior = Posterior(prior, mask) if method == "gp" else None
                yield Design(
                    "random under-sampling",
                    f"{words}; {FILLING[method]}",
                    bits,
                    mask[0].sum() / bench.seconds,
                    partial(_random, bench, bits, mask, posterior),
                    bench.seconds,
                    recovery=method,
                    has_clock=True,
                )


def _regular(
    bench: Bench,
    count: int,
    bits: int,
    every: int,
    prior: Prior | None,
    noise: FloatArray,
    stretches: FloatArray,
) -> tuple[FloatArray, float]:
    digital = bench.converter(bits)(resampled(stretches, count))
    if prior:
        from_edge = np.minimum(np.arange(count), np.arange(count)[::-1]) / count
        fade = np.sin(np.pi / 2 * np.minimum(from_edge / 0.13, 1)) ** 2  # within the unscored ends
        filled = periodic_gp(digital * fade, every, prior, noise)
    else:
        filled = periodic_spline(digital, every)
    return resampled(filled, bench.length), bench.n_channels * bits * count / every / bench.seconds


def _random(
    bench: Bench, bits: int, mask: BoolArray, posterior: Posterior | None, stretches: FloatArray
) -> tuple[FloatArray, float]:
    digital = bench.converter(bits)(resampled(stretches, bench.nyquist))
    filled = [
        posterior.mean(x, GP_TOLERANCE) if posterior else recover(x, mask, "completion")
        for x in digital
    ]
    return resampled(np.array(filled), bench.length), bits * mask.sum() / bench.seconds
