"""The BNCI Horizon 2020 spellers: 2015-003, 2014-008 and 2014-009. All run at 256 Hz."""

from pathlib import Path
from typing import Any

import mne
import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.labels import tidy_labels
from leaneeg.recordings.spellers.flashes import annotated_run

SFREQ = 256.0
_CHANNELS_2015 = ["Fz", "Cz", "P3", "Pz", "P4", "PO7", "Oz", "PO8"]


def read_2015(path: Path, table: np.ndarray) -> mne.io.BaseRaw:
    """One run: rows of time, eight channels, the code (1 to 6 columns) and the target flag."""
    if np.ndim(table) != 2 or len(table) != 11:
        raise bad_file(
            path, f"a run has the shape {np.shape(table)}", "Give 11 rows, as in 2015-003"
        )
    signals, codes, targets = table[1:9], table[9], table[10]
    return annotated_run(path, signals, _CHANNELS_2015, SFREQ, codes, targets, rows_first=False)


def read_2014(path: Path, session: dict[str, Any]) -> mne.io.BaseRaw:
    """One session. Sources differ on whether codes 1 to 6 are rows; accuracy is the same."""
    if missing := {"X", "y", "y_stim", "channels"} - set(session):
        raise bad_file(
            path, f"a session has no '{min(missing)}'", "Give a BNCI 2014-008 or -009 file"
        )
    names = tidy_labels([str(name) for name in np.ravel(session["channels"])])
    signals, targets = np.asarray(session["X"], float).T, np.ravel(session["y"]) == 2
    sfreq = float(session.get("fs", SFREQ))
    return annotated_run(path, signals, names, sfreq, session["y_stim"], targets, rows_first=True)
