"""A bounded sample of a recording, so that neither time nor memory grows with its length."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.signal import butter, sosfiltfilt

from leaneeg.arrays import BoolArray, FloatArray, IntArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.flaws import annotated_bad_spans, flaw_of, runs_of, warn_of_flaws
from leaneeg.recordings.montage import known_positions
from leaneeg.recordings.recording import Source, choose_signals

#: A stretch is the first of these lengths of which the recording has enough.
LENGTHS_S, FEWEST = (3.0, 2.0, 1.5), 4
#: The share of a stretch at each end that gives recovery its context, and is not scored.
CONTEXT = 1 / 6
#: Signal read on each side of a stretch, for the filter to settle in.
SETTLING_S = 3.0
#: As many stretches are read as hold about this many values, within the limits.
VALUE_BUDGET, AT_LEAST, AT_MOST = 3_000_000, 12, 64
#: All channels standing still for so long is a dropout.
DROPOUT_S = 0.1


@dataclass(frozen=True)
class Stretches:
    """Band-passed stretches (stretches, channels, times), in microvolts.

    The earlier half is for ``calibration``. Of the ``scored`` half, those that ``choose`` flags
    pick designs, and the others report on them. ``positions`` is (channels, 3), NaN where unknown.
    """

    calibration: FloatArray
    scored: FloatArray
    choose: BoolArray
    starts_s: FloatArray
    names: list[str]
    positions: FloatArray
    sfreq: float

    @property
    def middle(self) -> slice:
        """The samples of a stretch that are scored."""
        return _middle(self.scored.shape[2])


@dataclass(frozen=True)
class _Place:
    """A stretch's first sample, and the unbroken part of the recording that it lies in."""

    start: int
    first: int
    stop: int


def read_stretches(
    source: Source,
    band_hz: Sequence[float],
    reference: Sequence[str] = (),
    bads: Sequence[str] = (),
) -> Stretches:
    """Evenly spaced stretches, clear of breaks, BAD annotations and dropouts."""
    info, sfreq = source.raw.info.copy(), source.raw.info["sfreq"]
    places, length = _places(source)
    candidates, _ = choose_signals(info, source.path, (), bads)
    places, flaws = _live(source, places, length, candidates)
    info["bads"] += warn_of_flaws(flaws, source.path)
    names, against = choose_signals(info, source.path, reference, bads)
    rows, reference_rows = (
        [info.ch_names.index(name) for name in each] for each in (names, against)
    )

    # The filter stays on its side of the border, so that calibration sees nothing that is scored.
    half, settling = len(places) // 2, round(SETTLING_S * sfreq)
    signals = np.empty((len(places), len(names), length), np.float32)
    for index, place in enumerate(places):
        first = max(place.first, place.start - settling)
        stop = min(place.stop, place.start + length + settling)
        border = places[half].start
        first, stop = (first, min(stop, border)) if index < half else (max(first, border), stop)
        piece, lead = _without_dropouts(
            source, first, stop, place.start, length, rows + reference_rows
        )
        piece = piece[: len(rows)] - (piece[len(rows) :].mean(axis=0) if against else 0)
        signals[index] = _band_passed(1e6 * piece, band_hz, sfreq)[:, lead : lead + length]
    if not band_hz[0]:
        signals -= signals.mean(axis=2, keepdims=True)
        warn_about(source.path, "offsets are no signal, so each stretch's mean is removed")

    known = known_positions(source.raw)
    return Stretches(
        signals[:half],
        signals[half:],
        _dealt(np.square(signals[half:, :, _middle(length)], dtype=float).sum(axis=(1, 2))),
        np.array([place.start / sfreq for place in places[half:]]),
        names,
        np.array([known.get(name, np.full(3, np.nan)) for name in names]),
        sfreq,
    )


def _middle(length: int) -> slice:
    return slice(round(CONTEXT * length), length - round(CONTEXT * length))


def _places(source: Source) -> tuple[list[_Place], int]:
    """Where stretches may lie, as many as may be read, and their length."""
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
    bounds = zip(starts, firsts[parts], stops[parts], strict=True)
    return [_Place(*map(int, each)) for each in bounds], length


def _live(
    source: Source, places: list[_Place], length: int, names: list[str]
) -> tuple[list[_Place], dict[str, str]]:
    """The places with no dropout, and each channel's flaw, if it has one in half of them."""
    rows, found = [source.raw.ch_names.index(name) for name in names], {}
    for place in places:
        signals = source.volts(place.start, place.start + length)[rows]
        if not _dropouts(signals, source.raw.info["sfreq"]).any():
            found[place] = [flaw_of(signal) for signal in signals]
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


def _dropouts(signals: FloatArray, sfreq: float) -> BoolArray:
    """The samples that all channels lack, or in which all stand still."""
    lost = np.asarray(~np.isfinite(signals).any(axis=0))
    still = ((signals[:, 1:] == signals[:, :-1]) | ~np.isfinite(signals[:, 1:])).all(axis=0)
    for first, stop in runs_of(still):
        lost[first : stop + 1] |= stop - first >= max(8, DROPOUT_S * sfreq)
    return lost


def _without_dropouts(
    source: Source, first: int, stop: int, start: int, length: int, rows: list[int]
) -> tuple[FloatArray, int]:
    """A stretch with as much on each side as is sound, gaps bridged; and where it starts."""
    piece, lead = source.volts(first, stop)[rows], start - first
    lost = np.flatnonzero(_dropouts(piece, source.raw.info["sfreq"]))
    begin = min(lead, lost[lost < lead].max(initial=-1) + 1)
    piece = piece[:, begin : lost[lost >= lead + length].min(initial=piece.shape[1])]
    for signal in piece:
        if (missing := ~np.isfinite(signal)).any():
            known = np.flatnonzero(~missing)
            signal[missing] = (
                np.interp(np.flatnonzero(missing), known, signal[known]) if known.size else 0
            )
    return piece, lead - begin


def _band_passed(signals: FloatArray, band_hz: Sequence[float], sfreq: float) -> FloatArray:
    """A zero-phase Butterworth filter of fourth order. An edge at 0 or past Nyquist is left out."""
    signals = signals - signals.mean(axis=1, keepdims=True)
    edges = {"highpass": band_hz[0], "lowpass": band_hz[1] * (band_hz[1] < sfreq / 2)}
    for kind, hz in edges.items():
        if hz:
            sections = butter(4, hz, kind, fs=sfreq, output="sos")
            signals = sosfiltfilt(sections, signals, padtype="even", padlen=signals.shape[1] - 1)
    return signals


def _dealt(energies: FloatArray) -> BoolArray:
    """Flag about half of the stretches, so that both parts have nearly the same mean energy.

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
