"""One channel cut into frames, as Okabe et al. describe."""

import math

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file
from leaneeg.papers.okabe.experiment import SFREQ
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.filtering import band_pass
from leaneeg.recordings.listed import open_listed, signals_of
from leaneeg.recordings.recording import Source

#: The band of the reading in which the signal is filtered.
EEG_BAND_HZ = (0.5, 45)
#: So much more is read than is used, so that filters' edges leave no trace.
SPARE_S = 30


def prepare_frames(
    recording: Recording,
    channel: str,
    frame_ms: int,
    calibration_frames: int,
    frames: int,
    filtered: bool = False,
) -> tuple[FloatArray, FloatArray]:
    """Calibration frames and scored frames, (frames, frame_ms) at 1 kHz, with means removed.

    Without a split, the first frames calibrate: ``calibration_frames``, but at most a third.
    ``filtered`` gives the same frames, from the signal in `EEG_BAND_HZ`.
    """
    by_split: dict[str, list[FloatArray]] = {"": [], "train": [], "test": []}
    for path, split in zip(recording.paths, recording.splits, strict=True):
        source = open_listed(path, recording)
        needed = max(3 * calibration_frames, calibration_frames + frames)
        by_split[split] += _first_frames(source, recording, channel, frame_ms, needed, filtered)
    first = min(calibration_frames, len(by_split[""]) // 3)
    calibration = (by_split["train"] or by_split[""][:first])[:calibration_frames]
    scored = (by_split["test"] or by_split[""][first:])[:frames]
    if not calibration or len(scored) < 2:
        remedy = f"Give at least {3 * frame_ms / SFREQ:g} s without artefact annotations"
        raise bad_file(recording.paths[0], "too short to calibrate and score", remedy)
    return np.array(calibration), np.array(scored)


def _first_frames(
    source: Source, recording: Recording, channel: str, frame_ms: int, count: int, filtered: bool
) -> list[FloatArray]:
    """At least ``count`` frames, if there are as many. No more of a long night is read."""
    with_spare = count + math.ceil(SPARE_S * SFREQ / frame_ms)
    seconds, found = math.ceil(with_spare * frame_ms / SFREQ), []
    while True:
        raw = signals_of(source, recording, [channel], "okabe.channel", seconds)
        raw.resample(SFREQ, method="polyphase")
        if raw.n_times >= frame_ms:
            cut = _cut(raw, frame_ms)
            is_live = np.ptp(cut, axis=1) > 0
            if filtered:
                cut = _cut(band_pass(raw, EEG_BAND_HZ, order=4, causal=False), frame_ms)
            found = [frame - frame.mean() for frame in cut[is_live]]
        if len(found) >= with_spare or seconds >= source.raw.duration:
            return found
        seconds *= 4


def _cut(raw: mne.io.BaseRaw, frame_ms: int) -> FloatArray:
    return np.asarray(mne.make_fixed_length_epochs(raw, frame_ms / SFREQ).get_data()[:, 0])
