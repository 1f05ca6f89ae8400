"""BCI2000 .dat files of the P3Speller task."""

import re
from pathlib import Path
from urllib.parse import unquote

import mne
import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.formats.opened import AGAIN, check_limits
from leaneeg.recordings.labels import tidy_labels
from leaneeg.recordings.spellers.flashes import annotated_run
from leaneeg.recordings.spellers.wadsworth import CHANNELS_64

_FORMATS = {"int16": "<i2", "int32": "<i4", "float32": "<f4"}


def read_bci2000(path: Path) -> mne.io.BaseRaw:
    """One run. The rows' codes come first."""
    try:
        return _read(path)
    except (KeyError, IndexError) as error:
        raise bad_file(path, f"not a BCI2000 speller file: it lacks {error}", AGAIN) from None


def _read(path: Path) -> mne.io.BaseRaw:
    with path.open("rb") as stream:
        first = dict(re.findall(r"(\w+)= *(\S+)", stream.readline(256).decode("latin-1")))
        header_bytes, n_channels, state_bytes = (
            int(first[key]) for key in ("HeaderLen", "SourceCh", "StatevectorLen")
        )
        if not 0 < header_bytes < path.stat().st_size or not 0 < state_bytes < 2**16:
            raise bad_file(path, "the header is impossible, or the file truncated in it", AGAIN)
        stream.seek(0)
        header = stream.read(header_bytes).decode("latin-1")
    values = {
        name: rest.split() for name, rest in re.findall(r"^\S+ \S+ (\w+)= (.*)", header, re.M)
    }
    sfreq = float(values["SamplingRate"][0].removesuffix("Hz"))
    check_limits(path, n_channels, 1, sfreq)

    def per_channel(name: str) -> list[str]:
        count, *entries = values.get(name, ["0"])
        return entries[:n_channels] if int(count) >= n_channels else []

    sample = _FORMATS[first.get("DataFormat", "int16")]
    record = np.dtype([("signal", sample, (n_channels,)), ("state", "u1", (state_bytes,))])
    n_times, spare = divmod(path.stat().st_size - header_bytes, record.itemsize)
    check_limits(path, n_channels, n_times, sfreq)
    if spare:
        raise bad_file(path, f"truncated within a sample, after {n_times / sfreq:.1f} s", AGAIN)
    records = np.fromfile(path, record, offset=header_bytes)
    states = {
        name: (int(bits), 8 * int(byte) + int(bit))
        for name, bits, byte, bit in re.findall(r"^(\w+) (\d+) \d+ (\d+) (\d+)\s*$", header, re.M)
    }

    def state(name: str) -> np.ndarray:
        width, start = states[name]
        held = records["state"][:, start // 8 : (start + width + 7) // 8]
        bits = np.unpackbits(held, axis=1, bitorder="little")[:, start % 8 : start % 8 + width]
        return bits @ 2 ** np.arange(width)

    names = tidy_labels([unquote(name) for name in per_channel("ChannelNames")])
    if not names and n_channels != len(CHANNELS_64):
        raise bad_file(path, "its channels have no names", "Set the ChannelNames parameter")
    offsets = np.array(per_channel("SourceChOffset") or ["0"], float)
    gains = np.array([_microvolts(gain) for gain in per_channel("SourceChGain")] or [1.0])
    signals = ((records["signal"] - offsets) * gains).T
    codes, targets = state("StimulusCode"), state("StimulusType")
    # Newer files list a size for each of several matrices, after their number.
    sizes = (values.get(f"NumMatrix{axis}", ["6"]) for axis in ("Rows", "Columns"))
    n_rows, n_columns = (int(size[1] if size[0] == "1" else size[0]) for size in sizes)
    return annotated_run(
        path, signals, names or CHANNELS_64, sfreq, codes, targets, True, (n_rows, n_columns)
    )


def _microvolts(gain: str) -> float:
    for unit, scale in (("muV", 1.0), ("uV", 1.0), ("mV", 1e3), ("V", 1e6)):
        if gain.endswith(unit):
            return float(gain.removesuffix(unit)) * scale
    return float(gain)
