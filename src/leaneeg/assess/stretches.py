"""A bounded sample of a recording, so that neither time nor memory grows with its length."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.errors import bad_file
from leaneeg.recordings.filtering import band_pass
from leaneeg.recordings.flaws import annotated_bad_spans
from leaneeg.recordings.montage import known_positions
from leaneeg.recordings.recording import Source, keep_signals

STRETCH_S = 3.0
#: The ends of a stretch give recovery its context, and are not scored.
CONTEXT_S = 0.5
#: Signal read on each side of a stretch, for the filter to settle in.
SETTLING_S = 3.0
#: Each half gives as many stretches as hold about this many values, within the limits below.
VALUE_BUDGET = 1_000_000
FEWEST, MOST = 3, 20


@dataclass(frozen=True)
class Stretches:
    """Band-passed stretches (stretches, channels, times) in volts, from each half of a recording.

    ``positions`` is (channels, 3), and NaN where unknown.
    """

    calibration: FloatArray
    scored: FloatArray
    names: list[str]
    positions: FloatArray
    sfreq: float

    @property
    def middle(self) -> slice:
        """The samples of a stretch that are scored."""
        context = round(CONTEXT_S * self.sfreq)
        return slice(context, self.scored.shape[2] - context)


def read_stretches(
    source: Source,
    band_hz: Sequence[float],
    multiple_of: int,
    reference: Sequence[str] = (),
    bads: Sequence[str] = (),
) -> Stretches:
    """Evenly spaced stretches: from the first half to calibrate, and from the second to score."""
    raw, sfreq = source.raw, source.raw.info["sfreq"]
    length, half = multiple_of * int(STRETCH_S * sfreq / multiple_of), raw.n_times // 2
    if half < length:
        cause = f"it lasts {raw.n_times / sfreq:.3g} s"
        raise bad_file(
            source.path,
            cause,
            f"Give at least {2 * STRETCH_S:g} s, half to calibrate and half to score",
        )
    count = int(np.clip(VALUE_BUDGET // (len(raw.ch_names) * length), FEWEST, MOST))
    settling = round(SETTLING_S * sfreq)

    halves = []
    for first in (0, half):
        pieces = []
        for start in _clean_starts(source, first, first + half, length, count):
            # The filter stays within the half, so that calibration sees nothing that is scored.
            lead = max(first, start - settling)
            piece = source.load(lead, min(first + half, start + length + settling))
            band_pass(
                keep_signals(piece, source.path, reference, bads), band_hz, order=4, causal=False
            )
            signals = piece.get_data(start=start - lead, stop=start - lead + length).copy()
            pieces.append(dict(zip(piece.ch_names, signals, strict=True)))
        halves.append(pieces)

    names = [name for name in raw.ch_names if all(name in p for pieces in halves for p in pieces)]
    if not names:
        raise bad_file(source.path, "no EEG channel is good throughout", "Cut out the bad stretch")
    calibration, scored = (
        np.array([[p[name] for name in names] for p in pieces]) for pieces in halves
    )
    known = known_positions(raw)
    positions = np.array([known.get(name, np.full(3, np.nan)) for name in names])
    return Stretches(calibration, scored, names, positions, sfreq)


def _clean_starts(source: Source, first: int, stop: int, length: int, count: int) -> IntArray:
    starts = np.linspace(first, stop - length, (stop - first) // length).astype(int)
    for bad_start, bad_stop in annotated_bad_spans(source.raw):
        starts = starts[(starts + length <= bad_start) | (starts >= bad_stop)]
    if not starts.size:
        cause = f"half of it has no {STRETCH_S:g} s free of boundaries and BAD annotations"
        raise bad_file(source.path, cause, "Give the continuous recording")
    return starts[np.unique(np.linspace(0, len(starts) - 1, count).round().astype(int))]
