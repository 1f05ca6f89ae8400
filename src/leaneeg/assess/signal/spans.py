"""Where a study reads its runs: clear of breaks, BAD annotations and dropouts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.flaws import annotated_bad_spans, flaw_of, runs_of
from leaneeg.recordings.recording import Source

#: A segment is the first of these lengths of which the recording has enough.
LENGTHS_S, FEWEST = (3.0, 2.0, 1.5), 4
#: As many segments are read as hold about this many values, within the limits.
VALUE_BUDGET, AT_LEAST, AT_MOST = 2_000_000, 12, 64
#: All channels standing still for so long, and for so many samples, is a dropout.
DROPOUT_S, DROPOUT_SAMPLES = 0.1, 8


@dataclass(frozen=True, eq=False)
class Span:
    """Some samples of a run, and the bounds ``first`` and ``stop`` of what may be read round them.

    ``longest_still`` is how many samples all channels may stand still for.
    """

    source: Source
    start: int
    length: int
    first: int
    stop: int
    longest_still: float

    @property
    def end(self) -> int:
        """The sample after its last."""
        return self.start + self.length

    def volts(self, names: Sequence[str], start: int, stop: int) -> FloatArray:
        """These channels of its run, from ``start`` up to ``stop``."""
        rows = {name: row for row, name in enumerate(self.source.raw.ch_names)}
        return self.source.volts(start, stop)[[rows[name] for name in names]]

    def has_dropout(self, signals: FloatArray) -> bool:
        """Whether all of these channels are at some time missing or still."""
        return bool(dropouts(signals, self.longest_still).any())


def unbroken_parts(source: Source) -> list[Span]:
    """A run, cut at its boundaries and BAD annotations."""
    parts, first, n_times = [], 0, int(source.raw.n_times)
    still = longest_still(source.raw.info["sfreq"])
    for bad_start, bad_stop in sorted([*annotated_bad_spans(source.raw), (n_times, n_times)]):
        if bad_start > first:
            parts.append(Span(source, first, bad_start - first, first, bad_start, still))
        first = max(first, bad_stop)
    return parts


def spread_spans(parts: Sequence[Span], runs: Sequence[Source]) -> list[Span]:
    """Evenly spaced segments within these parts of the runs, as many as may be read."""
    raw, lengths = runs[0].raw, np.array([part.length for part in parts], int)
    for length in (max(4, int(seconds * raw.info["sfreq"])) for seconds in LENGTHS_S):
        if (counts := lengths // length).sum() >= FEWEST:
            break
    else:
        if (n_times := sum(run.raw.n_times for run in runs)) < FEWEST * length:
            cause = f"it lasts {n_times / raw.info['sfreq']:.3g} s"
            remedy = f"Give at least {FEWEST * LENGTHS_S[-1]:g} s"
        else:
            cause = f"it lacks {FEWEST} segments of {LENGTHS_S[-1]:g} s"
            cause += " free of boundaries and BAD annotations"
            remedy = "Give the continuous recording"
        raise bad_file(runs[0].path, cause, remedy)
    most = int(np.clip(VALUE_BUDGET // (len(raw.ch_names) * length), AT_LEAST, AT_MOST))
    numbers = np.unique(np.linspace(0, counts.sum() - 1, most).round().astype(int))
    owners = np.searchsorted(np.cumsum(counts), numbers, "right")
    offsets = length * (numbers - (np.cumsum(counts) - counts)[owners])
    return [
        replace(parts[owner], start=parts[owner].start + int(offset), length=length)
        for owner, offset in zip(owners, offsets, strict=True)
    ]


def live_spans(spans: list[Span], names: list[str]) -> tuple[list[Span], dict[str, str]]:
    """The spans with no dropout, and each channel's flaw, if it has one in half of them."""
    path, found = spans[0].source.path, _flaws_by_span(spans, names)
    if not found:  # then standing still is this signal's way, as after a very coarse converter
        found = _flaws_by_span([replace(p, longest_still=p.length - 1) for p in spans], names)
        if found:
            warn_about(path, "all channels often stand still, which EEG does not")
    table = np.array([*found.values()], str).reshape(len(found), len(names))
    is_bad = 2 * (table != "").sum(axis=0) >= max(1, len(table))
    flaws = {names[index]: str(max(table[:, index])) for index in np.flatnonzero(is_bad)}
    live = [p for p, row in zip(found, table, strict=True) if "mostly NaN" not in row[~is_bad]]
    if len(live) < FEWEST - 1:
        cause = f"only {len(live)} of {len(spans)} segments are free of flat or missing signal"
        raise bad_file(path, cause, "Give a longer recording, or check its channels")
    if len(live) < len(spans):
        warn_about(path, f"left out {len(spans) - len(live)} segments with a dropout")
    return live, flaws


def sound_piece(span: Span, names: Sequence[str], padding: int = 0) -> tuple[FloatArray, int]:
    """A span with up to ``padding`` sound samples on each side, gaps bridged; and its start."""
    first, stop = max(span.first, span.start - padding), min(span.stop, span.end + padding)
    piece, lead = span.volts(names, first, stop), span.start - first
    lost = np.flatnonzero(dropouts(piece, span.longest_still))
    begin = min(lead, lost[lost < lead].max(initial=-1) + 1)
    piece = piece[:, begin : lost[lost >= lead + span.length].min(initial=piece.shape[1])]
    for signal in piece:
        missing = ~np.isfinite(signal)
        if missing.all():
            signal[:] = 0
        elif missing.any():
            known = np.flatnonzero(~missing)
            signal[missing] = np.interp(np.flatnonzero(missing), known, signal[known])
    return piece, lead - begin


def longest_still(sfreq: float) -> float:
    """The samples for which all channels may stand still before that is a dropout."""
    return max(DROPOUT_SAMPLES, DROPOUT_S * sfreq)


def dropouts(signals: FloatArray, longest: float) -> BoolArray:
    """The samples that all channels lack, or in which all stand still for too long."""
    lost = np.asarray(~np.isfinite(signals).any(axis=0))
    still = ((signals[:, 1:] == signals[:, :-1]) | ~np.isfinite(signals[:, 1:])).all(axis=0)
    for first, stop in runs_of(still):
        lost[first : stop + 1] |= stop - first >= longest
    return lost


def _flaws_by_span(spans: list[Span], names: list[str]) -> dict[Span, list[str]]:
    found = {}
    for span in spans:
        if not span.has_dropout(signals := span.volts(names, span.start, span.end)):
            # A signal that may stand still also rests at its extremes.
            ignored = "railed" if span.longest_still == span.length - 1 else None
            found[span] = ["" if flaw == ignored else flaw for flaw in map(flaw_of, signals)]
    return found
