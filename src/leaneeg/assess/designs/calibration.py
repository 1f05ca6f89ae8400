"""What designs are fitted to: the training segments, in the band that those designs keep."""

from functools import cache, cached_property

import numpy as np

from leaneeg.arrays import FloatArray, IntArray, end_to_end
from leaneeg.assess.designs.chain import Chain, Codec
from leaneeg.assess.signal.band import RATE_MARGIN, Band, frequencies_of, resampled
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

    ``band`` is the study's or a narrower one. The fastest clock is the file's, unless the parts
    have a rate of their own. No converter has more than ``most_bits``.
    """

    def __init__(
        self,
        segments: Segments,
        band: Band | None = None,
        fastest_hz: float | None = None,
        most_bits: int = MOST_BITS,
    ) -> None:
        self.segments, self.seconds = segments, segments.seconds
        self.band, self.narrows = band or segments.preprocessor.band, band is not None
        self.n_channels, self.most_bits = (
            len(segments.preprocessor.names),
            min(most_bits, MOST_BITS),
        )
        self.fastest = round(self.seconds * (fastest_hz or segments.sfreq))
        #: The samples of a segment at the band's own rate.
        self.own = self.samples_at(min(RATE_MARGIN * self.band.high_hz, segments.sfreq))
        self.training = cache(lambda count: self._in_band(segments.training, count))
        self.converter = cache(lambda bits: fit_converter(self.training(self.own), bits))

    @cached_property
    def groups(self) -> list[IntArray]:
        """Groups of neighbours. They are told by their signals, so no positions are needed."""
        changes = end_to_end(np.diff(self.segments.training)).astype(float)
        return [np.sort(own) for own in alike_groups(changes @ changes.T, GROUP_CHANNELS)]

    @cached_property
    def validation(self) -> ErrorMetrics:
        """The segments on which a step is sought, in this band."""
        segments = self.segments.validation
        in_band = self._in_band(segments, segments.shape[2])
        return ErrorMetrics(in_band, self.seconds, self.band, self.groups)

    def samples_at(self, rate_hz: float) -> int:
        """A segment's samples at about this rate, and no faster than the fastest clock."""
        return samples_at(rate_hz, self.seconds, self.fastest)

    def chain(self, count: int, codec: Codec, looks_round: bool = False) -> Chain:
        """A chain in this band. Margins come in sixes, which keeps a staggered clock in step."""
        margin = min(6 * round(CONTEXT * count / 6), count // 3) if looks_round else 0
        return Chain(self.seconds, count, self.band, codec, margin, self.narrows)

    def sampling_words(self, count: int, bits: int) -> str:
        """Such as "Keep 0.5 to 45 Hz, and sample at 100 Hz with 8 bits"."""
        rate = count / self.seconds
        return f"{self.band_words(count)}, and sample at {rate:.4g} Hz with {bit_words(bits)}"

    def band_words(self, count: int) -> str:
        """What the filter keeps before a clock of this count."""
        high_hz = min(self.band.high_hz, count / self.seconds / 2, self.segments.sfreq / 2)
        return f"Keep {self.band.low_hz:g} to {high_hz:.3g} Hz"

    def _in_band(self, segments: FloatArray, count: int) -> FloatArray:
        gains = self.band.gains(frequencies_of(count, self.seconds)) if self.narrows else None
        return resampled(segments, count, gains)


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
