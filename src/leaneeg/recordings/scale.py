"""From each channel's stored values to volts, and whether EEG can be of that size."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.channels import Channel
from leaneeg.recordings.formats.opened import Opened, volts_per_unit
from leaneeg.recordings.roles import typical_size

#: The SD of the median channel, in volts: what EEG has, and what is past belief.
USUAL_V, POSSIBLE_V = (3e-7, 1e-2), (1e-8, 1.0)
_GIVE_UNIT = "Give it with --unit, unit= or the sheet's column unit"


def gains_to_volts(
    opened: Opened, channels: Sequence[Channel], seen: FloatArray, path: Path, unit: str | None
) -> tuple[FloatArray, str]:
    """What the reader's values are multiplied by, and the EEG's unit in words.

    ``unit`` overrules what the file says of its EEG, and of every other electrode of which it says
    the same. ``seen`` is `sample_windows` of the values.
    """
    given = volts_per_unit(str(unit)) if unit else None
    if unit and given is None:
        raise bad_file(path, f"the unit '{unit}' is no voltage", "Give V, mV, uV or nV")
    eeg = [index for index, channel in enumerate(channels) if channel.is_eeg]
    stated = dict.fromkeys(opened.units[index] for index in eeg)
    gains, assumed = np.ones(len(channels)), []
    for index, (channel, spelled) in enumerate(zip(channels, opened.units, strict=True)):
        volts = (channel.is_potential and spelled in stated and given) or volts_per_unit(spelled)
        if not volts and channel.is_potential:
            volts = 1e-6
            assumed += [channel.name] * channel.is_eeg
        if volts and channel.kind != "stim":
            gains[index] = volts / opened.applied[index]

    size = typical_size([gains[index] * seen[index] for index in eeg])
    read_as = f"its EEG would have an SD of {size:.2g} V"
    if size and assumed and not POSSIBLE_V[0] <= size <= POSSIBLE_V[1]:
        raise bad_file(path, f"it gives no unit, and in microvolts {read_as}", _GIVE_UNIT)
    if assumed:
        warn_about(path, f"no unit on {listed(assumed)}; taken as microvolts")
    if size and not USUAL_V[0] <= size <= USUAL_V[1]:
        warn_about(path, f"{read_as}, so its unit is probably wrong. {_GIVE_UNIT}")
    if given:
        return gains, f"{unit}, as given"
    if opened.scale_doubt:
        return gains, f"in doubt: {opened.scale_doubt}; taken as {listed(stated)}"
    return gains, "none; taken as µV" if assumed else listed(stated) or "none"
