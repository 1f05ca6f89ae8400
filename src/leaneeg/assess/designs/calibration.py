"""What designs are fitted to: the training segments, through the filter of those designs."""

from dataclasses import replace
from functools import cache, cached_property

import numpy as np

from leaneeg.arrays import FloatArray, IntArray, end_to_end
from leaneeg.assess.designs.chain import Chain, Codec, Converter
from leaneeg.assess.designs.filters import LEAST_DB, Filter, design_filter
from leaneeg.assess.hardware import Hardware
from leaneeg.assess.signal.band import RATE_MARGIN, Band
from leaneeg.assess.signal.error_metrics import ErrorMetrics
from leaneeg.assess.signal.segments import CONTEXT, Segments, samples_at
from leaneeg.coding.rotation import alike_groups
from leaneeg.frontend.quantiser import Quantiser, least_error_quantiser

#: No range is set from more samples.
RANGE_SAMPLES = 5000
#: Whatever is cubic in the channels works on groups of at most so many.
GROUP_CHANNELS = 64
#: A converter of so many bits loses nothing that a study could measure.
MOST_BITS = 16


class Calibration:
    """Clocks are given by their ``count`` of samples in a segment.

    ``band`` is the study's or a narrower one. The fastest clock is the file's, or the slowest of a
    given converter's that holds the study's band. A clock of ``gentle_count`` stands for the
    band's own rate, and its filter has all the room up to it.
    """

    def __init__(
        self,
        segments: Segments,
        hardware: Hardware | None = None,
        stop_db: float = LEAST_DB,
        band: Band | None = None,
        gentle_count: int = 0,
    ) -> None:
        self.segments, self.seconds, self.stop_db = segments, segments.seconds, stop_db
        self.hardware = hardware = hardware or Hardware()
        self.band, self.narrows = band or segments.preprocessor.band, band is not None
        self.n_channels, self.is_gentle = len(segments.preprocessor.names), bool(gentle_count)
        self.most_bits = min(max(hardware.bits, default=MOST_BITS), MOST_BITS)
        fastest_hz = hardware.rate_holding(segments) if hardware.rates_hz else segments.sfreq
        self.fastest = round(self.seconds * fastest_hz)
        #: The samples of a segment at the band's own rate.
        self.own = gentle_count or self.samples_at(RATE_MARGIN * self._top_hz)
        self.filter = cache(self._filter)
        self.training = cache(lambda count: self.chain(count, np.asarray).sample(segments.training))
        self.converter = cache(lambda bits: fit_converter(self.training(self.own), bits))

    def narrowed(self, band: Band) -> "Calibration":
        """The same for a narrower band."""
        return Calibration(self.segments, self.hardware, self.stop_db, band)

    def gentler(self, count: int) -> "Calibration":
        """The same with a faster clock, and a gentler filter that delays less."""
        band = self.band if self.narrows else None
        return Calibration(self.segments, self.hardware, self.stop_db, band, count)

    @property
    def least_latency_s(self) -> float:
        """That of the filter and of one sample, at the band's own rate."""
        return self.filter(self.own).delay_s + self.seconds / self.own

    @cached_property
    def groups(self) -> list[IntArray]:
        """Groups of neighbours. They are told by their signals, so no positions are needed."""
        changes = end_to_end(np.diff(self.segments.in_band(self.segments.training))).astype(float)
        return [np.sort(own) for own in alike_groups(changes @ changes.T, GROUP_CHANNELS)]

    @cached_property
    def validation(self) -> ErrorMetrics:
        """The segments on which a step is sought, in this band."""
        return self.metrics(self.segments.validation)

    def metrics(self, wideband: FloatArray) -> ErrorMetrics:
        """The errors against what these segments have in this band."""
        original = self.segments.in_band(wideband, self.band)
        return ErrorMetrics(original, self.seconds, self.band, self.groups)

    def samples_at(self, rate_hz: float) -> int:
        """A segment's samples at about this rate, and no faster than the fastest clock."""
        return samples_at(rate_hz, self.seconds, self.fastest)

    def chain(self, count: int, codec: Codec, looks_round: bool = False) -> Chain:
        """A chain in this band. Margins come in sixes, which keeps a staggered clock in step."""
        margin = min(6 * round(CONTEXT * count / 6), count // 3) if looks_round else 0
        converter = None
        if step_uv := self.hardware.step_uv:
            converter = Converter(self._converted_hz(count), max(self.hardware.bits), step_uv)
        return Chain(self.seconds, count, self.filter(count), codec, margin, converter)

    def sampling_words(self, count: int, bits: int) -> str:
        """Such as "Keep 0.5 to 45 Hz, and sample at 100 Hz with 8 bits"."""
        rate = count / self.seconds
        return f"{self.band_words(count)}, and sample at {rate:.4g} Hz with {bit_words(bits)}"

    def band_words(self, count: int) -> str:
        """What the filter keeps before a clock of this count."""
        filter_ = self.filter(count)
        high_hz = min(filter_.band.high_hz, self._top_hz, count / self.seconds / 2)
        gentle = " with a gentle filter" if len(filter_.taps) > 1 else " with no low-pass filter"
        return f"Keep {self.band.low_hz:g} to {high_hz:.3g} Hz{gentle * self.is_gentle}"

    @property
    def _top_hz(self) -> float:
        return min(self.band.high_hz, self.segments.sfreq / 2)

    def _converted_hz(self, count: int) -> float:
        rate_hz = count / self.seconds
        return self.hardware.rate_for(rate_hz) or rate_hz

    def _filter(self, count: int) -> Filter:
        """It stops where a frequency would alias into the band. A slow clock gives up the top."""
        rate_hz, band = min(count, self.own) / self.seconds, self.band
        if count < self.own:
            band = replace(band, high_hz=min(self._top_hz, rate_hz / RATE_MARGIN))
        sfreq = self._converted_hz(count) if self.hardware.rates_hz else self.segments.sfreq
        edges_hz = (high_hz := min(band.high_hz, self._top_hz)), rate_hz - high_hz
        return design_filter(self.segments, band, edges_hz, sfreq, self.stop_db, self.is_gentle)


def fit_converter(training: FloatArray, bits: int) -> Quantiser:
    """Each channel's range, from an even sample of the training segments and their peak."""
    signals = end_to_end(training)
    peaks = np.abs(signals).max(axis=1, keepdims=True)
    sample = signals[:, :: -(-signals.shape[1] // RANGE_SAMPLES)]
    fitted = least_error_quantiser(np.hstack([sample, peaks]), bits)
    return Quantiser(fitted.low.astype(np.float32), fitted.high.astype(np.float32), bits)


def bit_words(bits: int) -> str:
    """Such as "1 bit" and "8 bits"."""
    return f"{bits} bit{'s' * (bits > 1)}"
