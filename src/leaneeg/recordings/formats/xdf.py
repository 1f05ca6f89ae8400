"""XDF, as LabRecorder writes the streams of Lab Streaming Layer."""

import logging
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from logging.handlers import BufferingHandler
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

import numpy as np

from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.formats.arrays import opened_array
from leaneeg.recordings.formats.clock import breaks_in
from leaneeg.recordings.formats.opened import Opened, mark_breaks

Stream = dict[str, Any]


def open_xdf(path: Path, sfreq: float | None, channels: Sequence[str]) -> Opened:
    """The EEG stream, with streams of text as annotations. ``channels`` picks one of several."""
    streams = [stream for stream in _load(path) if len(stream["time_stamps"])]
    markers = [stream for stream in streams if _field(stream["info"], "channel_format") == "string"]
    signals = [stream for stream in streams if not any(stream is other for other in markers)]
    eeg = [s for s in signals if _field(s["info"], "type").lower() in ("eeg", "exg")] or signals
    if len(eeg) > 1 and channels:
        eeg = [s for s in eeg if set(channels) <= {_field(c, "label") for c in _channels(s)}] or eeg
    if len(eeg) != 1:
        names = listed(_field(stream["info"], "name") for stream in eeg)
        cause = f"it has {len(eeg)} streams that could be the EEG ({names or 'none with samples'})"
        raise bad_file(path, cause, "Name channels of one with --channels, or export it alone")
    (stream,) = eeg
    values, stamps, described = stream["time_series"], stream["time_stamps"], _channels(stream)
    if len(described) != values.shape[1]:
        described = []
    opened = opened_array(
        path,
        values,
        sfreq or float(_field(stream["info"], "nominal_srate") or 0),
        [_field(channel, "label") or str(index + 1) for index, channel in enumerate(described)],
        range(values.shape[1]),
    )
    for index, channel in enumerate(described):
        if _field(channel, "type").lower() not in ("", "eeg", "exg"):
            opened.set_unit(index, "not EEG")
        elif unit := _field(channel, "unit"):
            opened.set_unit(index, unit)
            opened.unitless.discard(index)
    raw = opened.raw
    mark_breaks(raw, breaks_in(stamps))
    for events in markers:
        for stamp, (text, *_) in zip(events["time_stamps"], events["time_series"], strict=True):
            if stamps[0] <= stamp <= stamps[-1]:
                raw.annotations.append(np.abs(stamps - stamp).argmin() / raw.info["sfreq"], 0, text)
    return opened


def _load(path: Path) -> list[Stream]:
    """The streams, with their numbers in temporary files so that they need not fit in memory."""
    stores: dict[int, IO[bytes]] = {}
    with ExitStack() as files:

        def spool(values: Any, stamps: Any, header: Stream, number: int) -> tuple[Any, Any, Stream]:
            if not isinstance(values, np.ndarray):  # text
                return values, stamps, header
            if number not in stores:
                stores[number] = files.enter_context(TemporaryFile())
            stores[number].write(values.tobytes())
            return values[:, :0].copy(), stamps, header

        streams = _parse(path, spool)
        for stream in streams:
            if (store := stores.get(stream["info"]["stream_id"])) and store.tell():
                store.flush()
                shape = len(stream["time_stamps"]), int(_field(stream["info"], "channel_count"))
                stream["time_series"] = np.memmap(store, stream["time_series"].dtype, "r", 0, shape)
    return streams


def _parse(path: Path, on_chunk: Callable[..., Any]) -> list[Stream]:
    """pyxdf logs damage and reads on, so its log is turned into one warning."""
    import pyxdf

    logger, damage = logging.getLogger("pyxdf"), BufferingHandler(10**6)
    damage.setLevel(logging.ERROR)
    logger.addHandler(damage)
    logger.propagate = False
    try:
        streams, _ = pyxdf.load_xdf(path, on_chunk=on_chunk)
    finally:
        logger.removeHandler(damage)
    if damage.buffer:
        warn_about(path, "it is damaged or cut short; what could be read is used")
    return list(streams)


def _field(element: Stream, name: str) -> str:
    return str((element.get(name) or [""])[0] or "")


def _channels(stream: Stream) -> list[Stream]:
    element = stream["info"]
    for name in ("desc", "channels"):
        element = (element.get(name) or [{}])[0] or {}
    return [channel or {} for channel in element.get("channel", [])]
