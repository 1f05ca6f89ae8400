"""Columns with no names, among which only the values can tell EEG from other sensors."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings import roles
from leaneeg.recordings.channels import GIVE_CHANNELS, Channel

#: Channels of one amplifier seldom differ in SD by this factor.
UNLIKE_SIZE = 5
#: An accelerometer has so many columns.
AXES = 3


def check_nameless(path: Path, channels: Sequence[Channel], stored: FloatArray) -> None:
    """Ask for the channels unless the EEG is one block of like columns. ``stored`` is a sample."""
    eeg = [i for i, each in enumerate(channels) if each.is_eeg and not each.looks_flat]
    motion = [i for i, each in enumerate(channels) if each.why == roles.MOTION]
    is_log = any(each.why in (roles.CLOCK, roles.COUNTER) for each in channels)

    def names(places: Sequence[int]) -> str:
        return listed(channels[place].name for place in places)

    def ask(doubt: str) -> None:
        cause = f"its columns have no names, and {doubt}"
        raise bad_file(path, cause, f"{GIVE_CHANNELS}, by their numbers")

    if motion and eeg and eeg[0] < motion[0] < eeg[-1]:
        later = [place for place in eeg if place > motion[0]]
        ask(f"{names(later)} follow a motion sensor, so may be no EEG")
    if eeg and len(motion) > max(AXES, len(eeg)):
        ask(f"either {names(motion)} or the far larger {names(eeg)} could be the EEG")
    counts = [place for place in eeg if not np.nan_to_num(stored[place] % 1).any()]
    if 0 < len(counts) < len(eeg):
        ask(f"only {names(counts)} hold whole numbers, so they are of another sensor than the rest")
    if unlike := _unlike_end(eeg, [roles.spread(stored[place]) for place in eeg]):
        doubt = f"{names(unlike)} are unlike the rest in size, so may be of another sensor"
        if is_log:
            ask(doubt)
        warn_about(path, f"{doubt}. Give channels to leave them out")


def _unlike_end(places: Sequence[int], sizes: Sequence[float]) -> Sequence[int]:
    """Two or more columns at an end, which are all far smaller or all far larger than the rest."""
    for split in range(1, len(places)):
        before, after = sizes[:split], sizes[split:]
        if min(before) > UNLIKE_SIZE * max(after) or min(after) > UNLIKE_SIZE * max(before):
            fewer = min(places[split:], places[:split], key=len)
            return fewer if len(fewer) > 1 else []
    return []
