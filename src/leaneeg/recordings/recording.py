"""Read a recording as a laboratory saved it."""

import math
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from numbers import Real
from os import PathLike
from pathlib import Path

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import InputError, bad_file, listed, warn_about
from leaneeg.recordings.channels import gains_to_volts, name_and_type
from leaneeg.recordings.companions import the_recording
from leaneeg.recordings.flaws import mend_channels, unpadded_length
from leaneeg.recordings.formats.any_format import open_file
from leaneeg.recordings.formats.lazy import shared
from leaneeg.recordings.formats.opened import AGAIN, MAX_LOADED_VALUES, Opened
from leaneeg.recordings.labels import find_channels
from leaneeg.recordings.montage import place_electrodes
from leaneeg.recordings.sheet import Recording, split_names

#: What messages call a recording that is no file.
IN_MEMORY = Path("the recording")


def read_recording(
    path: Path | str,
    positions: Path | str | None = None,
    *,
    sfreq: float | None = None,
    unit: str | None = None,
    channels: Sequence[str] | None = None,
) -> mne.io.BaseRaw:
    """A recording in any format of docs/own-recordings.md, loaded and in volts.

    Labels are tidied, channels typed and trailing padding cut. Flat and railed channels are marked
    bad. Electrodes are placed from the file ``positions``, or the recording's own, or by name.
    ``sfreq`` and ``unit`` say what a plain table does not. ``channels`` says which are the EEG, or
    names them if the file only numbers them. Whatever is mended gives a warning; a file that
    cannot be trusted raises ``ValueError``.
    """
    return open_recording(path, positions, sfreq, unit, channels).load()


def read_listed(path: Path, recording: Recording) -> mne.io.BaseRaw:
    """One of a sheet's files, as its row describes it."""
    return read_recording(path, recording.positions or None, **recording.hints_for(path))


@dataclass(frozen=True)
class Source:
    """A recording whose samples are still on disk. ``gains`` turn MNE's values into volts."""

    path: Path
    raw: mne.io.BaseRaw
    gains: FloatArray

    def load(self) -> mne.io.BaseRaw:
        """All samples, mended."""
        if (n_values := self.raw.n_times * len(self.gains)) > MAX_LOADED_VALUES:
            cause = f"{n_values:,} values are past the limit of {MAX_LOADED_VALUES:,} in memory"
            raise bad_file(self.path, cause, "Export a part of it")
        with _readable(self.path):
            raw = self.raw.copy().load_data()
            for gain in set(self.gains) - {1.0}:
                picks = np.flatnonzero(self.gains == gain)
                raw.apply_function(lambda signal, gain=gain: signal * gain, picks)
            mend_channels(raw, self.path)
        return raw

    def volts(self, start: int, stop: int) -> FloatArray:
        """All channels from ``start`` up to ``stop``, as they are: (channels, times)."""
        with _readable(self.path):
            return np.asarray(self.raw.get_data(None, start, stop) * self.gains[:, None])


def open_recording(
    recording: Path | str | mne.io.BaseRaw,
    positions: Path | str | None = None,
    sfreq: float | None = None,
    unit: str | None = None,
    channels: Sequence[str] | None = None,
) -> Source:
    """Check a recording's header and mend its channels' names, types and positions."""
    in_memory = isinstance(recording, mne.io.BaseRaw)
    if not (in_memory or isinstance(recording, str | PathLike)):
        raise InputError(f"The recording is of type {type(recording).__name__}. Give its path.")
    if not isinstance(positions, str | PathLike | None):
        raise InputError(f"positions is of type {type(positions).__name__}. Give a file's path.")
    if sfreq is not None and not (isinstance(sfreq, Real) and 0 < sfreq < math.inf):
        raise InputError(f"sfreq is {sfreq!r}. Give the samples a second, as a number above 0.")
    path, told = IN_MEMORY if in_memory else the_recording(Path(recording)), as_names(channels)
    with _readable(path):
        if in_memory:
            opened = Opened(shared(recording), usual_unit=1.0, typed=True)
        else:
            opened = open_file(path, sfreq, told)
        raw = opened.raw
        name_and_type(opened, path, told)
        gains = gains_to_volts(opened, path, unit)
        place_electrodes(raw, path, Path(positions) if positions else None)
        picks = mne.pick_types(raw.info, eeg=True, ecog=True, seeg=True, exclude=())
        if len(picks) and (length := unpadded_length(raw, picks)) < raw.n_times:
            rate = raw.info["sfreq"]
            warn_about(path, f"cut {(raw.n_times - length) / rate:.3g} s of padding from the end")
            raw.crop(tmax=(length - 1) / rate)
    return Source(path, raw, gains)


def as_names(names: Sequence[str] | None) -> list[str]:
    """A list of channels, which may have been given as text with commas."""
    if isinstance(names, str | None):
        return split_names(names or "")
    if not isinstance(names, Sequence | np.ndarray | set):
        raise InputError(f"{names!r} is no list of channels. Give their names.")
    return [str(name) for name in names]


def choose_signals(
    info: mne.Info, path: Path, reference: Sequence[str], bads: Sequence[str]
) -> tuple[list[str], list[str]]:
    """The good EEG channels other than the reference, and those whose mean is the reference."""
    told_bad = find_channels(bads, info.ch_names, path)
    average = [name.lower() for name in reference] == ["average"]
    named = [] if average else find_channels(reference, info.ch_names, path)
    if spoilt := set(named) & set(told_bad):
        raise bad_file(path, f"the reference {listed(spoilt)} is listed as bad", "Choose another")
    good = (info.ch_names[i] for i in mne.pick_types(info, eeg=True, ecog=True, seeg=True))
    kept = [name for name in good if name not in (*named, *told_bad)]
    if not kept:
        remedy = f"Check that they carry signal, or choose from {listed(info.ch_names)} as channels"
        raise bad_file(path, "no good EEG channel", remedy)
    return kept, kept if average else named


def keep_signals(
    raw: mne.io.BaseRaw, path: Path, reference: Sequence[str], bads: Sequence[str]
) -> mne.io.BaseRaw:
    """Re-reference, then keep the good EEG channels other than the reference. Works in place."""
    kept, against = choose_signals(raw.info, path, reference, bads)
    if against:
        common = raw.get_data(against).mean(axis=0)
        raw.apply_function(lambda signal: signal - common, kept)
    return raw.pick(kept) if len(kept) < len(raw.ch_names) else raw


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    """Quieten MNE, whose warnings are about what is mended here, and name the file in errors."""
    try:
        with mne.use_log_level("error"), warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)
            yield
    except InputError:
        raise
    except Exception as error:  # a damaged file can fail anywhere in a parser
        reason = str(error).strip().partition("\n")[0][:200] or type(error).__name__
        raise bad_file(path, f"it cannot be read ({reason})", AGAIN) from error
