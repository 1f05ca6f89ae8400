"""A recording's events as annotations, of which none repeats, contradicts or lies outside it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import BoolArray, FloatArray, IntArray
from leaneeg.errors import InputError, bad_file, listed, warn_about
from leaneeg.recordings.bids import listed_events
from leaneeg.recordings.clock import samples_at
from leaneeg.recordings.event_names import event_key
from leaneeg.recordings.formats.opened import BREAK_MARKS, Opened
from leaneeg.recordings.spellers.flashes import FLASH, find_flashes
from leaneeg.recordings.spellers.openvibe import annotate_openvibe, is_openvibe

#: What an annotation starts with that cues a trial, that spans one, and that spans a whole state.
CUE, TRIAL, STATE = "class/", "trial/", "state/"
UNLABELLED = "none"
#: BioSemi keeps the amplifier's status in a marker channel's higher bits.
_TRIGGER_BITS = 0xFFFF


def is_cue(text: str) -> bool:
    """PhysioNet calls its two cues T1 and T2."""
    return text in ("T1", "T2") or text.startswith(CUE)


def settle_events(
    opened: Opened, path: Path, names: Mapping[str, str], marker_channels: Sequence[int]
) -> None:
    """Gather the events as annotations, under our ``names`` for them, and drop the unusable.

    Those of a BIDS events.tsv overrule the file's own.
    """
    raw = opened.raw
    _annotate_own(opened, path)
    listed_in_bids = listed_events(path, raw.info["sfreq"], raw.duration)
    events = _own_events(raw) if listed_in_bids is None else listed_in_bids
    if names:
        events = _renamed(events, names, raw, marker_channels, path)
    if listed_in_bids is not None:
        _warn_of_overruled(_own_events(raw), events, raw.info["sfreq"], path)
    if names or listed_in_bids is not None:
        _replace_events(raw, events)
    _leave_out_unusable(opened, path)
    if is_openvibe(raw):
        try:
            annotate_openvibe(raw, path)
        except InputError as error:
            opened.unlabelled = error
    if opened.unlabelled:
        cause = str(opened.unlabelled).removeprefix(f"{path}: ").rstrip(".")
        warn_about(path, f"its flashes or classes are not known: {cause}")


def trigger_events(channel: FloatArray) -> tuple[IntArray, list[str]]:
    """The sample and code of each step of a marker channel, away from the code that it rests at."""
    codes = np.nan_to_num(channel).round().astype(np.int64) & _TRIGGER_BITS
    values, counts = np.unique(codes, return_counts=True)
    idle = 0 if 0 in values else values[counts.argmax()]
    samples = np.flatnonzero((np.diff(codes, prepend=codes[0]) != 0) & (codes != idle))
    return samples, [str(code) for code in codes[samples]]


def _annotate_own(opened: Opened, path: Path) -> None:
    raw = opened.raw
    for events in opened.events:
        samples = np.asarray(events.times, float)
        if events.on_clock and opened.stamps is not None:
            samples = samples_at(samples, opened.stamps)
        if (lost := np.isnan(samples)).any():
            count = f"{lost.sum()} of the {len(lost)} events of '{events.source}'"
            warn_about(path, f"left out {count}, which lie outside the signal or on another clock")
        onsets = raw.first_time + samples[~lost] / raw.info["sfreq"]
        raw.annotations.append(onsets, 0 * onsets, np.array(events.texts, str)[~lost].tolist())


def _marks_the_signal(texts: Iterable[str]) -> BoolArray:
    """Bad spans and breaks say what the samples are worth, and no list of events overrules them."""
    return np.array([text.lower().startswith(("bad", "edge", "boundary")) for text in texts], bool)


def _own_events(raw: mne.io.BaseRaw) -> pd.DataFrame:
    notes, texts = raw.annotations, raw.annotations.description.tolist()
    columns = {"onset": notes.onset - raw.first_time, "duration": notes.duration, "text": texts}
    return pd.DataFrame(columns)[~_marks_the_signal(texts)].assign(value="")


def _replace_events(raw: mne.io.BaseRaw, events: pd.DataFrame) -> None:
    notes, sfreq = raw.annotations, raw.info["sfreq"]
    notes.delete(np.flatnonzero(~_marks_the_signal(notes.description)))
    kept = {(round(note["onset"] * sfreq), note["description"]) for note in notes}
    onsets = events["onset"].to_numpy() + raw.first_time
    keys = zip(np.round(onsets * sfreq), events["text"], strict=True)
    is_new = np.array([key not in kept for key in keys], bool)
    new = events[is_new]
    notes.append(onsets[is_new], new["duration"].to_numpy(), new["text"].tolist())


def _renamed(
    events: pd.DataFrame,
    names: Mapping[str, str],
    raw: mne.io.BaseRaw,
    marker_channels: Sequence[int],
    path: Path,
) -> pd.DataFrame:
    """A name fits an event's text, its end after a slash, its value, or a marker channel's code."""
    ours = {event_key(theirs): name for theirs, name in names.items()}

    def key_of(text: str, value: str) -> str:
        spellings = map(event_key, (text, text.partition("/")[2], value))
        return next((key for key in spellings if key in ours), "")

    events = events.assign(key=list(map(key_of, events["text"], events["value"])))
    seen = list(events["text"])
    for channel in marker_channels if not events["key"].any() else ():
        samples, codes = trigger_events(raw.get_data(channel)[0])
        steps = pd.DataFrame({"onset": samples / raw.info["sfreq"], "duration": 0.0, "key": codes})
        events = pd.concat([events, steps[steps["key"].isin(ours)]], ignore_index=True)
        seen += codes
    absent = [theirs for theirs in names if event_key(theirs) not in set(events["key"])]
    if len(absent) == len(names):
        remedy = f"Its events are {listed(dict.fromkeys(seen))}" if seen else "Leave events out"
        raise bad_file(path, f"it has no event {listed(absent)}", remedy)
    if absent:
        warn_about(path, f"it has no event {listed(absent)}")
    return events.assign(text=events["key"].map(ours).fillna(events["text"]))


def _warn_of_overruled(own: pd.DataFrame, events: pd.DataFrame, sfreq: float, path: Path) -> None:
    """The file's own event is lost if events.tsv has none there, or gives its class otherwise."""
    texts_at = defaultdict(set)
    for sample, text in zip(np.round(events["onset"] * sfreq), events["text"], strict=True):
        for near in (sample - 1, sample, sample + 1):
            texts_at[near].add(text.casefold())
    lost = []
    for sample, text in zip(np.round(own["onset"] * sfreq), own["text"], strict=True):
        has_class = text.startswith(CUE) or FLASH.fullmatch(text)
        if not texts_at[sample] or (has_class and text.casefold() not in texts_at[sample]):
            lost.append(text)
    if lost:
        kinds = listed(dict.fromkeys(lost), 6)
        warn_about(path, f"events.tsv overrules {len(lost)} of its own events ({kinds})")


def _leave_out_unusable(opened: Opened, path: Path) -> None:
    raw, notes = opened.raw, opened.raw.annotations
    texts = notes.description.tolist()
    samples = np.round((notes.onset - raw.first_time) * raw.info["sfreq"])
    table = pd.DataFrame({"sample": samples, "text": texts, "duration": notes.duration})
    flashes = find_flashes(texts)
    is_stimulus = np.array([is_cue(text) or i in flashes for i, text in enumerate(texts)], bool)
    outside = (samples + notes.duration * raw.info["sfreq"] < 0) | (samples > raw.n_times)
    outside |= is_stimulus & ((samples < 0) | (samples >= raw.n_times))
    repeated = table.duplicated() | (is_stimulus & table.duplicated(["sample", "text"]))
    rivals = table[is_stimulus & ~repeated].duplicated("sample", keep=False)
    faults = {
        "lie outside the signal": outside,
        "repeat another": repeated.to_numpy(),
        "give unlike cues or flashes at one sample": table.index.isin(rivals.index[rivals]),
    }
    is_ours = np.isin(texts, BREAK_MARKS)
    for fault, flags in faults.items():
        if count := (flags & ~is_ours).sum():
            warn_about(path, f"left out {count} events that {fault}")
    notes.delete(np.flatnonzero(np.any(list(faults.values()), axis=0)))
