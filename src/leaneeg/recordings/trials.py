"""Multichannel trials, split into training and test, for Singh et al. and band-power decoding."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from pathlib import Path

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.classes import Cues, find_cues, trial_length
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.events import STATE, UNLABELLED
from leaneeg.recordings.flaws import annotated_bad_spans
from leaneeg.recordings.listed import open_listed
from leaneeg.recordings.recording import Source
from leaneeg.recordings.reference import keep_signals


@dataclass(frozen=True)
class _Cut:
    """One file's trials, (trials, channels, times), and their labels."""

    info: mne.Info
    trials: FloatArray
    labels: list[str]


def prepare_trials(
    recording: Recording,
    cue_window_s: Sequence[float],
    uncued_samples: int,
    max_trials: int | None = None,
) -> mne.BaseEpochs:
    """Trials with each channel's mean removed, and the metadata ``split`` and ``label``.

    The metadata ``size_with_offsets`` is a trial's norm with its means, over that without.
    Trials are those of `find_cues`. A file with none is cut into trials of ``uncued_samples``.
    Without a split, the first half of the trials train. Each split keeps its first ``max_trials``.
    """
    sources = [open_listed(path, recording) for path in recording.paths]
    cuts = [
        _cut(source, cues, recording, cue_window_s, uncued_samples)
        for source, cues in zip(sources, _cues_of(sources), strict=True)
    ]
    info = cuts[0].info
    names = [name for name in info.ch_names if all(name in cut.info.ch_names for cut in cuts)]
    if len({(cut.info["sfreq"], cut.trials.shape[2]) for cut in cuts}) > 1 or len(names) < 2:
        cause = "the subject's files differ in rate or cues, or share fewer than two channels"
        raise bad_file(recording.paths[0], cause, "List unlike files as separate subjects")
    table = pd.DataFrame(
        [
            (split, label, file, number)
            for file, (split, cut) in enumerate(zip(recording.splits, cuts, strict=True))
            for number, label in enumerate(cut.labels)
            if not _is_flat(cut.trials[number], recording.paths[file], number)
        ],
        columns=["split", "label", "file", "number"],
    )
    if not recording.splits[0]:
        table["split"] = np.where(table.index < len(table) // 2, "train", "test")
    if set(table["split"]) != {"train", "test"}:
        raise bad_file(recording.paths[0], "too short for two trials", "Give a longer recording")
    table = table.groupby("split").head(max_trials or len(table))

    data = np.empty((len(table), len(names), cuts[0].trials.shape[2]))
    rows = [[cut.info.ch_names.index(name) for name in names] for cut in cuts]
    for trial, file, number in zip(data, table["file"], table["number"], strict=True):
        trial[:] = cuts[file].trials[number, rows[file]]
    whole = np.array([np.linalg.norm(trial) for trial in data])
    data -= data.mean(axis=2, keepdims=True)
    table["size_with_offsets"] = whole / [np.linalg.norm(trial) for trial in data]
    storable = [name.encode("ascii", "backslashreplace").decode() for name in names]  # FIF's limit
    info = mne.create_info(storable, info["sfreq"], info.get_channel_types(names))
    described = table[["split", "label", "size_with_offsets"]].reset_index(drop=True)
    return mne.EpochsArray(data, info, metadata=described)


def is_labelled(trials: pd.DataFrame) -> bool:
    """Whether training has enough trials of two or more classes to fit and cross-validate on."""
    counts = trials.loc[trials["split"] == "train", "label"].value_counts()
    return len(counts) > 1 and bool(counts.min() >= 3)


def _is_flat(trial: FloatArray, path: Path, number: int) -> bool:
    if flat := not np.ptp(trial, axis=1).any():
        warn_about(path, f"left out trial {number + 1}, in which every channel is flat")
    return flat


def _cues_of(sources: Sequence[Source]) -> list[Cues]:
    """Events that merely recur are classes only if every one of the subject's files has cues."""
    for source in sources:
        source.require_labels()
    found = [find_cues(source.raw) for source in sources]
    if not all(cues.classes for cues in found):
        alone = Cues(
            {}, doubt="its events may be cues, but another of the subject's files has none"
        )
        found = [alone if cues.inferred else cues for cues in found]
    for source, cues in zip(sources, found, strict=True):
        cues.warn_if_inferred(source.path)
        if cues.doubt:
            warn_about(source.path, f"{cues.doubt}. It is cut into trials with no class")
    return found


def _cut(
    source: Source,
    cues: Cues,
    recording: Recording,
    cue_window_s: Sequence[float],
    uncued_samples: int,
) -> _Cut:
    raw = keep_signals(source.load(), source.path, recording.reference, recording.bads)
    sfreq, notes = raw.info["sfreq"], source.raw.annotations
    starts = np.round((notes.onset[list(cues.classes)] - raw.first_time) * sfreq).astype(int)
    labels = list(cues.classes.values())
    if cues.span_trials:
        durations = notes.duration[list(cues.classes)]
        length = round(sfreq * (seconds := trial_length(durations, source.path)))
        starts, labels = starts[durations >= seconds], list(compress(labels, durations >= seconds))
    elif cues.classes:
        starts += round(cue_window_s[0] * sfreq)
        length = round((cue_window_s[1] - cue_window_s[0]) * sfreq)
    else:
        length = uncued_samples
        starts = np.arange(0, max(1, raw.n_times - length + 1), length)
        states = {note.removeprefix(STATE) for note in notes.description if note.startswith(STATE)}
        labels = [states.pop() if len(states) == 1 else UNLABELLED] * len(starts)
    is_whole = (starts >= 0) & (starts + length <= raw.n_times)
    for bad_start, bad_stop in annotated_bad_spans(raw):
        is_whole &= (starts >= bad_stop) | (starts + length <= bad_start)
    trials = np.empty((is_whole.sum(), len(raw.ch_names), length))
    for trial, start in zip(trials, starts[is_whole], strict=True):
        trial[:] = raw.get_data(start=start, stop=start + length)
    return _Cut(raw.info, trials, list(compress(labels, is_whole)))
