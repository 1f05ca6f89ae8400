"""A front end as a calibrated chain, from the wideband signal to what the receiver has."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.fft import next_fast_len

from leaneeg.arrays import BoolArray, FloatArray, end_to_end
from leaneeg.assess.designs.filters import Filter
from leaneeg.assess.signal.band import frequencies_of, resampled
from leaneeg.frontend.power import PowerModel
from leaneeg.frontend.quantiser import Quantiser

#: A converter, its coder and the recovery: windows (windows, channels, times) to the same shape.
Codec = Callable[[FloatArray], FloatArray]
#: A codec is given about this many values at a time.
BLOCK_VALUES = 2**20
#: Whatever a front end holds is counted at this many bytes a number.
VALUE_BYTES = 4
#: A given converter is simulated at no more than so many times the rate of the wideband signal.
MOST_OVERSAMPLING = 4
POWER_PARTS = ("amplifier", "converter", "arithmetic", "radio")


class Converter(NamedTuple):
    """A given part, ahead of the firmware. Its ``step_uv`` is 0 if its range can be chosen."""

    rate_hz: float
    bits: int
    step_uv: float = 0

    def __call__(self, signals: FloatArray, seconds: float) -> FloatArray:
        """Its output for (..., times). At a capped rate, a finer step gives the band its noise."""
        if not self.step_uv:
            return signals
        count = round(self.rate_hz * seconds)
        simulated = min(count, MOST_OVERSAMPLING * signals.shape[-1])
        step_uv = np.float32(self.step_uv * np.sqrt(simulated / count))
        full_scale_uv = self.step_uv * 2 ** (self.bits - 1)
        converted = np.round(resampled(signals, simulated) / step_uv) * step_uv
        return converted.clip(-full_scale_uv, full_scale_uv)


@dataclass(frozen=True)
class Chain:
    """A ``filter``, a clock of ``count`` ticks in a window of so many ``seconds``, and a ``codec``.

    On real parts, a ``converter`` comes first. A codec that looks at a sample's neighbours is given
    ``margin`` of them on each side, whose output is dropped. The receiver keeps the filter's band.
    """

    seconds: float
    count: int
    filter: Filter
    codec: Codec
    margin: int = 0
    converter: Converter | None = None

    @property
    def rate_hz(self) -> float:
        """The clock's rate."""
        return self.count / self.seconds

    def __call__(self, signals: FloatArray, sfreq: float) -> FloatArray:
        """What the receiver has of a signal (channels, times) of any length, at the same rate.

        The clock and the filters run over the whole of it, so the codec's blocks leave no seam.
        """
        length, window = signals.shape[1], round(self.seconds * sfreq)
        n_windows = next_fast_len(-(-length // window), real=True)
        whole = np.pad(signals, ((0, 0), (0, n_windows * window - length)), "symmetric")
        decoded = self._in_blocks(self.sample(whole, n_windows))
        return self.filter.band.of(decoded, n_windows * self.seconds, whole.shape[1])[:, :length]

    def on_segments(self, segments: FloatArray, length: int) -> FloatArray:
        """The same for (segments, channels, times) of one window each, as ``length`` samples."""
        return self.filter.band.of(self.codec(self.sample(segments)), self.seconds, length)

    def sample(self, signals: FloatArray, n_windows: int = 1) -> FloatArray:
        """The filtered values at the clock's ticks, with whatever aliases there."""
        seconds = n_windows * self.seconds
        signals = self.converter(signals, seconds) if self.converter else signals
        gains = self.filter.gains(frequencies_of(signals.shape[-1], seconds))
        return resampled(signals, n_windows * self.count, gains)

    def _in_blocks(self, sampled: FloatArray) -> FloatArray:
        total, hop = sampled.shape[1], self.count - 2 * self.margin
        padded = np.pad(sampled, ((0, 0), (self.margin, self.margin + -total % hop)), "symmetric")
        windows = sliding_window_view(padded, self.count, axis=1)[:, ::hop].swapaxes(0, 1)
        blocks = np.array_split(windows, min(len(windows), -(-windows.size // BLOCK_VALUES)))
        kept = (self.codec(block)[..., self.margin : self.margin + hop] for block in blocks)
        return np.hstack([end_to_end(each).astype(np.float32) for each in kept])[:, :total]


@dataclass(frozen=True)
class Transmission:
    """What arrives of some segments, and each one's bit/s: on average, and in its worst second."""

    signals: FloatArray
    rates: FloatArray
    peak_rates: FloatArray

    def of(self, flags: BoolArray) -> "Transmission":
        """The same, of the flagged segments alone. They share no state with the others."""
        return Transmission(self.signals[flags], self.rates[flags], self.peak_rates[flags])

    @property
    def bits_per_second(self) -> float:
        """On average."""
        return float(self.rates.mean())

    @property
    def peak_bits_per_second(self) -> float:
        """In the worst second."""
        return max(float(self.peak_rates.max()), self.bits_per_second)


@dataclass(frozen=True)
class Design:
    """A chain, and what it takes to build.

    ``bits`` and ``rate_hz`` are those at which a channel is passed on, and ``sampling`` is their
    text. ``step_uv`` and ``range_uv`` have each channel's. ``processing`` says what follows, and
    ``details`` has its numbers. A design has either fixed ``bits_per_second``, or ``code``, which
    does the codec's work through real bytes. ``latency_s`` leaves out the filter. A ``plain`` one
    is what an engineer would build with no study.
    """

    family: str
    sampling: str
    processing: str
    chain: Chain
    bits: int
    rate_hz: float
    step_uv: FloatArray
    range_uv: FloatArray
    latency_s: float
    memory_bytes: int
    bits_per_second: float = 0
    code: Callable[[FloatArray], Transmission] | None = None
    referencing: str = "global"
    recovery: str = "none"
    operations_per_sample: float = 0
    calibration_bytes: int = 0
    has_clock: bool = False
    plain: bool = False
    details: Mapping[str, Any] = field(default_factory=dict)
    #: The given part that converts, if it has another rate or word length than is passed on.
    part: Converter | None = None

    @property
    def words(self) -> str:
        """What to build."""
        return self.sampling + self.processing

    @property
    def converter(self) -> Converter:
        """The rate and word length of the conversions."""
        return self.part or Converter(self.rate_hz, self.bits)

    def send(self, segments: FloatArray, length: int) -> Transmission:
        """Pass (segments, channels, times) through the chain, and count the bits."""
        if not self.code:
            rates = np.full(len(segments), self.bits_per_second)
            return Transmission(self.chain.on_segments(segments, length), rates, rates)
        sent = self.code(self.chain.sample(segments))
        received = self.chain.filter.band.of(sent.signals, self.chain.seconds, length)
        return replace(sent, signals=received)

    def power_w(self, model: PowerModel, bits_per_second: float) -> dict[str, float]:
        """What all channels draw, part by part. An under-sampling clock counts as converter."""
        n_channels, (rate_hz, bits, _) = len(self.step_uv), self.converter
        sent_bits = bits_per_second / (n_channels * rate_hz)
        parts = model.parts(rate_hz, bits, 1, sent_bits, self.operations_per_sample)
        parts["converter"] += self.has_clock * model.clock_w
        return {name: n_channels * parts[name] for name in POWER_PARTS}


def steps_of(quantiser: Quantiser) -> dict[str, Any]:
    """The fields of a design that its quantiser settles."""
    range_uv, bits = quantiser.high.ravel().astype(float), int(quantiser.bits)
    return {"bits": bits, "range_uv": range_uv, "step_uv": 2 * range_uv / 2**bits}
