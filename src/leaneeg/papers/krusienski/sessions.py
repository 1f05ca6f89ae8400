"""A subject's speller files, as training runs and test runs."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import mne
import numpy as np

from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.companions import entities_of
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.formats.opened import BREAK_MARKS
from leaneeg.recordings.listed import open_listed, signals_of
from leaneeg.recordings.spellers.flashes import find_flashes, read_flashes
from leaneeg.recordings.spellers.runs import FIRST_TEST, NEW_RUN, NEW_SESSION

#: Signal kept before the first flash and after the last. It settles the filter, and leaves out
#: the amplifier's start-up spike, which would otherwise set the quantiser's range.
MARGIN_S = 2.0
#: A flash that belongs to no character is left out if less signal than this follows it.
RESPONSE_S = 1.0

Runs = list[mne.io.BaseRaw]


@dataclass(frozen=True)
class Speller:
    """Annotated runs, and how they were split, in words."""

    train: Runs
    test: Runs
    split: str


def read_speller(recording: Recording, channels: Sequence[str]) -> Speller:
    """Split as the sheet says, or else train on the first session, as the paper does."""
    sessions: list[Runs] = []
    marks, previous = [], None
    for path, split in zip(recording.paths, recording.splits, strict=True):
        source = open_listed(path, recording)
        source.require_labels()
        raw = signals_of(source, recording, channels, setting="krusienski.channels")
        for session in _parts(raw, NEW_SESSION):
            runs = [_trimmed(run, path) for run in _parts(session, NEW_RUN)]
            if previous and not split and _share_a_session(path, previous):
                sessions[-1] += runs
            else:
                sessions.append(runs)
                marks.append(split)
        previous = path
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
    if not read_flashes(every[0], "run").can_spell:
        cause = "its flashes have no row or column, so it counts only in single-flash results"
        warn_about(recording.paths[0], cause)
    return Speller(train, test, how)


def _share_a_session(path: Path, other: Path) -> bool:
    """Whether their BIDS names say that they are runs of one person and session."""
    own, others = entities_of(path), entities_of(other)
    return "sub" in own and all(own.get(key) == others.get(key) for key in ("sub", "ses"))


def _marked(raw: mne.io.BaseRaw, description: str) -> list[int]:
    onsets = raw.annotations.onset[raw.annotations.description == description] - raw.first_time
    return [round(onset * raw.info["sfreq"]) for onset in onsets]


def _parts(raw: mne.io.BaseRaw, mark: str) -> Runs:
    edges = [0, *_marked(raw, mark), raw.n_times]
    return [_stretch(raw, start, stop) for start, stop in pairwise(edges)]


def _stretch(raw: mne.io.BaseRaw, start: int, stop: int) -> mne.io.BaseRaw:
    """Some samples and their annotations, with no hold on the rest, and no boundary at an end."""
    sfreq, notes = raw.info["sfreq"], raw.annotations
    onsets = np.round((notes.onset - raw.first_time) * sfreq) - start
    is_boundary = np.isin(notes.description, BREAK_MARKS)
    inside = (onsets >= is_boundary) & (onsets < stop - start)
    info = mne.create_info(raw.ch_names, sfreq, raw.get_channel_types())
    part = mne.io.RawArray(raw.get_data(start=start, stop=stop), info)
    return part.set_annotations(
        mne.Annotations(onsets[inside] / sfreq, 0, notes.description[inside])
    )


def _trimmed(raw: mne.io.BaseRaw, path: Path) -> mne.io.BaseRaw:
    onsets, margin = read_flashes(raw, path).onsets, round(MARGIN_S * raw.info["sfreq"])
    run = _stretch(raw, max(0, onsets[0] - margin), min(raw.n_times, onsets[-1] + margin + 1))
    return _remove_dc(_with_whole_responses(run, path))


def _with_whole_responses(run: mne.io.BaseRaw, path: Path) -> mne.io.BaseRaw:
    notes = run.annotations
    plain = [i for i, match in find_flashes(notes.description).items() if not match["line"]]
    if late := [index for index in plain if notes.onset[index] > run.duration - RESPONSE_S]:
        warn_about(path, f"left out {len(late)} flashes in the last {RESPONSE_S:g} s of a run")
        notes.delete(late)
    return run


def _remove_dc(raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
    """The run without its offset, on which an analogue filter would long since have settled."""
    first_second = round(raw.info["sfreq"])
    return raw.apply_function(lambda signal: signal - signal[:first_second].mean())


def _halves(runs: Runs, path: Path) -> list[Runs]:
    """A lone run is cut where its own study cut it, or else after half its characters."""
    if len(runs) > 1:
        return [runs[: len(runs) // 2], runs[len(runs) // 2 :]]
    (run,), flashes = runs, read_flashes(runs[0], path)
    count, sfreq = int(flashes.characters[-1]) + 1, run.info["sfreq"]
    if count < 2:
        few = "one character" if flashes.can_spell else f"{len(flashes.onsets)} flashes"
        raise bad_file(path, f"{few} cannot both train and test", "Give a second run")
    if marked := _marked(run, FIRST_TEST):
        first_test = np.searchsorted(flashes.onsets, marked[0])
    else:
        first_test = np.searchsorted(flashes.characters, count // 2)
    last, following = flashes.onsets[first_test - 1 : first_test + 1]
    cut = max(following - round(MARGIN_S * sfreq), min(following, last + round(sfreq)))
    train = _with_whole_responses(_stretch(run, 0, cut), path)
    return [[train], [_remove_dc(_stretch(run, cut, run.n_times))]]
