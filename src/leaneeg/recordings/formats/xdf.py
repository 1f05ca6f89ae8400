"""XDF, as LabRecorder writes the streams of Lab Streaming Layer."""

import logging
from collections.abc import Callable
from contextlib import ExitStack
from logging.handlers import BufferingHandler
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

import numpy as np

from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.formats.arrays import opened_array
from leaneeg.recordings.formats.opened import Events, Opened
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.labels import say_what_they_are

Stream = dict[str, Any]
_BRAIN = ("eeg", "exg", "ecog", "seeg", "ieeg")
#: MNE-LSL writes a unit as its power of ten.
_POWERS_OF_TEN = {"0": "V", "-3": "mV", "-6": "uV", "-9": "nV"}


def open_xdf(request: Request) -> Opened:
    """The EEG stream, with streams of markers as events. ``channels`` picks one of several."""
    path, channels = request.path, request.channels
    streams = [stream for stream in _load(path) if len(stream["time_stamps"])]
    signals = [stream for stream in streams if not _holds_markers(stream)]
    eeg = [s for s in signals if _field(s["info"], "type").lower() in _BRAIN] or signals
    if len(eeg) > 1 and channels:
        eeg = [s for s in eeg if set(channels) <= {_field(c, "label") for c in _channels(s)}] or eeg
    if len(eeg) != 1:
        names = listed(_field(stream["info"], "name") for stream in eeg)
        cause = f"it has {len(eeg)} streams that could be the EEG ({names or 'none with samples'})"
        raise bad_file(path, cause, "Name channels of one with --channels, or export it alone")
    (stream,) = eeg
    values, described = stream["time_series"], _channels(stream)
    if len(described) != values.shape[1]:
        described = []
    opened = opened_array(
        path,
        values,
        float(_field(stream["info"], "nominal_srate") or 0) or np.nan,
        [_field(channel, "label") or str(index + 1) for index, channel in enumerate(described)],
        time_runs_down=True,
    )
    if described:
        kinds = [_field(channel, "type").lower() for channel in described]
        units = [_field(channel, "unit") for channel in described]
        opened.units = [
            _POWERS_OF_TEN.get(unit, unit) if kind in ("", *_BRAIN) else kind
            for unit, kind in zip(units, kinds, strict=True)
        ]
    for other in (each for each in signals if each is not stream):
        name, kind = (_field(other["info"], key) for key in ("name", "type"))
        opened.unread[name] = f"another stream, of type {kind or 'unknown'}"
        if not channels and not any(say_what_they_are([name, kind])):
            warn_about(path, f"left out the stream '{name}', which does not say what it holds")
    opened.stamps = stream["time_stamps"]
    opened.events = [_events(stream) for stream in streams if _holds_markers(stream)]
    return opened


def _holds_markers(stream: Stream) -> bool:
    """Text does, and so do numbers that say so, or come one at a time and at no rate."""
    kind, form, count, rate = (
        _field(stream["info"], name).lower()
        for name in ("type", "channel_format", "channel_count", "nominal_srate")
    )
    is_irregular = count == "1" and not float(rate or 0) and kind not in _BRAIN
    return form == "string" or kind.startswith("marker") or is_irregular


def _events(stream: Stream) -> Events:
    """A stream of numbers may send 0 while nothing happens."""
    firsts = [values[0] for values in stream["time_series"]]
    texts = [first if isinstance(first, str) else f"{first:.10g}" for first in firsts]
    is_steady = bool(float(_field(stream["info"], "nominal_srate") or 0))
    kept = [
        i for i, text in enumerate(texts) if not is_steady or text not in ("0", "", texts[i - 1])
    ]
    name = _field(stream["info"], "name")
    return Events(name, stream["time_stamps"][kept], [texts[i] for i in kept], on_clock=True)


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
        # Its smoothing of the stamps would hide a short gap, and move the markers round it.
        streams, _ = pyxdf.load_xdf(path, on_chunk=on_chunk, dejitter_timestamps=False)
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
