"""Where a study's stretches lie: clear of breaks, BAD annotations and dropouts."""

from dataclasses import dataclass, replace

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.flaws import annotated_bad_spans, flaw_of, runs_of
from leaneeg.recordings.recording import Source

#: A stretch is the first of these lengths of which the recording has enough.
LENGTHS_S, FEWEST = (3.0, 2.0, 1.5), 4
#: As many stretches are read as hold about this many values, within the limits.
VALUE_BUDGET, AT_LEAST, AT_MOST = 2_000_000, 12, 64
#: All channels standing still for so long, and for so many samples, is a dropout.
DROPOUT_S, DROPOUT_SAMPLES = 0.1, 8


@dataclass(frozen=True)
class Place:
    """A stretch's first sample and length, and the unbroken part of the recording round it.

    ``longest_still`` is how many samples all channels may stand still for.
    """

    start: int
    length: int
    first: int
    stop: int
    longest_still: float


def spread_places(source: Source) -> list[Place]:
    """Evenly spaced places, as many as may be read."""
    raw, sfreq = source.raw, source.raw.info["sfreq"]
    unbroken, first = [], 0
    for bad_start, bad_stop in sorted([*annotated_bad_spans(raw), (raw.n_times, raw.n_times)]):
        unbroken += [(first, bad_start)] if bad_start > first else []
        first = max(first, bad_stop)
    firsts, stops = np.array(unbroken, int).reshape(-1, 2).T
    for length in (max(4, int(seconds * sfreq)) for seconds in LENGTHS_S):
        if (counts := (stops - firsts) // length).sum() >= FEWEST:
            break
    else:
        if raw.n_times < FEWEST * length:
            cause = f"it lasts {raw.n_times / sfreq:.3g} s"
            remedy = f"Give at least {FEWEST * LENGTHS_S[-1]:g} s"
        else:
            cause = f"it lacks {FEWEST} stretches of {LENGTHS_S[-1]:g} s"
            cause += " free of boundaries and BAD annotations"
            remedy = "Give the continuous recording"
        raise bad_file(source.path, cause, remedy)
    most = int(np.clip(VALUE_BUDGET // (len(raw.ch_names) * length), AT_LEAST, AT_MOST))
    numbers = np.unique(np.linspace(0, counts.sum() - 1, most).round().astype(int))
    parts = np.searchsorted(np.cumsum(counts), numbers, "right")
    starts = firsts[parts] + length * (numbers - (np.cumsum(counts) - counts)[parts])
    still = max(DROPOUT_SAMPLES, DROPOUT_S * sfreq)
    bounds = zip(starts, firsts[parts], stops[parts], strict=True)
    return [Place(int(start), length, int(low), int(high), still) for start, low, high in bounds]


def live_places(
    source: Source, places: list[Place], names: list[str]
) -> tuple[list[Place], dict[str, str]]:
    """The places with no dropout, and each channel's flaw, if it has one in half of them."""
    rows = [source.raw.ch_names.index(name) for name in names]
    found = _flaws_by_place(source, places, rows)
    if not found:  # then standing still is this signal's way, as after a very coarse converter
        found = _flaws_by_place(
            source, [replace(p, longest_still=p.length - 1) for p in places], rows
        )
        if found:
            warn_about(source.path, "all channels often stand still, which EEG does not")
    table = np.array([*found.values()], str).reshape(len(found), len(names))
    is_bad = 2 * (table != "").sum(axis=0) >= max(1, len(table))
    flaws = {names[index]: str(max(table[:, index])) for index in np.flatnonzero(is_bad)}
    live = [p for p, row in zip(found, table, strict=True) if "mostly NaN" not in row[~is_bad]]
    if len(live) < FEWEST - 1:
        cause = f"only {len(live)} of {len(places)} stretches are free of flat or missing signal"
        raise bad_file(source.path, cause, "Give a longer recording, or check its channels")
    if len(live) < len(places):
        warn_about(source.path, f"left out {len(places) - len(live)} stretches with a dropout")
    return live, flaws


def sound_piece(
    source: Source, place: Place, first: int, stop: int, rows: list[int]
) -> tuple[FloatArray, int]:
    """A stretch with as much on each side as is sound, gaps bridged; and where it starts."""
    piece, lead = source.volts(first, stop)[rows], place.start - first
    lost = np.flatnonzero(_dropouts(piece, place))
    begin = min(lead, lost[lost < lead].max(initial=-1) + 1)
    piece = piece[:, begin : lost[lost >= lead + place.length].min(initial=piece.shape[1])]
    for signal in piece:
        missing = ~np.isfinite(signal)
        if missing.all():
            signal[:] = 0
        elif missing.any():
            known = np.flatnonzero(~missing)
            signal[missing] = np.interp(np.flatnonzero(missing), known, signal[known])
    return piece, lead - begin


def _flaws_by_place(source: Source, places: list[Place], rows: list[int]) -> dict[Place, list[str]]:
    found = {}
    for place in places:
        signals = source.volts(place.start, place.start + place.length)[rows]
        if not _dropouts(signals, place).any():
            # A signal that may stand still also rests at its extremes.
            ignored = "railed" if place.longest_still == place.length - 1 else None
            found[place] = ["" if flaw == ignored else flaw for flaw in map(flaw_of, signals)]
    return found


def _dropouts(signals: FloatArray, place: Place) -> BoolArray:
    """The samples that all channels lack, or in which all stand still."""
    lost = np.asarray(~np.isfinite(signals).any(axis=0))
    still = ((signals[:, 1:] == signals[:, :-1]) | ~np.isfinite(signals[:, 1:])).all(axis=0)
    for first, stop in runs_of(still):
        lost[first : stop + 1] |= stop - first >= place.longest_still
    return lost
