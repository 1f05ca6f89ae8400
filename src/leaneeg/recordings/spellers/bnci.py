"""The BNCI Horizon 2020 spellers: 2015-003, 2014-008 and 2014-009. All run at 256 Hz."""

from typing import Any

import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.formats.opened import Events, Opened
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.spellers.runs import FIRST_TEST, Run, opened_runs

SFREQ = 256.0
_CHANNELS_2015 = ["Fz", "Cz", "P3", "Pz", "P4", "PO7", "Oz", "PO8"]
#: A file of 2014-008 is one session of 35 characters, of which its study trained on the first 15.
_CHARACTERS_008, _TRAINING_008, _FLASHES_008 = 35, 15, 120
_CHANNELS_009 = 16


def is_2015(request: Request) -> bool:
    """One variable, named for the person, has a training and a test run."""
    return any(map(_has_both_runs, request.variables.values()))


def open_2015(request: Request) -> Opened:
    """A run has rows of time, eight channels, the code (1 to 6 columns) and the target flag."""
    person, sessions = next(filter(_has_both_runs, request.matlab.values())), []
    for table in (person["train"], person["test"]):
        if np.ndim(table) != 2 or len(table) != 11:
            cause = f"a run has the shape {np.shape(table)}"
            raise bad_file(request.path, cause, "Give 11 rows, as in 2015-003")
        sessions.append([Run(table[1:9], codes=table[9], targets=table[10])])
    sfreq = request.sfreq or SFREQ
    return opened_runs(request.path, sessions, _CHANNELS_2015, sfreq, rows_first=False)


def is_2014(request: Request) -> bool:
    """The variable ``data`` is one session or several, each with its signals in ``X``."""
    data = request.variables.get("data")
    if data is None or getattr(data, "dtype", np.dtype(object)).kind in "iuf":
        return False
    return all(isinstance(each, dict) and {"X", "y"} <= set(each) for each in _sessions(request))


def open_2014(request: Request) -> Opened:
    """Sources differ on whether codes 1 to 6 are rows; accuracy is the same."""
    path, sessions = request.path, _sessions(request)
    for session in sessions:
        if missing := {"y_stim", "channels"} - set(session):
            cause = f"a session has no '{min(missing)}'"
            raise bad_file(path, cause, "Give a BNCI 2014-008 or -009 file")
    labels = [str(name) for name in np.ravel(sessions[0]["channels"])]
    runs = [[Run(np.transpose(s["X"]), s["y_stim"], np.ravel(s["y"]) == 2)] for s in sessions]
    sfreq = float(sessions[0].get("fs", request.sfreq or SFREQ))
    opened = opened_runs(path, runs, labels, sfreq, rows_first=True)
    if len(labels) == _CHANNELS_009:
        opened.scale_doubt = "2014-009 may be in tenths of a microvolt, as MOABB takes it to be"
    onsets = opened.events[-1].times
    if (len(runs), len(labels), len(onsets)) == (1, 8, _CHARACTERS_008 * _FLASHES_008):
        opened.events.append(Events("split", [onsets[_TRAINING_008 * _FLASHES_008]], [FIRST_TEST]))
    return opened


def _has_both_runs(value: Any) -> bool:
    return hasattr(value, "keys") and {"train", "test"} <= set(value)


def _sessions(request: Request) -> list[Any]:
    data = request.matlab["data"]
    if isinstance(data, dict) and isinstance(data.get("X"), list):  # v7.3 keeps a field together
        return [dict(zip(data, each, strict=True)) for each in zip(*data.values(), strict=True)]
    return list(np.ravel(data)) or [None]
