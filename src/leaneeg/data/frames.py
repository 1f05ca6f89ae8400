"""One channel cut into frames, as Okabe et al. describe."""

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.data.labels import find_channels
from leaneeg.data.recording import keep_signals, read_recording
from leaneeg.data.sheet import Recording
from leaneeg.errors import bad_file

#: The paper's time step is 1 ms, and its intervals count those steps.
SFREQ = 1000


def prepare_frames(
    recording: Recording, channel: str, n_times: int, n_calibration: int, n_scored: int
) -> tuple[FloatArray, FloatArray]:
    """Calibration frames and scored frames, (frames, n_times) at 1 kHz, with means removed.

    Without a split, the first frames calibrate: ``n_calibration``, or a third if that is fewer.
    """
    by_split: dict[str, list[FloatArray]] = {"": [], "train": [], "test": []}
    for path, split in zip(recording.paths, recording.splits, strict=True):
        raw = keep_signals(read_recording(path), path, recording.reference, recording.bads)
        raw.pick(find_channels([channel], raw.ch_names, path))
        raw.resample(SFREQ, method="polyphase")
        if raw.n_times >= n_times:
            frames = mne.make_fixed_length_epochs(raw, n_times / SFREQ).get_data()[:, 0]
            by_split[split] += [frame - frame.mean() for frame in frames if np.ptp(frame) > 0]
    first = min(n_calibration, len(by_split[""]) // 3)
    calibration = (by_split["train"] or by_split[""][:first])[:n_calibration]
    scored = (by_split["test"] or by_split[""][first:])[:n_scored]
    if not calibration or len(scored) < 2:
        remedy = f"Give at least {3 * n_times / SFREQ:g} s without artefact annotations"
        raise bad_file(recording.paths[0], "too short to calibrate and score", remedy)
    return np.array(calibration), np.array(scored)
