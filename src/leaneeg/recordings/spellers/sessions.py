"""A subject's speller files, as training runs and test runs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import mne
import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.formats.matlab import read_matlab
from leaneeg.recordings.labels import find_channels
from leaneeg.recordings.recording import keep_signals, read_listed
from leaneeg.recordings.sheet import Recording
from leaneeg.recordings.spellers import bnci, wadsworth
from leaneeg.recordings.spellers.bci2000 import read_bci2000
from leaneeg.recordings.spellers.flashes import read_flashes
from leaneeg.recordings.spellers.openvibe import annotate_openvibe, is_openvibe

#: Signal kept before the first flash and after the last. It settles the filter, and leaves out
#: the amplifier's start-up spike, which would otherwise set the quantiser's range.
MARGIN_S = 2.0
#: BNCI 2014-008 spells 35 characters, and its study trained on the first 15.
_STUDY_SPLITS = {35: 15}

Runs = list[mne.io.BaseRaw]


@dataclass(frozen=True)
class Speller:
    """Annotated runs, and how they were split, in words."""

    train: Runs
    test: Runs
    split: str


def read_speller(recording: Recording, channels: Sequence[str]) -> Speller:
    """Split as the sheet says, or else train on the first session, as the paper does."""
    sessions, marks = [], []
    for path, split in zip(recording.paths, recording.splits, strict=True):
        for runs in _read_sessions(path, recording):
            sessions.append([_trimmed(raw, path, recording, channels) for raw in runs])
            marks.append(split)
    every = [raw for runs in sessions for raw in runs]
    if len({(raw.info["sfreq"], read_flashes(raw, "run").shape) for raw in every}) > 1:
        cause = "the subject's runs differ in rate or in their matrix"
        raise bad_file(recording.paths[0], cause, "List them as separate subjects")
    if marks[0]:
        how = "training files, then test files"
    elif len(sessions) > 1:
        marks = ["train"] + ["test"] * (len(sessions) - 1)
        how = "first session, then the " + ("second" if len(sessions) == 2 else "others")
    else:
        sessions, marks = _halves(sessions[0], recording.paths[0]), ["train", "test"]
        how = "first characters of one session, then the rest"
    train, test = (
        [raw for runs, mark in zip(sessions, marks, strict=True) if mark == part for raw in runs]
        for part in ("train", "test")
    )
    return Speller(train, test, how)


def _read_sessions(path: Path, recording: Recording) -> Iterable[Iterable[mne.io.BaseRaw]]:
    suffix = path.suffix.lower()
    if suffix == ".dat":
        return [[read_bci2000(path)]]
    if suffix == ".zip":
        return wadsworth.read_iii_archive(path, recording.subject)
    if suffix != ".mat":
        raw = read_listed(path, recording)
        return [[annotate_openvibe(raw, path) if is_openvibe(raw) else raw]]
    content = read_matlab(path)
    if {"signal", "StimulusCode"} <= set(content):
        return [[wadsworth.read_iib(path, content)]]
    if "Signal" in content:
        return [wadsworth.read_iii(path, content, path.name)]
    for value in content.values():
        if isinstance(value, dict) and {"train", "test"} <= set(value):
            return [[bnci.read_2015(path, value[part])] for part in ("train", "test")]
    sessions = np.ravel(content.get("data", [])).tolist()
    if sessions and all(isinstance(session, dict) for session in sessions):
        return [[bnci.read_2014(path, session)] for session in sessions]
    remedy = "Give a BNCI or BCI Competition file; docs/own-recordings.md has the layouts"
    raise bad_file(path, "its variables are in no known speller layout", remedy)


def _trimmed(
    raw: mne.io.BaseRaw, path: Path, recording: Recording, channels: Sequence[str]
) -> mne.io.BaseRaw:
    wanted = find_channels(channels, raw.ch_names, path)
    keep_signals(raw, path, recording.reference, recording.bads)
    if lost := [name for name in wanted if name not in raw.ch_names]:
        cause = f"{lost[0]} is flat, bad or the reference, and the speller needs it"
        raise bad_file(path, cause, "Leave it out of krusienski.channels in the config")
    seconds = read_flashes(raw, path).onsets / raw.info["sfreq"]
    raw.pick(wanted)
    raw.crop(max(0, seconds[0] - MARGIN_S), min(raw.times[-1], seconds[-1] + MARGIN_S))
    return _settled(_detached(raw))


def _detached(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """A RawArray holds on to the array that it was made from, dropped channels and all."""
    detached = mne.io.RawArray(raw.get_data(), raw.info, raw.first_samp)
    notes = raw.annotations.copy()
    if notes.orig_time is None:  # such onsets are set from the first sample, but kept from zero
        notes.onset -= raw.first_time
    return detached.set_annotations(notes)


def _settled(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """The run without its offset, on which an analogue filter would long since have settled."""
    first_second = round(raw.info["sfreq"])
    return raw.apply_function(lambda signal: signal - signal[:first_second].mean())


def _halves(runs: Runs, path: Path) -> list[Runs]:
    if len(runs) > 1:
        return [runs[: len(runs) // 2], runs[len(runs) // 2 :]]
    flashes, sfreq = read_flashes(runs[0], path), runs[0].info["sfreq"]
    count = int(flashes.characters[-1]) + 1
    if count < 2:
        raise bad_file(path, "one character cannot both train and test", "Give a second run")
    first_test = np.searchsorted(flashes.characters, _STUDY_SPLITS.get(count, count // 2))
    last, following = flashes.onsets[first_test - 1 : first_test + 1]
    cut = max(following - round(MARGIN_S * sfreq), min(following, last + round(sfreq)))
    return [
        [runs[0].copy().crop(tmax=(cut - 1) / sfreq)],
        [_settled(runs[0].crop(tmin=cut / sfreq))],
    ]
