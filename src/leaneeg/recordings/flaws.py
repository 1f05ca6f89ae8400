"""Flaws in the samples themselves: padding, flat channels and missing values."""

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


def unpadded_length(raw: mne.io.BaseRaw, picks: IntArray) -> int:
    """The number of samples before a tail in which every channel stands still."""
    shortest = max(MIN_PADDING_SAMPLES, round(MIN_PADDING_S * raw.info["sfreq"]))
    span = 200 * shortest
    while True:
        start = max(0, raw.n_times - span)
        tail = raw.get_data(picks, start=start)
        still = ((tail[:, 1:] == tail[:, :-1]) | np.isnan(tail[:, 1:])).all(axis=0)
        if start == 0 or still.mean() < PADDING_STILL_SHARE / 2:
            break
        span *= 4
    for first, stop in runs_of(still):
        if stop - first >= shortest and still[first:].mean() >= PADDING_STILL_SHARE:
            kept = start + first + bool(np.isnan(tail[:, first + 1]).all())
            return int(kept if kept > 1 else raw.n_times)  # a wholly flat file is not padding
    return int(raw.n_times)


def mend_channels(raw: mne.io.BaseRaw, path: Path) -> None:
    """Mark flat and mostly missing EEG channels bad, and bridge and annotate shorter gaps."""
    flat, lost, gaps = [], [], np.zeros(raw.n_times, bool)

    def mended(signal: np.ndarray, ch_name: str) -> np.ndarray:
        missing = ~np.isfinite(signal)
        if missing.mean() > MAX_MISSING_SHARE:
            lost.append(ch_name)
            return np.where(missing, 0.0, signal)
        if missing.any():
            gaps[missing] = True
            known = np.flatnonzero(~missing)
            signal[missing] = np.interp(np.flatnonzero(missing), known, signal[known])
        if np.ptp(signal) == 0:
            flat.append(ch_name)
        return signal

    kinds = {"eeg": True, "ecog": True, "seeg": True, "exclude": ()}
    if len(picks := mne.pick_types(raw.info, **kinds)):
        raw.apply_function(mended, picks)
    for names, flaw in ((flat, "flat"), (lost, "mostly NaN")):
        if names:
            warn_about(path, f"{listed(names)} marked bad: {flaw}")
            raw.info["bads"] += [name for name in names if name not in raw.info["bads"]]
    if gaps.any():
        warn_about(path, f"{gaps.sum()} samples with NaN bridged, and annotated BAD_nan")
        for first, stop in runs_of(gaps) / raw.info["sfreq"]:
            raw.annotations.append(raw.first_time + first, stop - first, "BAD_nan")


def runs_of(flags: BoolArray) -> IntArray:
    """The start and stop of each run of True: (runs, 2)."""
    return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)


def annotated_bad_spans(raw: mne.io.BaseRaw) -> list[tuple[int, int]]:
    """The start and stop sample of each BAD annotation. A boundary spoils the sample after it."""
    sfreq, spans = raw.info["sfreq"], []
    for note in raw.annotations:
        if note["description"].lower().startswith(("bad", "boundary")):
            first = max(0, round((note["onset"] - raw.first_time) * sfreq))
            spans.append((first, first + max(1, round(note["duration"] * sfreq))))
    return spans
