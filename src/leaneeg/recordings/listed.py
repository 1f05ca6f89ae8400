"""The files of a sheet's recording, opened as their rows describe them."""

import math
from collections.abc import Sequence
from pathlib import Path

import mne

from leaneeg.errors import bad_file
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.labels import find_channels
from leaneeg.recordings.recording import Source, open_recording
from leaneeg.recordings.reference import choose_signals, keep_signals


def open_listed(path: Path, recording: Recording) -> Source:
    """One of the recording's files."""
    positions, hints = recording.positions or None, recording.hints_for(path)
    return open_recording(path, positions, **hints, subject=recording.subject)


def signals_of(
    source: Source,
    recording: Recording,
    channels: Sequence[str],
    setting: str,
    seconds: float = math.inf,
) -> mne.io.BaseRaw:
    """These channels, re-referenced. Only they and the reference are read, for so many seconds.

    ``setting`` is the key of the config that asks for them.
    """
    path, info = source.path, source.raw.info
    wanted = find_channels(channels, info.ch_names, path)
    usable, against = choose_signals(info, path, recording.reference, recording.bads)
    raw = source.load(list(dict.fromkeys([*wanted, *against])), seconds)
    if lost := [name for name in wanted if name not in usable or name in raw.info["bads"]]:
        cause = f"{lost[0]} is flat, bad, no EEG or the reference, and the paper needs it"
        raise bad_file(path, cause, f"Change {setting} in the config")
    return keep_signals(raw, path, recording.reference, bads=()).pick(wanted)
