"""Front ends that filter, sample finely at the band's own rate, and code what they have."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.assess.bench import BANDS_HZ, Bench, Design, resampled
from leaneeg.assess.brief import Brief
from leaneeg.assess.converters import sampling_words, slower_clocks
from leaneeg.coding.predictive import PredictiveCoder
from leaneeg.coding.transform import BandAxes, TransformCoder
from leaneeg.frontend.quantiser import Quantiser

Coder = PredictiveCoder | TransformCoder
#: A step is sought that gives this share of the limit, so that fresh signal is likely to meet it.
AIM, CLOSE, ROUNDS = 0.98, 0.006, 8
#: Other steps, as multiples of that one, which show the trade.
LADDER = (0.25, 0.5, 0.8, 0.94, 1.07, 1.25, 2, 4)
#: The converter is the coarsest of these whose own error is at most this share of the limit.
CONVERTER_BITS, CONVERTER_SHARE = (6, 8, 10, 12, 14, 16), 1 / 8
#: How many channels the predictive coder may mix, and how long its two filters may look ahead.
GROUPS, REACH_S = (8, 64), 0.06
#: The range coder holds back this many bits.
HELD_BITS = 64


@dataclass(frozen=True)
class Chain:
    """A converter's clock, the blocks that a stretch is cut in, and how to calibrate for a step."""

    bench: Bench
    count: int
    blocks: int
    fit: Callable[[FloatArray], Coder]
    converter_for: Callable[[float], Quantiser]

    def through(
        self, stretches: FloatArray, converter: Quantiser, code: Callable[[FloatArray], FloatArray]
    ) -> FloatArray:
        """The stretches at the file's rate, after ``code`` has had their blocks."""
        decoded = code(cut(converter(resampled(stretches, self.count)), self.blocks))
        joined = decoded.reshape(len(stretches), self.blocks, decoded.shape[1], -1).swapaxes(1, 2)
        return resampled(joined.reshape(*stretches.shape[:2], self.count), self.bench.length)


def cut(stretches: FloatArray, blocks: int) -> FloatArray:
    """Each stretch as so many blocks: (stretches × blocks, channels, times)."""
    parts = stretches.astype(float).reshape(*stretches.shape[:2], blocks, -1).swapaxes(1, 2)
    return parts.reshape(-1, *parts.shape[2:])


def predictive_coders(bench: Bench, brief: Brief) -> Iterator[Design]:
    """A light one and a thorough one, at the band's own rate and at slower ones."""
    converter_for = _converter_chooser(bench, brief)
    groups = dict.fromkeys(min(group, bench.n_channels) for group in GROUPS)
    for count in slower_clocks(bench)[:3]:
        rate, training = count / bench.seconds, bench.calibration(count).astype(float)
        reach = max(0, int(rate * min(REACH_S, brief.max_latency_s / 4)))
        for group in groups:
            fit = partial(_fit_predictive, training, group, reach)
            mixing = f", mixing {group} channels at a time" if group > 1 else ""
            chain, how = Chain(bench, count, 1, fit, converter_for), f"predict each sample{mixing}"
            yield from _designs(chain, brief, "predictive coder", how, count == bench.nyquist)


def _fit_predictive(training: FloatArray, group: int, reach: int, steps: FloatArray) -> Coder:
    return PredictiveCoder.fit(training, float(steps.min()), group, reach)


def transform_coders(bench: Bench, brief: Brief) -> Iterator[Design]:
    """Blocks of a whole stretch, of a third of one, and as long as the latency allows."""
    count, converter_for = bench.nyquist, _converter_chooser(bench, brief)
    divisors = [n for n in range(1, count // 4 + 1) if count % n == 0]
    in_time = [n for n in divisors if bench.seconds / n < 0.9 * brief.max_latency_s]
    for blocks in sorted({1, 3, *in_time[:1]} & set(divisors)):
        training = cut(bench.calibration(count), blocks)
        fit = partial(TransformCoder.fit, training, basis=BandAxes.fit(training))
        how = f"transform blocks of {bench.seconds / blocks:.2g} s"
        chain = Chain(bench, count, blocks, fit, converter_for)
        yield from _designs(chain, brief, "transform coder", how, True)


def _designs(chain: Chain, brief: Brief, family: str, how: str, ladder: bool) -> Iterator[Design]:
    bench, rate = chain.bench, chain.count / chain.bench.seconds
    steps = _search(chain, brief, shaped=family == "transform coder")
    for factor in (1, *LADDER) if ladder else (1,):
        coder = chain.fit(factor * steps)
        converter = chain.converter_for(min(1, factor) ** 0.7)
        delay = coder.delay if isinstance(coder, PredictiveCoder) else chain.count / chain.blocks
        step = f"{factor * steps.max():.3g} µV" + (" or less" if np.ptp(steps) else "")
        yield Design(
            family,
            f"{sampling_words(bench, chain.count, int(converter.bits))}; {how}; round to {step}, "
            "and range-code",
            int(converter.bits),
            rate,
            partial(_run, chain, converter, coder),
            delay / rate,
            recovery="decoder",
            operations_per_sample=coder.operations_per_sample,
            calibration_values=coder.n_values,
        )


def _run(
    chain: Chain, converter: Quantiser, coder: Coder, stretches: FloatArray
) -> tuple[FloatArray, float]:
    sent = bytearray()

    def code(blocks: FloatArray) -> FloatArray:
        sent.extend(coder.encode(blocks))
        return coder.decode(bytes(sent), blocks.shape)

    recovered = chain.through(stretches, converter, code)
    return recovered, 8 * len(sent) / (len(stretches) * chain.bench.seconds)


def _excesses(bench: Bench, brief: Brief, recovered: FloatArray) -> dict[str, float]:
    """Each error on the choosing stretches, over its limit."""
    return {
        name: error / max(brief.max_error if name == "all" else brief.max_band_error, 1e-6)
        for name, error in bench.errors(bench.choosing, recovered).items()
    }


def _converter_chooser(bench: Bench, brief: Brief) -> Callable[[float], Quantiser]:
    """From a design's share of the limit, to the coarsest converter that will do for it."""
    converters = [bench.converter(bits) for bits in CONVERTER_BITS]
    excess = [max(_excesses(bench, brief, each(bench.choosing)).values()) for each in converters]

    def converter_for(share: float) -> Quantiser:
        # Past the point where only clipping is left, more bits gain nothing.
        enough = max(CONVERTER_SHARE * share, 1.05 * min(excess))
        return next(each for each, own in zip(converters, excess, strict=True) if not own > enough)

    return converter_for


def _search(chain: Chain, brief: Brief, shaped: bool) -> FloatArray:
    """The largest step at each frequency that meets the limits on the choosing stretches.

    Only a ``shaped`` coder can give a band a finer step than the rest.
    """
    bench, converter = chain.bench, chain.converter_for(1)
    frequencies = np.arange(chain.count // chain.blocks) * chain.blocks / (2 * bench.seconds)
    size, finer = float(bench.stretches.calibration.std()), dict.fromkeys(bench.bands, 1.0)
    step, tried = 3 * size * float(np.clip(brief.max_error, 1e-4, 1)), []
    for _ in range(ROUNDS):
        steps = np.full(len(frequencies), step)
        for name, share in finer.items():
            low, high = BANDS_HZ[name]
            near = (frequencies > low - frequencies[1]) & (frequencies < high + frequencies[1])
            steps[near] = np.minimum(steps[near], share * step)
        excesses = _excesses(
            bench, brief, chain.through(bench.choosing, converter, chain.fit(steps).preview)
        )
        worst = max(excesses.values())
        tried.append((worst, steps))
        whole = excesses["all"] if shaped else worst
        if abs(worst / AIM - 1) < CLOSE and whole > AIM - 0.03:
            return steps
        # An error grows as about the 0.7th power of its step.
        change = float(np.clip((AIM / max(whole, 1e-9)) ** 1.35, 1 / 8, 8))
        step = float(np.clip(step * change, 1e-5 * size, 100 * size))
        for name in finer if shaped else ():
            own = np.clip((AIM / max(excesses[name], 1e-9)) ** 1.2, 1 / 3, 1e6)
            finer[name] = float(np.clip(finer[name] * own / change, 1e-3, 1))
    # The limit was not hit closely. Take the loosest step within it, or else the best.
    within = [(worst, steps) for worst, steps in tried if worst <= AIM + CLOSE]
    least = min(worst for worst, _ in tried)
    if within:
        return max(within, key=lambda each: float(np.log(each[1]).mean()))[1]
    return next(steps for worst, steps in tried if not worst > 1.05 * least)
