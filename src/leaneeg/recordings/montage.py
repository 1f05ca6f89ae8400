"""Which position belongs to which channel."""

from pathlib import Path

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import InputError, bad_file, listed, warn_about
from leaneeg.recordings.companions import sidecars
from leaneeg.recordings.labels import is_numbered_cap
from leaneeg.recordings.positions import read_positions, standard_positions


def place_electrodes(raw: mne.io.BaseRaw, path: Path, positions: Path | None) -> None:
    """Set positions from a file or BIDS, or else keep the recording's own, or else go by name."""
    names = [raw.ch_names[i] for i in mne.pick_types(raw.info, eeg=True, exclude=())]
    if positions is not None:
        known = _matched(read_positions(positions), names, positions)
    elif beside := _from_bids(path, names):
        known = beside
    elif len(known_positions(raw)) > len(names) / 2:
        return
    elif is_numbered_cap(names):
        caps = (standard_positions(f"biosemi{size}") for size in (128, 160, 256))
        known = next((cap for cap in caps if set(cap) == set(names)), {})
    else:
        known = standard_positions()
    if placed := {name: known[name] for name in names if name in known}:
        montage = mne.channels.make_dig_montage(placed, coord_frame="head")
        raw.set_montage(montage, on_missing="ignore")


def known_positions(raw: mne.io.BaseRaw) -> dict[str, FloatArray]:
    """The positions of those EEG channels that have one, bad channels included."""
    channels = (raw.info["chs"][i] for i in mne.pick_types(raw.info, eeg=True, exclude=()))
    points = {channel["ch_name"]: channel["loc"][:3] for channel in channels}
    return {name: point for name, point in points.items() if np.nansum(np.abs(point)) > 0}


def _from_bids(path: Path, names: list[str]) -> dict[str, FloatArray]:
    """Nobody asked for this file, so a fault in it is a warning, and the names serve instead."""
    for file in sidecars(path, "electrodes")[:1] if names else ():
        try:
            return _matched(read_positions(file), names, file)
        except InputError as error:
            warn_about(path, f"its BIDS positions are not used: {str(error).rstrip('.')}")
    return {}


def _matched(rows: dict[str, FloatArray], names: list[str], path: Path) -> dict[str, FloatArray]:
    placed = {name.casefold(): point for name, point in rows.items() if np.isfinite(point).all()}
    if is_numbered_cap(names) and not is_numbered_cap(list(rows)):
        # The cap's C3 is not the file's C3, so names would pair the wrong electrodes.
        if len(placed) != len(names):
            cause = f"its {len(placed)} names are not the cap's {len(names)} ({listed(names, 3)})"
            raise bad_file(path, cause, "Use the cap's names, or one row a channel in their order")
        warn_about(path, f"its names are not the cap's ({listed(names, 3)}), so rows go in order")
        return dict(zip(names, placed.values(), strict=True))
    matched = {name: placed[name.casefold()] for name in names if name.casefold() in placed}
    if not matched:
        cause = f"none of its electrodes ({listed(rows, 3)}) is in the recording"
        raise bad_file(path, cause, f"Name them as the recording does ({listed(names, 3)})")
    if unplaced := [name for name in names if name not in matched]:
        warn_about(path, f"no position for {listed(unplaced)}")
    return matched
