"""Signal that is given twice, under any name. A design would be tested on what had trained it."""

from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np
from scipy.spatial import KDTree

from leaneeg.arrays import FloatArray
from leaneeg.assess.signal.segments import Segments, middle
from leaneeg.assess.signal.spans import Span
from leaneeg.errors import bad_file, warn_about

#: Two spans are compared at so many samples. They are copies if these differ by less than this
#: share of the EEG's RMS, which allows for the rounding of another format.
COMPARED, COPY_SHARE = 48, 0.05


def fingerprint(volts: FloatArray) -> FloatArray:
    """Microvolts at evenly spread channels and times of (channels, times), less their offsets."""
    signals = np.nan_to_num(1e6 * volts)
    rows, times = (np.linspace(0, size - 1, COMPARED).astype(int) for size in signals.shape)
    return np.asarray(signals[rows, times] - signals.mean(axis=1)[rows])


def refuse_copies(trials: Mapping[Span, FloatArray], segments: Segments) -> None:
    """Raise if a trial has the `fingerprint` of another."""
    spans, prints = list(trials), np.reshape([*trials.values()], (-1, COMPARED))
    live = np.flatnonzero(np.linalg.norm(prints, axis=1) > 2 * (radius := _radius(segments)))
    for first, second in sorted(KDTree(prints[live]).query_pairs(radius)):
        one, other = spans[live[first]], spans[live[second]]
        if one.source is not other.source or abs(one.start - other.start) >= one.length:
            when = [f"{span.start / segments.sfreq:.1f} s" for span in (other, one)]
            cause = (
                f"its trial at {when[0]} is a copy of that at {when[1]} of {one.source.path.name}"
            )
            raise bad_file(other.source.path, cause, "Give each run once")


def warn_of_copies(parts: Sequence[Span], segments: Segments) -> None:
    """Name a run whose first unbroken part is another run's."""
    firsts = list({id(part.source): part for part in reversed(parts)}.values())[::-1]
    for one, other in combinations(firsts, 2):
        if one.length == other.length:
            names, length = segments.preprocessor.names, min(one.length, segments.spans[0].length)
            prints = [fingerprint(x.volts(names, x.start, x.start + length)) for x in (one, other)]
            if np.linalg.norm(prints[0] - prints[1]) < _radius(segments):
                copy = f"it is a copy of {one.source.path.name}"
                warn_about(other.source.path, f"{copy}, so designs are tested on what trained them")


def _radius(segments: Segments) -> float:
    usual_uv = np.median(middle(segments.in_band(segments.training)).std(axis=2))
    return float(COPY_SHARE * usual_uv * np.sqrt(COMPARED))
