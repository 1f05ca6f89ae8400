"""A front end as a calibrated chain, from the filtered signal to what the receiver has."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.fft import next_fast_len

from leaneeg.arrays import BoolArray, FloatArray, end_to_end
from leaneeg.assess.signal.band import Band, frequencies_of, resampled

#: A converter, its coder and the recovery: windows (windows, channels, times) to the same shape.
Codec = Callable[[FloatArray], FloatArray]
#: A codec is given about this many values at a time.
BLOCK_VALUES = 2**20
#: Whatever a front end holds is counted at this many bytes a number.
VALUE_BYTES = 4


@dataclass(frozen=True)
class Chain:
    """A clock that ticks ``count`` times in a window of so many ``seconds``, and a ``codec``.

    A codec that looks at a sample's neighbours is given ``margin`` of them on each side, whose
    output is dropped. A chain that ``narrows`` the study's band first filters to its own.
    """

    seconds: float
    count: int
    band: Band
    codec: Codec
    margin: int = 0
    narrows: bool = False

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
        return self.rebuild(decoded, n_windows * window, n_windows)[:, :length]

    def on_segments(self, segments: FloatArray) -> FloatArray:
        """The same for (segments, channels, times), each of which lasts one window."""
        return self.rebuild(self.codec(self.sample(segments)), segments.shape[2])

    def sample(self, signals: FloatArray, n_windows: int = 1) -> FloatArray:
        """The values at the clock's ticks."""
        count = n_windows * self.count
        frequencies = frequencies_of(count, n_windows * self.seconds)
        return resampled(signals, count, self.band.gains(frequencies) if self.narrows else None)

    def rebuild(self, decoded: FloatArray, length: int, n_windows: int = 1) -> FloatArray:
        """The codec's output through the receiver's filter, as ``length`` samples."""
        frequencies = frequencies_of(length, n_windows * self.seconds)
        return resampled(decoded, length, self.band.receiver_gains(frequencies))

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

    ``bits``, ``rate_hz`` and ``range_uv`` are each converter's, and ``sampling`` is their text.
    ``processing`` says what follows. A design has either fixed ``bits_per_second``, or ``code``,
    which does the codec's work through real bytes. A ``plain`` one is what an engineer would build
    with no study, and savings are measured from it.
    """

    family: str
    sampling: str
    processing: str
    chain: Chain
    bits: int
    rate_hz: float
    range_uv: float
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

    @property
    def words(self) -> str:
        """What to build."""
        return self.sampling + self.processing

    def send(self, segments: FloatArray) -> Transmission:
        """Pass (segments, channels, times) through the chain, and count the bits."""
        if not self.code:
            rates = np.full(len(segments), self.bits_per_second)
            return Transmission(self.chain.on_segments(segments), rates, rates)
        sent = self.code(self.chain.sample(segments))
        return replace(sent, signals=self.chain.rebuild(sent.signals, segments.shape[2]))
