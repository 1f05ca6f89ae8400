"""What every opener shares: its result, the limits, and units."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path

import mne

from leaneeg.arrays import FloatArray
from leaneeg.errors import InputError, bad_file

MAX_CHANNELS = 4096
MAX_SFREQ = 1e6
#: Channels times samples: 256 channels at 1 kHz for a day and a half.
MAX_VALUES = 2**35
#: The same, for what is held in memory at once: 16 GiB.
MAX_LOADED_VALUES = 2**31
#: The annotations that stand together at a break.
BREAK_MARKS = ("BAD boundary", "EDGE boundary")
#: A file has at most so many bytes of header, so many more for a channel, and so many a value.
_HEADER_BYTES, _CHANNEL_BYTES, _VALUE_BYTES = 2**15, 2**11, 32
AGAIN = "Copy or export the recording again"


@dataclass(frozen=True)
class Events:
    """Texts at times: in seconds on the clock of the recording's ``stamps``, or else in samples."""

    source: str
    times: Sequence[float]
    texts: Sequence[str]
    on_clock: bool = False


@dataclass
class Opened:
    """What a file states. Nothing in it has been checked against the samples yet.

    ``units`` has each channel's as the file spells it, or "" if it gives none. ``applied`` has
    what the reader multiplied the stored values by, so that no scale is ever applied twice.
    """

    raw: mne.io.BaseRaw
    units: Sequence[str]
    applied: Sequence[float]
    labels: Sequence[str] = ()
    #: Whether the format itself says which channels are EEG, and which others it calls bad.
    typed: bool = False
    bads: set[int] = field(default_factory=set)
    #: The rate that a table or array gives, or NaN. Other formats have theirs in ``raw``.
    table_sfreq: float | None = None
    #: The rates that its device can have, and whether only its EEG is to be kept.
    nominal_rates: Sequence[float] = ()
    only_eeg: bool = False
    #: Each sample's time in seconds, if the file keeps that apart from the channels.
    stamps: FloatArray | None = None
    events: list[Events] = field(default_factory=list)
    #: Why its flashes or classes cannot be given, for those who need them.
    unlabelled: InputError | None = None
    #: Why its ``units`` may be wrong, where they are ours and not the file's.
    scale_doubt: str = ""
    #: Its columns, streams or variables that are not in ``raw``, each with the reason.
    unread: dict[str, str] = field(default_factory=dict)

    @classmethod
    def in_volts(cls, raw: mne.io.BaseRaw, stored: str = "uV", typed: bool = False) -> "Opened":
        """A recording that its reader has rightly turned from the unit ``stored`` into volts."""
        count = len(raw.ch_names)
        return cls(raw, [stored] * count, [volts_per_unit(stored) or 1.0] * count, typed=typed)


def check_limits(path: Path, n_channels: float, n_times: float, sfreq: float) -> None:
    """Refuse a header that is impossible, or past the limits."""
    described = (
        f"the header gives {n_channels:,.0f} channels of {n_times:,.0f} samples at {sfreq:g} Hz"
    )
    if not all(math.isfinite(value) and value > 0 for value in (n_channels, n_times, sfreq)):
        raise bad_file(path, f"{described}, which is impossible", AGAIN)
    if n_channels > MAX_CHANNELS or sfreq > MAX_SFREQ or n_channels * n_times > MAX_VALUES:
        limits = f"{MAX_CHANNELS:,} channels, {MAX_SFREQ:,.0f} Hz and {MAX_VALUES:,} values"
        raise bad_file(path, f"{described}, past the limit of {limits}", "Export a part of it")


def surplus(path: Path, raw: mne.io.BaseRaw) -> str:
    """What to say of a file that is far larger than what was read of it, or else ""."""
    n_channels, size = len(raw.ch_names), path.stat().st_size if path.is_file() else 0
    if size <= _HEADER_BYTES + n_channels * (_CHANNEL_BYTES + _VALUE_BYTES * raw.n_times):
        return ""
    return f"it has {size:,} bytes, but only {n_channels} × {raw.n_times:,} samples could be read"


def truncated(path: Path, missing_s: float, whole_s: float) -> InputError:
    """The error for a file that is shorter than its header says."""
    return bad_file(path, f"truncated: {missing_s:.4g} s of {whole_s:.6g} s are missing", AGAIN)


def mark_breaks(raw: mne.io.BaseRaw, samples: Iterable[int]) -> None:
    """Annotate a break in the signal before each of these samples, as MNE does where it joins."""
    onsets = [raw.first_time + s / raw.info["sfreq"] for s in samples if 0 < s < raw.n_times]
    for description in BREAK_MARKS if onsets else ():
        raw.annotations.append(onsets, [0] * len(onsets), [description] * len(onsets))


def require(path: Path, *packages: str) -> None:
    """Say how to install the reader of a rare format, if it is missing."""
    if missing := [name for name in packages if find_spec(name) is None]:
        cause = "its reader is not installed"
        raise bad_file(path, cause, f"Run: python -m pip install {' '.join(missing)}")


def volts_per_unit(unit: str) -> float | None:
    """The scale of a voltage unit in any spelling or code page, or None."""
    plain = unit.strip("\0 \t").lower().replace("micro", "u").replace("milli", "m")
    plain = plain.replace("nano", "n").removesuffix("olts").removesuffix("olt")
    # Every code page has its own bytes for the micro sign, and no other prefix is outside ASCII.
    plain = re.sub(r"^(?:[^\x00-\x7f]|\?)+(?=v$)", "u", plain)
    return {"uv": 1e-6, "muv": 1e-6, "mv": 1e-3, "nv": 1e-9, "v": 1.0}.get(plain)
