"""Multichannel trials, split into training and test, for Singh et al. and band-power decoding."""

from collections.abc import Sequence
from pathlib import Path

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file
from leaneeg.recordings import ecog
from leaneeg.recordings.labels import find_channels
from leaneeg.recordings.recording import keep_signals, read_recording
from leaneeg.recordings.sheet import Recording

UNLABELLED = "none"


def prepare_trials(
    recording: Recording, cue_window_s: Sequence[float], uncued_samples: int, max_trials: int
) -> mne.BaseEpochs:
    """Trials with each channel's mean removed, and the metadata ``split`` and ``label``.

    Cues are the annotations ``class/<name>``, or PhysioNet's T1 and T2. A file without them is cut
    into trials of ``uncued_samples``. Without a split, the first half of the trials train. Each
    split keeps its first ``max_trials`` trials.
    """
    files = [_read(path, recording, cue_window_s, uncued_samples) for path in recording.paths]
    info = files[0][0]
    names = [name for name in info["ch_names"] if all(name in f[0]["ch_names"] for f in files)]
    if len({(f[0]["sfreq"], f[1].shape[2]) for f in files}) > 1 or len(names) < 2:
        cause = "the subject's files differ in rate or cues, or share fewer than two channels"
        raise bad_file(recording.paths[0], cause, "List unlike files as separate subjects")
    trials = [
        trial[[own["ch_names"].index(name) for name in names]]
        for own, data, _ in files
        for trial in data
    ]
    table = pd.DataFrame(
        [
            (split, label)
            for split, f in zip(recording.splits, files, strict=True)
            for label in f[2]
        ],
        columns=["split", "label"],
    )
    del files
    if not recording.splits[0]:
        table["split"] = np.where(table.index < len(table) // 2, "train", "test")
    if set(table["split"]) != {"train", "test"}:
        raise bad_file(recording.paths[0], "too short for two trials", "Give a longer recording")
    table = table.groupby("split").head(max_trials)
    data = np.array([trials[index] for index in table.index], float)
    data -= data.mean(axis=2, keepdims=True)
    info = mne.create_info(names, info["sfreq"], info.get_channel_types(names))
    return mne.EpochsArray(data, info, metadata=table.reset_index(drop=True))


def _read(
    path: Path, recording: Recording, cue_window_s: Sequence[float], uncued_samples: int
) -> tuple[mne.Info, FloatArray, list[str]]:
    if path.name.lower().endswith((".mat", ".mat.gz")):
        return _read_competition(path, recording)
    raw = ecog.read_pt01(path) if path.suffix.lower() == ".rda" else read_recording(path)
    keep_signals(raw, path, recording.reference, recording.bads)
    sfreq = raw.info["sfreq"]
    notes = sorted(set(raw.annotations.description))
    cues = [note for note in notes if note in ("T1", "T2") or note.startswith("class/")]
    if cues:
        events, _ = mne.events_from_annotations(raw, {cue: i for i, cue in enumerate(cues)})
        first, length = cue_window_s[0], round((cue_window_s[1] - cue_window_s[0]) * sfreq)
    else:
        starts = np.arange(0, max(1, raw.n_times - uncued_samples + 1), uncued_samples)
        events = np.column_stack([raw.first_samp + starts, 0 * starts, 0 * starts])
        cues, first, length = [UNLABELLED], 0.0, uncued_samples
    first = round(first * sfreq) / sfreq
    epochs = mne.Epochs(raw, events, tmin=first, tmax=first + (length - 1) / sfreq, baseline=None)
    data = epochs.get_data()
    return raw.info, data, [cues[code].removeprefix("class/") for code in epochs.events[:, 2]]


def _read_competition(path: Path, recording: Recording) -> tuple[mne.Info, FloatArray, list[str]]:
    if recording.reference:
        raise bad_file(path, "its trials cannot be re-referenced", "Leave 'reference' empty")
    trials, labels = ecog.read_competition_trials(path)
    if labels is None:
        published = path.with_name("true_labels.txt")
        labels = ecog.read_competition_labels(published)
        if len(labels) != len(trials):
            cause = f"{len(labels)} labels for the {len(trials)} trials of {path.name}"
            raise bad_file(published, cause, "Give the labels of that file")
    names = [f"G{number + 1}" for number in range(64)]
    good = ~np.isin(names, find_channels(recording.bads, names, path))
    info = mne.create_info(np.array(names)[good].tolist(), ecog.SFREQ, "ecog")
    return info, trials[:, good], ["finger" if label < 0 else "tongue" for label in labels]


def is_labelled(trials: pd.DataFrame) -> bool:
    """Whether training has enough trials of two or more classes to fit and cross-validate on."""
    counts = trials.loc[trials["split"] == "train", "label"].value_counts()
    return len(counts) > 1 and bool(counts.min() >= 3)
