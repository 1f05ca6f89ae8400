"""Front ends that filter, sample finely at the band's own rate, and code what they have."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.ndimage import uniform_filter1d

from leaneeg.arrays import FloatArray
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.chain import VALUE_BYTES, Chain, Design, Transmission, steps_of
from leaneeg.assess.designs.converters import slower_clocks
from leaneeg.assess.designs.grid import Grid
from leaneeg.assess.designs.rate_control import RateControl
from leaneeg.assess.requirements import Requirements
from leaneeg.coding.predictive import PredictiveCoder, mixing_axes
from leaneeg.coding.transform import BandAxes, TransformCoder
from leaneeg.frontend.quantiser import Quantiser

Coder = PredictiveCoder | TransformCoder
#: How long the predictive coder's two filters may look ahead.
LOOK_AHEAD_S = 0.06


@dataclass(frozen=True)
class EntropyCodec:
    """A converter, and a coder that takes each window as so many ``blocks``."""

    converter: Quantiser
    coder: Coder
    blocks: int
    seconds: float

    def __call__(self, windows: FloatArray) -> FloatArray:
        """What the receiver would decode."""
        return self._joined(self.coder.preview(cut(self.converter(windows), self.blocks)))

    def through_bytes(self, windows: FloatArray) -> Transmission:
        """What the receiver does decode, and the bit/s of the bytes."""
        blocks = cut(self.converter(windows), self.blocks)
        coded = self.coder.encode(blocks)
        decoded = self._joined(self.coder.decode(coded.content, blocks.shape))
        # A transform's bits belong to no instant, and leave while the next block fills.
        is_timed = isinstance(self.coder, PredictiveCoder)
        by_tick = coded.bits if is_timed else coded.bits.mean(axis=1).repeat(blocks.shape[2])
        by_tick = by_tick.reshape(len(windows), -1) + 1e-9  # silence, too, has its share of bytes
        rate_hz = windows.shape[2] / self.seconds
        rates = rate_hz * by_tick * (8 * len(coded.content) / by_tick.sum())
        by_second = uniform_filter1d(rates, max(1, round(rate_hz)), mode="constant")
        return Transmission(decoded, rates.mean(axis=1), by_second.max(axis=1))

    def _joined(self, blocks: FloatArray) -> FloatArray:
        by_window = blocks.reshape(-1, self.blocks, *blocks.shape[1:]).swapaxes(1, 2)
        return by_window.reshape(*by_window.shape[:2], -1)


@dataclass(frozen=True)
class _Recipe:
    """A coder before its step is known. ``fit`` takes the step at each frequency of a block."""

    family: str
    how: str
    count: int
    blocks: int
    fit: Callable[[FloatArray], Coder]


def cut(windows: FloatArray, blocks: int) -> FloatArray:
    """Each window as so many blocks: (windows × blocks, channels, times)."""
    parts = windows.astype(float).reshape(*windows.shape[:2], blocks, -1).swapaxes(1, 2)
    return parts.reshape(-1, *parts.shape[2:])


def predictive_coders(
    calibration: Calibration, grid: Grid, requirements: Requirements
) -> Iterator[Design]:
    """A light one and a thorough one, at the band's own rate and at slower ones."""
    control = RateControl.of(calibration, requirements)
    time_left_s = _time_left_s(calibration, requirements)
    for count in slower_clocks(calibration, grid)[:3]:
        training = calibration.training(count).astype(float)
        look_ahead = int(count / calibration.seconds * min(LOOK_AHEAD_S, time_left_s / 4))
        for group in dict.fromkeys(min(size, calibration.n_channels) for size in grid.mixed):
            fit = partial(_fit_predictive, training, mixing_axes(training, group), look_ahead)
            mixing = f", mixing {group} channels at a time" if group > 1 else ""
            recipe = _Recipe("predictive coder", f"predict each sample{mixing}", count, 1, fit)
            yield from _designs(recipe, control, grid.ladder if count == calibration.own else (1,))


def _time_left_s(calibration: Calibration, requirements: Requirements) -> float:
    return max(0, requirements.max_latency_s - calibration.filter(calibration.own).delay_s)


def _fit_predictive(
    training: FloatArray, axes: FloatArray, look_ahead: int, steps: FloatArray
) -> Coder:
    return PredictiveCoder.fit(training, float(steps.min()), axes, look_ahead)


def transform_coders(
    calibration: Calibration, grid: Grid, requirements: Requirements
) -> Iterator[Design]:
    """Blocks of a whole segment, of a part of one, and as long as the latency allows."""
    count, control = calibration.own, RateControl.of(calibration, requirements)
    time_left_s = _time_left_s(calibration, requirements)
    divisors = [n for n in range(1, count // 4 + 1) if count % n == 0]
    in_time = [n for n in divisors if calibration.seconds / n < 0.9 * time_left_s]
    for blocks in sorted({*grid.blocks, *in_time[:1]} & set(divisors)):
        training = cut(calibration.training(count), blocks)
        fit = partial(
            TransformCoder.fit, training, basis=BandAxes.fit(training, calibration.groups)
        )
        how = f"transform blocks of {calibration.seconds / blocks:.2g} s"
        yield from _designs(
            _Recipe("transform coder", how, count, blocks, fit), control, grid.ladder
        )


def _designs(recipe: _Recipe, control: RateControl, ladder: tuple[float, ...]) -> Iterator[Design]:
    calibration, is_transform = control.calibration, recipe.family == "transform coder"
    block, rate = recipe.count // recipe.blocks, recipe.count / calibration.seconds

    def calibrated(steps: FloatArray, converter: Quantiser) -> tuple[EntropyCodec, Chain]:
        codec = EntropyCodec(converter, recipe.fit(steps), recipe.blocks, calibration.seconds)
        return codec, calibration.chain(recipe.count, codec, looks_round=not is_transform)

    frequencies = np.arange(block) * rate / (2 * block)
    steps = control.search(
        lambda s: calibrated(s, control.converter(1))[1], frequencies, is_transform
    )
    for factor in ladder:
        codec, chain = calibrated(factor * steps, control.converter(min(1, factor) ** 0.7))
        coder, bits = codec.coder, int(codec.converter.bits)
        step = f"{factor * steps.max():.3g} µV" + (" or less" if np.ptp(steps) else "")
        yield Design(
            recipe.family,
            calibration.sampling_words(recipe.count, bits),
            f"; {recipe.how}; round to {step}, and range-code",
            chain,
            **steps_of(codec.converter),
            rate_hz=rate,
            latency_s=(coder.delay if isinstance(coder, PredictiveCoder) else block) / rate,
            memory_bytes=VALUE_BYTES * (coder.n_values + coder.n_working_values),
            code=codec.through_bytes,
            recovery="decoder",
            operations_per_sample=coder.operations_per_sample,
            calibration_bytes=VALUE_BYTES * coder.n_values,
        )
