"""A bounded sample of a recording, so that neither time nor memory grows with its length."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.signal import butter, sosfiltfilt

from leaneeg.arrays import BoolArray, FloatArray, IntArray
from leaneeg.assess.places import live_places, sound_piece, spread_places
from leaneeg.errors import warn_about
from leaneeg.recordings.flaws import warn_of_flaws
from leaneeg.recordings.montage import known_positions
from leaneeg.recordings.recording import Source, choose_signals

#: The share of a stretch at each end that gives recovery its context, and is not scored.
CONTEXT = 1 / 6
#: Signal read on each side of a stretch, for the filter to settle in.
SETTLING_S = 3.0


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


def read_stretches(
    source: Source,
    band_hz: Sequence[float],
    reference: Sequence[str] = (),
    bads: Sequence[str] = (),
) -> Stretches:
    """Evenly spaced stretches, clear of breaks, BAD annotations and dropouts."""
    info, sfreq = source.raw.info.copy(), source.raw.info["sfreq"]
    places = spread_places(source)
    candidates, _ = choose_signals(info, source.path, (), bads)
    places, flaws = live_places(source, places, candidates)
    info["bads"] += warn_of_flaws(flaws, source.path)
    names, against = choose_signals(info, source.path, reference, bads)
    rows, reference_rows = (
        [info.ch_names.index(name) for name in each] for each in (names, against)
    )

    # The filter stays on its side of the border, so that calibration sees nothing that is scored.
    half, length, settling = len(places) // 2, places[0].length, round(SETTLING_S * sfreq)
    signals = np.empty((len(places), len(names), length), np.float32)
    for index, place in enumerate(places):
        first = max(place.first, place.start - settling)
        stop = min(place.stop, place.start + length + settling)
        border = places[half].start
        first, stop = (first, min(stop, border)) if index < half else (max(first, border), stop)
        piece, lead = sound_piece(source, place, first, stop, rows + reference_rows)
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
