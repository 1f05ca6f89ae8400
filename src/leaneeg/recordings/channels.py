"""What each channel is called, and whether it is EEG. Its values decide; its label is a hint."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings import roles
from leaneeg.recordings.bids import listed_channels
from leaneeg.recordings.formats.opened import Opened, volts_per_unit
from leaneeg.recordings.labels import (
    channel_types,
    find_channels,
    is_clock,
    is_electrode,
    is_numbered,
    say_what_they_are,
    says_eeg,
    tidy_label,
    tidy_labels,
    without_shared_reference,
)

BRAIN = ("eeg", "ecog", "seeg")
GIVE_CHANNELS = "Name the EEG with --channels, channels= or the sheet's column channels"
_LABELLED = {"stim": "a marker", "eog": "EOG", "ecg": "ECG", "emg": "EMG"}
_UNKNOWN, _BY_BIDS = "its label is no electrode's", "by channels.tsv"


@dataclass(frozen=True)
class Channel:
    """``kind`` is MNE's type. ``why`` says why it is not EEG, and is empty if it is.

    One that ``is_potential`` comes from an electrode, so it is scaled to volts and can serve as a
    reference.
    """

    name: str
    kind: str
    why: str = ""
    is_bad: bool = False
    looks_flat: bool = False
    is_potential: bool = False

    @property
    def is_eeg(self) -> bool:
        """Whether it records the brain."""
        return self.kind in BRAIN

    def left_out(self, why: str) -> "Channel":
        """The same channel, as no EEG."""
        return replace(self, kind="stim" if why == roles.MARKER else "misc", why=why)


def describe_channels(
    opened: Opened, found: Sequence[str], path: Path, named: Sequence[str], has_unit: bool
) -> list[Channel]:
    """Go by the ``named`` channels; else by BIDS; else by the roles ``found`` and the labels.

    ``has_unit`` says that the user overrules the file's units.
    """
    labels = list(opened.labels or opened.raw.ch_names)
    channels = _by_values(_by_labels(opened, labels, found, path, has_unit, named), found, opened)
    sidecar_types, sidecar_bads = listed_channels(path)
    for index, label in enumerate(labels):
        if kind := sidecar_types.get(label):
            channels[index] = Channel(label, kind, "" if kind in BRAIN else _BY_BIDS)
        stated = opened.raw.ch_names[index] in opened.raw.info["bads"] or index in opened.bads
        channels[index] = replace(channels[index], is_bad=stated or label in sidecar_bads)

    names = tidy_labels(without_shared_reference(labels, [each.is_eeg for each in channels]))
    channels = [replace(each, name=name) for each, name in zip(channels, names, strict=True)]
    explained = _explained(opened, labels, channels)
    if named:
        channels = _as_named(path, named, channels)
    elif not opened.only_eeg:
        _warn_of_guesses(path, labels, channels, found, explained)
    return [
        replace(channel, is_potential=_is_potential(channel, unit, role, is_explained))
        for channel, unit, role, is_explained in zip(
            channels, opened.units, found, explained, strict=True
        )
    ]


def _explained(opened: Opened, labels: Sequence[str], channels: Sequence[Channel]) -> list[bool]:
    """Whether the file's own type or unit, or a plain word, says that each is no brain signal."""
    types = opened.raw.get_channel_types()
    return [
        has_word
        or channel.why == _BY_BIDS
        or kind not in (*BRAIN, "misc")
        or (opened.typed and kind == "misc")
        or (bool(unit) and not volts_per_unit(unit) and not is_electrode(label))
        for label, channel, kind, unit, has_word in zip(
            labels, channels, types, opened.units, say_what_they_are(labels), strict=True
        )
    ]


def _warn_of_guesses(
    path: Path,
    labels: Sequence[str],
    channels: Sequence[Channel],
    found: Sequence[str],
    explained: Sequence[bool],
) -> None:
    """Name what may be brain signal and is left out, and what is taken on a prefix alone."""
    left = [
        channel.name
        for channel, role, is_explained in zip(channels, found, explained, strict=True)
        if not channel.is_eeg
        and ("though" in channel.why or (role in ("", roles.MOTION) and not is_explained))
    ]
    if left:
        warn_about(path, f"not taken for EEG: {listed(left)}. Give channels to overrule that")
    prefixed = [
        c for c, label in zip(channels, labels, strict=True) if c.is_eeg and says_eeg(label)
    ]
    odd = [channel.name for channel in prefixed if not is_electrode(channel.name)]
    if 0 < len(odd) < len(prefixed) / 2:
        cause = f"taken for EEG by their prefix, though no electrode has the name: {listed(odd)}"
        warn_about(path, f"{cause}. Give bads to leave them out")


def _is_potential(channel: Channel, unit: str, role: str, is_explained: bool) -> bool:
    if channel.kind != "misc":
        return channel.kind != "stim" and (channel.is_eeg or not unit or bool(volts_per_unit(unit)))
    if unit:
        return bool(volts_per_unit(unit))
    return role in ("", roles.STILL) and not is_explained


def _by_labels(
    opened: Opened,
    labels: Sequence[str],
    found: Sequence[str],
    path: Path,
    has_unit: bool,
    named: Sequence[str],
) -> list[Channel]:
    """What the file's own types, units and labels suggest."""
    counts = [role in (roles.CLOCK, roles.COUNTER) for role in found]
    # A prefix "EEG" that a counter shares names the stream, and says nothing of a channel.
    is_stream = any(says_eeg(label) for label in compress(labels, counts))
    hints = [tidy_label(label) if is_stream else label for label in labels]
    implied, channels = channel_types(hints, opened.typed), []
    for label, stated, hint in zip(labels, opened.raw.get_channel_types(), implied, strict=True):
        # MNE calls a channel "misc" whose unit it does not know, though we may.
        kind = hint if stated == "eeg" or (stated == "misc" and not opened.typed) else stated
        why = "" if kind in BRAIN else f"labelled as {_LABELLED.get(kind, 'another signal')}"
        if kind == "unknown":
            kind, why = "misc", _UNKNOWN
        if is_clock(label) and kind != "stim":
            kind, why = "misc", roles.CLOCK
        channels.append(Channel(label, kind, why))

    is_other = [bool(unit) and not volts_per_unit(unit) for unit in opened.units]
    lively = [i for i, each in enumerate(channels) if each.is_eeg and not found[i]]
    if lively and all(is_other[index] for index in lively):
        if has_unit or named:
            return channels
        cause = f"its EEG has the unit '{opened.units[lively[0]]}', which is no voltage"
        raise bad_file(path, cause, "Give the unit with --unit, unit= or the sheet's column unit")
    return [
        each.left_out(f"its unit is {unit}")
        if other and each.kind != "stim" and each.why != roles.CLOCK
        else each
        for each, other, unit in zip(channels, is_other, opened.units, strict=True)
    ]


def _by_values(channels: list[Channel], found: Sequence[str], opened: Opened) -> list[Channel]:
    """The more a label promises an electrode, the more it takes for the values to overrule it."""
    live = [
        i
        for i, (each, role) in enumerate(zip(channels, found, strict=True))
        if each.is_eeg and not role
    ]
    is_log = bool({roles.CLOCK, roles.COUNTER} & set(found))
    has_electrodes = any(is_electrode(channels[index].name) for index in live)
    decided = []
    for index, (channel, role) in enumerate(zip(channels, found, strict=True)):
        is_named = is_electrode(channel.name) or opened.typed
        is_contact = is_named or (bool(opened.labels) and is_numbered(channel.name))
        if not role or not (channel.is_eeg or channel.why == _UNKNOWN):
            overruled = channel.kind == "misc" and role in (roles.CLOCK, roles.COUNTER)
        elif not live or channel.why == _UNKNOWN:
            overruled = not channel.is_eeg or (
                role in (roles.CLOCK, roles.COUNTER) and not is_named
            )
        elif (
            role == roles.STILL
        ):  # a dead electrode, unless it stands where a log has spare columns
            overruled = not is_contact and (has_electrodes or (is_log and index > live[-1]))
        elif role == roles.MOTION:
            overruled = not is_contact
        else:
            overruled = role == roles.COUNTER or not is_named
        if overruled and is_contact and channel.is_eeg:
            decided.append(replace(channel.left_out(role), why=f"{role}, though labelled as EEG"))
        else:
            kept = replace(channel, looks_flat=role == roles.STILL)
            decided.append(channel.left_out(role) if overruled else kept)
    return decided


def _as_named(path: Path, named: Sequence[str], channels: list[Channel]) -> list[Channel]:
    """The user's channels are the EEG. Where the file only numbers its own, they name them."""
    names, given = [each.name for each in channels], tidy_labels(named)
    eeg = [index for index, each in enumerate(channels) if each.is_eeg]
    for places in (eeg, range(len(channels))):
        numbered = all(names[index].split()[-1].lstrip("CcHh").isdigit() for index in places)
        if numbered and len(given) == len(places) and not set(given) & set(names):
            renamed = dict(zip(places, given, strict=True))
            return [
                replace(each, name=renamed.get(i, each.name)) for i, each in enumerate(channels)
            ]
    chosen = find_channels(named, names, path)
    return [
        replace(each, kind=each.kind if each.is_eeg else "eeg", why="")
        if each.name in chosen
        else each.left_out("not among the channels given")
        if each.is_eeg
        else each
        for each in channels
    ]
