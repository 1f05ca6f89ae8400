"""Which channels a result uses, and what they are measured against."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import mne
import numpy as np
from mne.io.constants import FIFF

from leaneeg.errors import bad_file, listed
from leaneeg.recordings.flaws import flaw_of
from leaneeg.recordings.labels import find_channels


def choose_signals(
    info: mne.Info, path: Path, reference: Sequence[str], bads: Sequence[str]
) -> tuple[list[str], list[str]]:
    """The good EEG channels other than the reference, and those whose mean is the reference."""
    listed_bad = find_channels(bads, info.ch_names, path)
    named = _named_reference(info, path, reference)
    if spoilt := [name for name in named if name in (*listed_bad, *info["bads"])]:
        raise bad_file(path, f"the reference {listed(spoilt)} is listed as bad", "Choose another")
    units = {entry["ch_name"]: entry["unit"] for entry in info["chs"]}
    if unscaled := [name for name in named if units[name] != FIFF.FIFF_UNIT_V]:
        cause = f"the reference {listed(unscaled)} is not known to be a voltage"
        raise bad_file(path, cause, "Choose another, or name it among the channels")
    good = (info.ch_names[i] for i in mne.pick_types(info, eeg=True, ecog=True, seeg=True))
    kept = [name for name in good if name not in (*named, *listed_bad)]
    if not kept:
        remedy = f"Check that they carry signal, or choose from {listed(info.ch_names)} as channels"
        raise bad_file(path, "no good EEG channel", remedy)
    return kept, kept if _is_average(reference) else named


def keep_signals(
    raw: mne.io.BaseRaw, path: Path, reference: Sequence[str], bads: Sequence[str]
) -> mne.io.BaseRaw:
    """Re-reference, then keep the good EEG channels other than the reference. Works in place."""
    _check_reference(raw, path, reference)
    kept, against = choose_signals(raw.info, path, reference, bads)
    if against:
        common = raw.get_data(against).mean(axis=0)
        raw.apply_function(lambda signal: signal - common, kept)
    return raw.pick(kept) if len(kept) < len(raw.ch_names) else raw


def trust_flat_reference(
    info: mne.Info, path: Path, reference: Sequence[str], flaws: Mapping[str, str]
) -> None:
    """Take the mark of a bad channel off a flat reference, which is the amplifier's own."""
    named = _named_reference(info, path, reference)
    info["bads"] = [bad for bad in info["bads"] if bad not in named or flaws.get(bad) != "flat"]


def _check_reference(raw: mne.io.BaseRaw, path: Path, reference: Sequence[str]) -> None:
    """A flaw in a reference would pass to every channel, whether or not it is EEG itself."""
    flaws = {}
    for name in _named_reference(raw.info, path, reference):
        (signal,) = raw.get_data([name])
        flaws[name] = flaw_of(signal) or ("" if np.isfinite(signal).all() else "missing in places")
        if flaws[name] not in ("", "flat"):
            raise bad_file(path, f"the reference {name} is {flaws[name]}", "Choose another")
    trust_flat_reference(raw.info, path, reference, flaws)


def _named_reference(info: mne.Info, path: Path, reference: Sequence[str]) -> list[str]:
    return [] if _is_average(reference) else find_channels(reference, info.ch_names, path)


def _is_average(reference: Sequence[str]) -> bool:
    return [name.lower() for name in reference] == ["average"]
