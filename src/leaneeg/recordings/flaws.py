"""Flaws in the samples themselves: padding, flat and railed channels, and missing values."""

from pathlib import Path

import mne
import numpy as np

from leaneeg.arrays import BoolArray, IntArray
from leaneeg.errors import listed, warn_about

MIN_PADDING_S = 0.05
MIN_PADDING_SAMPLES = 8
#: Padding may hold a glitch, so only this share of it need stand still.
PADDING_STILL_SHARE = 0.9
#: A channel with more than this share of its samples missing is bad, not mended.
MAX_MISSING_SHARE = 0.1
#: A channel that rests at its extremes for more than this share of the time is railed.
MAX_RAILED_SHARE = 0.5
FEW_LEVELS = 16
VALUES_AT_ONCE = 2**20


def unpadded_length(raw: mne.io.BaseRaw, picks: IntArray) -> int:
    """The number of samples before a tail in which every channel stands still."""
    shortest = max(MIN_PADDING_SAMPLES, round(MIN_PADDING_S * raw.info["sfreq"]))
    start, still = raw.n_times - 1, np.zeros(0, bool)
    while start > 0 and (not still.size or still.mean() >= PADDING_STILL_SHARE / 2):
        stop, start = start, max(0, raw.n_times - max(200 * shortest, 4 * len(still)))
        still = np.concatenate([_stands_still(raw, picks, start, stop), still])
    for first, stop in runs_of(still):
        if stop - first >= shortest and still[first:].mean() >= PADDING_STILL_SHARE:
            following = raw.get_data(picks, start + first + 1, start + first + 2)
            kept = start + first + bool(np.isnan(following).all())
            return int(kept if kept > 1 else raw.n_times)  # a wholly flat file is not padding
    return int(raw.n_times)


def _stands_still(raw: mne.io.BaseRaw, picks: IntArray, start: int, stop: int) -> BoolArray:
    """For each of these samples, whether the next is the same or missing on every channel."""
    flags, step = [], 1 + VALUES_AT_ONCE // len(picks)
    for first in range(start, stop, step):
        block = raw.get_data(picks, first, min(first + step, stop) + 1)
        flags.append(((block[:, 1:] == block[:, :-1]) | np.isnan(block[:, 1:])).all(axis=0))
    return np.concatenate(flags)


def mend_channels(raw: mne.io.BaseRaw, path: Path) -> None:
    """Mark flat, railed and mostly missing EEG channels bad, and bridge and annotate gaps."""
    picks = mne.pick_types(raw.info, eeg=True, ecog=True, seeg=True, exclude=())
    gaps, dropout = np.zeros(raw.n_times, bool), np.ones(raw.n_times, bool)
    for index in picks:
        dropout &= ~np.isfinite(raw.get_data(index)[0])
    dropout |= (floor := _at_the_floor(raw, picks))
    flaws: dict[str, str] = {}

    def mended(signal: np.ndarray, ch_name: str) -> np.ndarray:
        signal[floor] = np.nan
        missing = ~np.isfinite(signal)
        flaws[ch_name] = flaw_of(signal[~dropout])
        if flaws[ch_name] == "mostly NaN":
            return np.where(missing, 0.0, signal)
        if missing.any():
            gaps[missing] = True
            known = np.flatnonzero(~missing)
            signal[missing] = np.interp(np.flatnonzero(missing), known, signal[known])
        return signal

    if len(picks):
        raw.apply_function(mended, picks)
    raw.info["bads"] += [
        name for name in warn_of_flaws(flaws, path) if name not in raw.info["bads"]
    ]
    if gaps.any():
        warn_about(path, f"{gaps.sum()} missing samples bridged, and annotated BAD_nan")
        for first, stop in runs_of(gaps) / raw.info["sfreq"]:
            raw.annotations.append(raw.first_time + first, stop - first, "BAD_nan")


def _at_the_floor(raw: mne.io.BaseRaw, picks: IntArray) -> BoolArray:
    """Where all channels rest at one lowest value, which is how GDF and others store a gap."""
    together, lowest = np.full(raw.n_times, len(picks) > 1), set()
    for index in picks:
        (signal,) = raw.get_data(index)
        lowest.add(least := np.fmin.reduce(signal))
        together &= signal == least
        if len(lowest) > 1 or not together.any():
            return np.zeros(raw.n_times, bool)
    floor = np.zeros(raw.n_times, bool)
    for first, stop in runs_of(together):
        floor[first:stop] = stop - first >= MIN_PADDING_SAMPLES
    # A very coarse converter is often at its lowest level, and has few others.
    return floor & (len(picks) > 1 and len(np.unique(signal)) > FEW_LEVELS)


def flaw_of(signal: np.ndarray) -> str:
    """What makes a channel useless, or "". Leave out the samples that all channels lack."""
    known = signal[np.isfinite(signal)]
    if len(known) <= (1 - MAX_MISSING_SHARE) * len(signal) - 1e-9 or not len(known):
        return "mostly NaN"
    if known.min() == known.max():
        return "flat"
    resting = (known[1:] == known[:-1]) & np.isin(known[1:], (known.min(), known.max()))
    return "railed" if resting.mean() > MAX_RAILED_SHARE else ""


def warn_of_flaws(flaws: dict[str, str], path: Path) -> list[str]:
    """Say which channels have which `flaw_of`, and return them."""
    for flaw in filter(None, dict.fromkeys(flaws.values())):
        warn_about(path, f"{listed(n for n in flaws if flaws[n] == flaw)} marked bad: {flaw}")
    return [name for name, flaw in flaws.items() if flaw]


def runs_of(flags: BoolArray) -> IntArray:
    """The start and stop of each run of True: (runs, 2)."""
    return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)


def annotated_bad_spans(raw: mne.io.BaseRaw) -> list[tuple[int, int]]:
    """The start and stop sample of each BAD annotation. A boundary starts where it stops."""
    sfreq, spans = raw.info["sfreq"], []
    for note in raw.annotations:
        if note["description"].lower().startswith(("bad", "boundary")):
            first = max(0, round((note["onset"] - raw.first_time) * sfreq))
            # The duration of EEGLAB's boundary is that of what was cut out.
            cut_out = note["description"].lower().startswith("boundary")
            spans.append((first, first + (0 if cut_out else round(note["duration"] * sfreq))))
    return spans
