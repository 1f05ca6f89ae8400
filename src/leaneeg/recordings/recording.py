"""The one door for recordings: a reader says what the file states, and one step then checks it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from numbers import Real
from os import PathLike
from pathlib import Path

import mne
import numpy as np
from mne.io.constants import FIFF

from leaneeg.arrays import FloatArray
from leaneeg.errors import InputError, bad_file, warn_about
from leaneeg.recordings import roles
from leaneeg.recordings.blame import blamed, explained
from leaneeg.recordings.channels import Channel, describe_channels
from leaneeg.recordings.entry import split_names
from leaneeg.recordings.event_names import EventNames, parse_event_names
from leaneeg.recordings.events import settle_events
from leaneeg.recordings.flaws import mend_channels, unpadded_length, warn_of_flaws
from leaneeg.recordings.formats.any_format import format_of, the_recording
from leaneeg.recordings.formats.lazy import shared
from leaneeg.recordings.formats.opened import MAX_LOADED_VALUES, Opened, surplus
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.labels import is_clock
from leaneeg.recordings.montage import place_electrodes
from leaneeg.recordings.nameless import check_nameless
from leaneeg.recordings.scale import gains_to_volts
from leaneeg.recordings.timing import settle_rate

#: What messages call a recording that is no file.
IN_MEMORY = Path("the recording")


def read_recording(
    path: Path | str,
    positions: Path | str | None = None,
    *,
    sfreq: float | None = None,
    unit: str | None = None,
    channels: Sequence[str] | None = None,
    events: EventNames = None,
) -> mne.io.BaseRaw:
    """A recording in any format of docs/own-recordings.md, loaded and in volts.

    Labels are tidied, channels typed and trailing padding cut. Flat and railed channels are marked
    bad. Whatever is mended gives a warning.

    Parameters
    ----------
    path : path
        The file, or a BIDS folder.
    positions : path, optional
        A file of electrode positions. Without it, electrodes are placed by the recording's own
        positions, or else by their names.
    sfreq : float, optional
        The sampling rate in Hz, if the file gives none.
    unit : {"V", "mV", "uV", "nV"}, optional
        The unit of the file's values, if it gives none.
    channels : sequence of str, optional
        The channels that are EEG, or their names if the file only numbers them.
    events : mapping or str, optional
        Our names for the file's own names or codes of events, such as ``{"S  1": "target"}`` or
        ``"1=class/left,2=class/right"``.

    Returns
    -------
    raw : mne.io.BaseRaw
        The signals, (channels, times) in volts, with any events as annotations.

    Raises
    ------
    ValueError
        If the file cannot be trusted. The message says what to change.
    """
    return open_recording(path, positions, sfreq, unit, channels, events).load()


@dataclass(frozen=True)
class Source:
    """A recording whose samples are still on disk. ``gains`` turn the reader's values into volts.

    ``channels`` has every one of the file's, also those that ``raw`` does not keep. A
    ``scale_doubt`` says why its unit may be wrong, and gives a warning when samples are loaded.
    """

    path: Path
    raw: mne.io.BaseRaw
    gains: FloatArray
    format: str
    unit: str
    channels: list[Channel]
    unlabelled: InputError | None
    scale_doubt: str = ""

    def load(self, names: Sequence[str] = (), seconds: float = math.inf) -> mne.io.BaseRaw:
        """The mended samples of all channels, or of these, from the start for so many seconds.

        A dead electrode is named even if it is not among them.
        """
        raw, sfreq = self.raw.copy(), self.raw.info["sfreq"]
        if names:
            raw.pick(list(names))
        if seconds < raw.duration:
            raw.crop(tmax=(round(seconds * sfreq) - 1) / sfreq, verbose="error")
        if (n_values := raw.n_times * len(raw.ch_names)) > MAX_LOADED_VALUES:
            cause = f"{n_values:,} values are past the limit of {MAX_LOADED_VALUES:,} in memory"
            raise bad_file(self.path, cause, "Export a part of it")
        gains = self.gains[[self.raw.ch_names.index(name) for name in raw.ch_names]]
        with explained(self.path, self.path != IN_MEMORY):
            with blamed(self.path):
                raw.load_data()
            for gain in set(gains) - {1.0}:
                picks = np.flatnonzero(gains == gain)
                raw.apply_function(lambda signal, gain=gain: signal * gain, picks)
            if self.scale_doubt:
                warn_about(self.path, f"its scale is in doubt, since {self.scale_doubt}")
            mend_channels(raw, self.path)
            unread = (c for c in self.channels if c.is_eeg and c.name not in raw.ch_names)
            warn_of_flaws(
                {c.name: "flat" for c in unread if c.looks_flat and not c.is_bad}, self.path
            )
        return raw

    def volts(self, start: int, stop: int) -> FloatArray:
        """All channels from ``start`` up to ``stop``, as they are: (channels, times)."""
        with blamed(self.path):
            values = self.raw.get_data(None, start, stop, verbose="error")
        return np.asarray(values * self.gains[:, None])

    def require_labels(self) -> None:
        """Raise if the file has flashes or trials whose classes could not be had."""
        if self.unlabelled:
            raise self.unlabelled


def open_recording(
    recording: Path | str | mne.io.BaseRaw,
    positions: Path | str | None = None,
    sfreq: float | None = None,
    unit: str | None = None,
    channels: Sequence[str] | None = None,
    events: EventNames = None,
    subject: str = "",
    name: str = "",
) -> Source:
    """Open a file, and decide from a few of its samples what is EEG and whether to believe it.

    ``subject`` chooses one in an archive. ``name`` tells the format, if the file's own does not.
    """
    in_memory = isinstance(recording, mne.io.BaseRaw)
    if not (in_memory or isinstance(recording, str | PathLike)):
        raise InputError(f"The recording is of type {type(recording).__name__}. Give its path.")
    if not isinstance(positions, str | PathLike | None):
        raise InputError(f"positions is of type {type(positions).__name__}. Give a file's path.")
    if sfreq is not None and not (isinstance(sfreq, Real) and 0 < sfreq < math.inf):
        raise InputError(f"sfreq is {sfreq!r}. Give the samples a second, as a number above 0.")
    path, named = IN_MEMORY if in_memory else the_recording(Path(recording)), as_names(channels)
    event_names = parse_event_names(events)
    with explained(path, not in_memory):
        with blamed(path):
            if in_memory:
                form, opened = "MNE's Raw", Opened.in_volts(shared(recording), "V", typed=True)
            else:
                request = Request(path, name or path.name, sfreq, named, subject)
                entry = format_of(request)
                form, opened = entry.name, entry.open(request)
            seen = roles.sample_windows(opened.raw)
        if not in_memory and (doubt := surplus(path, opened.raw)):
            warn_about(path, f"{doubt}. Check that nothing is missing")
        found = roles.find_roles(stored := seen / np.reshape(opened.applied, (-1, 1, 1)))
        settle_rate(opened, found, path, sfreq)
        described = describe_channels(opened, found, path, named, bool(unit))
        if opened.table_sfreq is not None and not (opened.labels or named):
            check_nameless(path, described, stored)
        gains, unit_in_words = gains_to_volts(opened, described, seen, path, unit)
        markers = [index for index, each in enumerate(described) if each.kind == "stim"]
        with blamed(path):
            settle_events(opened, path, event_names, markers)
        kept = _apply(described, opened)
        place_electrodes(opened.raw, path, Path(positions) if positions else None)
        with blamed(path):
            _cut_padding(opened.raw, path)
    described += [Channel(name, "misc", why) for name, why in opened.unread.items()]
    doubts = opened.unlabelled, "" if unit else opened.scale_doubt
    return Source(path, opened.raw, gains[kept], form, unit_in_words, described, *doubts)


def _apply(channels: Sequence[Channel], opened: Opened) -> list[int]:
    """Name and type the channels, and give the places of those that stay. A table's times go."""
    raw, is_table = opened.raw, opened.table_sfreq is not None
    raw.rename_channels({old: new.name for old, new in zip(raw.ch_names, channels, strict=True)})
    changed = zip(channels, raw.get_channel_types(), strict=True)
    kinds = {channel.name: channel.kind for channel, old in changed if channel.kind != old}
    raw.set_channel_types(kinds, on_unit_change="ignore")
    raw.info["bads"] = [channel.name for channel in channels if channel.is_bad]
    for channel, entry in zip(channels, raw.info["chs"], strict=True):
        if channel.kind in ("misc", "stim", "eog", "ecg", "emg"):
            entry["unit"] = FIFF.FIFF_UNIT_V if channel.is_potential else FIFF.FIFF_UNIT_NONE
    kept = [
        index
        for index, each in enumerate(channels)
        if each.is_eeg or not (opened.only_eeg or (is_table and is_clock(each.name)))
    ]
    if not 0 < len(kept) < len(channels):
        return list(range(len(channels)))
    raw.pick(kept)
    return kept


def _cut_padding(raw: mne.io.BaseRaw, path: Path) -> None:
    picks = mne.pick_types(raw.info, eeg=True, ecog=True, seeg=True, exclude=())
    if len(picks) and (length := unpadded_length(raw, picks)) < raw.n_times:
        rate = raw.info["sfreq"]
        warn_about(path, f"cut {(raw.n_times - length) / rate:.3g} s of padding from the end")
        raw.crop(tmax=(length - 1) / rate, verbose="error")


def as_names(names: Sequence[str] | None) -> list[str]:
    """A list of channels, which may have been given as text with commas."""
    if isinstance(names, str | None):
        return split_names(names or "")
    if not isinstance(names, Sequence | np.ndarray | set):
        raise InputError(f"{names!r} is no list of channels. Give their names.")
    return [str(name) for name in names]
