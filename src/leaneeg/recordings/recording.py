"""Read a recording as a laboratory saved it."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import InputError, bad_file, listed, warn_about
from leaneeg.recordings.flaws import mend_channels, unpadded_length
from leaneeg.recordings.formats.brainvision import open_brainvision
from leaneeg.recordings.formats.edf import open_edf
from leaneeg.recordings.formats.eeglab import open_eeglab
from leaneeg.recordings.formats.egi import open_egi
from leaneeg.recordings.formats.fif import open_fif
from leaneeg.recordings.formats.opened import AGAIN, MAX_LOADED_VALUES, Opened
from leaneeg.recordings.labels import channel_type, find_channels, tidy_labels
from leaneeg.recordings.montage import place_electrodes

_OPENERS: dict[str, Callable[[Path], Opened]] = {
    ".edf": open_edf,
    ".bdf": open_edf,
    ".vhdr": open_brainvision,
    ".set": open_eeglab,
    ".raw": open_egi,
    ".egi": open_egi,
    ".fif": open_fif,
    ".fif.gz": open_fif,
}


def read_recording(path: Path | str, positions: Path | str | None = None) -> mne.io.BaseRaw:
    """An EDF, BDF, BrainVision, EEGLAB, EGI or FIF recording, loaded and in volts.

    Labels are tidied, channels typed and trailing padding cut. Flat channels are marked bad.
    Electrodes are placed from the file ``positions``, or the recording's own, or by their names.
    Whatever is mended gives a warning; a file that cannot be trusted raises ``ValueError``.
    """
    return open_recording(Path(path), Path(positions) if positions else None).load()


@dataclass(frozen=True)
class Source:
    """A recording whose samples are still on disk. ``gains`` turn MNE's values into volts."""

    path: Path
    raw: mne.io.BaseRaw
    gains: FloatArray

    def load(self, start: int = 0, stop: int | None = None) -> mne.io.BaseRaw:
        """The samples from ``start`` up to ``stop``, mended."""
        stop = self.raw.n_times if stop is None else stop
        if (n_values := (stop - start) * len(self.gains)) > MAX_LOADED_VALUES:
            cause = f"{n_values:,} values are past the limit of {MAX_LOADED_VALUES:,} in memory"
            raise bad_file(self.path, cause, "Export a part of it")
        sfreq = self.raw.info["sfreq"]
        with _readable(self.path):
            raw = self.raw.copy().crop(start / sfreq, (stop - 1) / sfreq).load_data()
            for gain in set(self.gains) - {1.0}:
                picks = np.flatnonzero(self.gains == gain)
                raw.apply_function(lambda signal, gain=gain: signal * gain, picks)
            mend_channels(raw, self.path)
        return raw


def open_recording(path: Path, positions: Path | None = None) -> Source:
    """Check a recording's header and mend its channels' names, types and positions."""
    if not path.is_file():
        raise bad_file(path, "no such file", "Check the path")
    opener = next((o for end, o in _OPENERS.items() if path.name.lower().endswith(end)), None)
    if opener is None:
        remedy = f"Give a file that ends in {listed(_OPENERS)}"
        raise bad_file(path, f"unknown format '{path.suffix}'", remedy)
    with _readable(path):
        opened = opener(path)
        raw = opened.raw
        _name_and_type(opened)
        place_electrodes(raw, positions)
        picks = mne.pick_types(raw.info, eeg=True, ecog=True, seeg=True, exclude=())
        if len(picks) and (length := unpadded_length(raw, picks)) < raw.n_times:
            sfreq = raw.info["sfreq"]
            warn_about(path, f"cut {(raw.n_times - length) / sfreq:.3g} s of padding from the end")
            raw.crop(tmax=(length - 1) / sfreq)
    kinds = enumerate(raw.get_channel_types())
    gains = [1.0 if kind == "stim" else opened.gains.get(index, 1.0) for index, kind in kinds]
    return Source(path, raw, np.array(gains))


def keep_signals(
    raw: mne.io.BaseRaw, path: Path, reference: Sequence[str], bads: Sequence[str]
) -> mne.io.BaseRaw:
    """Re-reference, then keep the good EEG channels other than the reference. Works in place."""
    raw.info["bads"] = sorted({*raw.info["bads"], *find_channels(bads, raw.ch_names, path)})
    average = [name.lower() for name in reference] == ["average"]
    named = [] if average else find_channels(reference, raw.ch_names, path)
    if spoilt := set(named) & set(find_channels(bads, raw.ch_names, path)):
        raise bad_file(path, f"the reference {listed(spoilt)} is listed as bad", "Choose another")
    picks = mne.pick_types(raw.info, eeg=True, ecog=True, seeg=True)
    kept = [raw.ch_names[index] for index in picks if raw.ch_names[index] not in named]
    if not kept:
        raise bad_file(path, "no good EEG channel", "Check that the channels carry signal")
    if reference:
        raw.set_eeg_reference("average" if average else named)
    return raw.pick(kept) if len(kept) < len(raw.ch_names) else raw


def _name_and_type(opened: Opened) -> None:
    raw = opened.raw
    labels = opened.labels or raw.ch_names
    kinds = {}
    for index, (name, kind) in enumerate(zip(raw.ch_names, raw.get_channel_types(), strict=True)):
        if kind == "eeg" or (kind == "misc" and index in opened.gains):
            kind = channel_type(labels[index])
            kinds[name] = "misc" if kind != "stim" and index in opened.not_voltage else kind
    raw.set_channel_types(kinds, on_unit_change="ignore")
    raw.rename_channels(dict(zip(raw.ch_names, tidy_labels(labels), strict=True)))
    raw.info["bads"] += [raw.ch_names[index] for index in sorted(opened.bads)]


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
