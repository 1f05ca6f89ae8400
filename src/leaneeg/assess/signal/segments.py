"""A bounded sample of a recording, so that neither time nor memory grows with its length."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray, IntArray
from leaneeg.assess.signal.band import RATE_MARGIN, Band, resampled
from leaneeg.assess.signal.preprocessing import Preprocessor
from leaneeg.assess.signal.spans import Span
from leaneeg.errors import bad_file
from leaneeg.recordings.montage import known_positions

#: The share of a segment at each end that gives recovery its context, and is not scored.
CONTEXT = 1 / 6
#: No clock is so slow that a segment has fewer samples.
FEWEST_SAMPLES = 12


@dataclass(frozen=True)
class Segments:
    """Wideband segments (segments, channels, times), in microvolts.

    The earlier ones are for ``training``. The ``scored`` ones are for validation or for the test.
    ``spans`` are the scored ones'. ``positions`` is (channels, 3), NaN where unknown.
    """

    training: FloatArray
    scored: FloatArray
    is_validation: BoolArray
    spans: list[Span]
    preprocessor: Preprocessor
    positions: FloatArray

    @property
    def sfreq(self) -> float:
        """The file's rate."""
        return float(self.spans[0].source.raw.info["sfreq"])

    @property
    def seconds(self) -> float:
        """A segment's duration."""
        return self.spans[0].length / self.sfreq

    @cached_property
    def validation(self) -> FloatArray:
        """The segments that pick designs."""
        return self.scored[self.is_validation]

    @property
    def test(self) -> FloatArray:
        """The segments that give every figure."""
        return self.scored[~self.is_validation]

    @property
    def scored_count(self) -> int:
        """The samples of a segment when it is scored, which is at the band's own rate."""
        rate_hz = RATE_MARGIN * self.preprocessor.band.high_hz
        return samples_at(rate_hz, self.seconds, self.scored.shape[2])

    @cached_property
    def rms_uv(self) -> float:
        """That of the training segments in the band."""
        return float(self.in_band(self.training).std())

    def in_band(self, wideband: FloatArray, band: Band | None = None) -> FloatArray:
        """What a perfect front end would deliver of segments: the study's band, or this one."""
        return (band or self.preprocessor.band).of(wideband, self.seconds, self.scored_count)


def read_segments(
    preprocessor: Preprocessor, spans: Sequence[Span], n_training: int, top_hz: float
) -> Segments:
    """The signal up to ``top_hz`` at these spans, of which the first ``n_training`` train."""
    # The filter stays on its side of the border, so that training sees nothing that is scored.
    border, source = spans[n_training], spans[0].source
    fenced = [_on_its_side(span, border) for span in spans]
    seconds = border.length / source.raw.info["sfreq"]
    count = samples_at(2 * top_hz, seconds, border.length)
    signals = np.array([resampled(preprocessor.read(span), count) for span in fenced])
    in_band = preprocessor.band.of(signals, seconds, count)
    training, scored = in_band[:n_training], in_band[n_training:]
    if not (np.isfinite(signals).all() and training.any() and scored.any()):
        raise bad_file(source.path, "no usable signal is left in the band", "Check its channels")
    known = known_positions(source.raw)
    return Segments(
        signals[:n_training],
        signals[n_training:],
        _dealt(np.square(middle(scored), dtype=float).sum(axis=(1, 2))),
        fenced[n_training:],
        preprocessor,
        np.array([known.get(name, np.full(3, np.nan)) for name in preprocessor.names]),
    )


def samples_at(rate_hz: float, seconds: float, most: int) -> int:
    """A segment's samples at about this rate: a multiple of three, unless that passes ``most``."""
    return min(3 * round(max(FEWEST_SAMPLES, min(rate_hz * seconds, most)) / 3), most)


def middle(segments: FloatArray) -> FloatArray:
    """The samples that are scored."""
    context = round(CONTEXT * segments.shape[-1])
    return segments[..., context : segments.shape[-1] - context]


def _on_its_side(span: Span, border: Span) -> Span:
    if span.source is not border.source:
        return span
    if span.start < border.start:
        return replace(span, stop=min(span.stop, border.start))
    return replace(span, first=max(span.first, border.start))


def _dealt(energies: FloatArray) -> BoolArray:
    """Flag about half of the segments, so that both parts have nearly the same mean energy.

    Error is relative to energy, and EEG's comes in bursts. Were the parts unlike in that, a design
    that just meets a limit on one would miss it on the other.
    """
    order: IntArray = np.argsort(-energies, kind="stable")
    flags = np.zeros(len(energies), bool)
    flags[order[np.isin(np.arange(len(order)) % 4, (1, 2))]] = True
    for _ in energies:
        ours, theirs = energies[flags], energies[~flags]
        gap = ours.mean() - theirs.mean()
        swapped = np.abs(gap - np.subtract.outer(ours, theirs) * (1 / len(ours) + 1 / len(theirs)))
        if swapped.min() >= abs(gap) * (1 - 1e-9):
            break
        one, other = np.unravel_index(swapped.argmin(), swapped.shape)
        flags[[np.flatnonzero(flags)[one], np.flatnonzero(~flags)[other]]] = False, True
    return flags
