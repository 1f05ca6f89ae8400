"""What each channel of an opened file is called, whether it is EEG, and its scale to volts."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.bids import listed_channels
from leaneeg.recordings.formats.opened import Opened, volts_per_unit
from leaneeg.recordings.labels import (
    channel_types,
    find_channels,
    tidy_labels,
    without_shared_reference,
)

BRAIN = ("eeg", "ecog", "seeg")
#: No EEG is this small, in microvolts. Values that are have another unit.
_LEAST_UV = 0.01


def name_and_type(opened: Opened, path: Path, channels: Sequence[str]) -> None:
    """Go by the user's ``channels``, or else by BIDS, the file's own types, units and labels."""
    raw = opened.raw
    labels = list(opened.labels or raw.ch_names)
    implied = channel_types(labels, opened.typed)
    sidecar_types, sidecar_bads = listed_channels(path)
    kinds = []
    for index, (label, kind) in enumerate(zip(labels, raw.get_channel_types(), strict=True)):
        if kind == "eeg" or (kind == "misc" and index in opened.gains):
            kind = implied[index]
            kind = "misc" if kind != "stim" and index in opened.not_voltage else kind
        kinds.append(sidecar_types.get(label, kind))
    bads = opened.bads | {index for index, label in enumerate(labels) if label in sidecar_bads}

    names = tidy_labels(without_shared_reference(labels, [kind in BRAIN for kind in kinds]))
    if channels:
        names, kinds = _as_told(path, channels, names, kinds)
    elif unknown := [name for name, kind in zip(names, kinds, strict=True) if kind == "unknown"]:
        warn_about(path, f"not taken for EEG: {listed(unknown)}. Give channels to overrule that")
    raw.rename_channels(dict(zip(raw.ch_names, names, strict=True)))
    kinds = ["misc" if kind == "unknown" else kind for kind in kinds]
    changed = zip(names, kinds, raw.get_channel_types(), strict=True)
    raw.set_channel_types(
        {name: new for name, new, old in changed if new != old}, on_unit_change="ignore"
    )
    raw.info["bads"] = [n for i, n in enumerate(names) if i in bads or n in raw.info["bads"]]


def gains_to_volts(opened: Opened, path: Path, unit: str | None) -> FloatArray:
    """What MNE's values are multiplied by. ``unit`` overrules what the file says of its EEG."""
    raw, told = opened.raw, volts_per_unit(str(unit)) if unit else None
    if unit and told is None:
        raise bad_file(path, f"the unit '{unit}' is no voltage", "Give V, mV, uV or nV")
    kinds = np.array(raw.get_channel_types())
    gains = np.array([opened.gains.get(index, 1.0) for index in range(len(kinds))])
    unitless = np.isin(np.arange(len(kinds)), list(opened.unitless))
    gains[(kinds == "stim") | (unitless & (kinds == "misc"))] = 1.0
    is_brain = np.isin(kinds, BRAIN)
    if told:
        taken_for = np.array([opened.units.get(i, opened.usual_unit) for i in range(len(kinds))])
        gains[is_brain] *= told / taken_for[is_brain]
    elif (assumed := np.flatnonzero(unitless & is_brain)).size:
        glance = raw.get_data(assumed, stop=min(raw.n_times, 2000)) * gains[assumed, None]
        if 0 < 1e6 * np.nanmax(np.nan_to_num(glance).std(axis=1)) < _LEAST_UV:
            remedy = "Give it with --unit, unit= or the sheet's column unit"
            raise bad_file(path, "it gives no unit, and its values are too small for µV", remedy)
        names = listed(raw.ch_names[index] for index in assumed)
        warn_about(path, f"no unit on {names}; taken as microvolts")
    return gains


def _as_told(
    path: Path, channels: Sequence[str], names: list[str], kinds: list[str]
) -> tuple[list[str], list[str]]:
    """The user's channels are the EEG. Where the file only numbers its own, they name them."""
    eeg = [index for index, kind in enumerate(kinds) if kind in BRAIN]
    told = tidy_labels(channels)
    numbered = all(names[index].split()[-1].lstrip("CcHh").isdigit() for index in eeg)
    if numbered and len(told) == len(eeg) and not set(told) & set(names):
        renamed = dict(zip(eeg, told, strict=True))
        return [renamed.get(index, name) for index, name in enumerate(names)], kinds
    chosen = find_channels(channels, names, path)
    return names, [
        (kind if kind in BRAIN else "eeg") if name in chosen else "misc" if kind in BRAIN else kind
        for name, kind in zip(names, kinds, strict=True)
    ]
