"""What every opener shares: its result, the limits, and finding companion files."""

import math
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

import mne

from leaneeg.errors import InputError, bad_file

MAX_CHANNELS = 4096
MAX_SFREQ = 1e6
#: Channels times samples: 256 channels at 1 kHz for a day and a half.
MAX_VALUES = 2**35
#: The same, for what is held in memory at once: 16 GiB.
MAX_LOADED_VALUES = 2**31
AGAIN = "Copy or export the recording again"


@dataclass
class Opened:
    """A recording as MNE opens it, and what MNE gets wrong about it, by channel index."""

    raw: mne.io.BaseRaw
    labels: list[str] | None = None
    gains: dict[int, float] = field(default_factory=dict)
    not_voltage: set[int] = field(default_factory=set)
    bads: set[int] = field(default_factory=set)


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


def truncated(path: Path, missing_s: float, whole_s: float) -> InputError:
    """The error for a file that is shorter than its header says."""
    return bad_file(path, f"truncated: {missing_s:.4g} s of {whole_s:.6g} s are missing", AGAIN)


def find_companion(header: Path, name: str) -> Path | None:
    """The file beside ``header`` that it names, in any letter case or renamed along with it."""
    name = PureWindowsPath(name.strip()).name
    for wanted in (name, header.stem + Path(name).suffix):
        if (header.parent / wanted).is_file():
            return header.parent / wanted
        alike = [file for file in header.parent.iterdir() if file.name.lower() == wanted.lower()]
        if len(alike) > 1:
            raise bad_file(header, f"several files could be {wanted}", "Keep one of them")
        if alike:
            return alike[0]
    return None


def volts_per_unit(unit: str) -> float | None:
    """The scale of a voltage unit in any spelling, or None. A blank means microvolts."""
    plain = unit.strip().lower().replace("\x83\xea", "u").replace("âµ", "u")
    plain = plain.replace("µ", "u").replace("μ", "u").replace("micro", "u").replace("milli", "m")
    plain = plain.removesuffix("olts").removesuffix("olt")
    return {"": 1e-6, "uv": 1e-6, "?v": 1e-6, "mv": 1e-3, "nv": 1e-9, "v": 1.0}.get(plain)
