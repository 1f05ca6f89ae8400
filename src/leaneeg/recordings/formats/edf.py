"""EDF, EDF+ and BDF."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import mne

from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.formats.opened import (
    AGAIN,
    Opened,
    check_limits,
    truncated,
    volts_per_unit,
)
from leaneeg.recordings.labels import channel_type

#: The units that MNE scales itself. It takes every other for volts.
_MNE_SCALES = {"uV": 1e-6, "µV": 1e-6, "\x83\xcaV": 1e-6, "mV": 1e-3}


@dataclass(frozen=True)
class _Signal:
    label: str
    unit: str
    sfreq: float

    @property
    def is_eeg(self) -> bool:
        return channel_type(self.label) == "eeg" and volts_per_unit(self.unit) is not None


def open_edf(path: Path) -> Opened:
    """Open at the EEG's highest rate. Slower channels are interpolated, faster ones left out."""
    signals = _read_header(path)
    rates = Counter(signal.sfreq for signal in signals if signal.is_eeg)
    rates = rates or Counter(signal.sfreq for signal in signals)
    usual, highest = rates.most_common(1)[0][0], max(rates)
    if faster := [signal.label for signal in signals if signal.sfreq > highest]:
        warn_about(path, f"left out {listed(faster)}, sampled faster than the EEG")
        signals = [signal for signal in signals if signal.label not in faster]
    if slower := [signal.label for signal in signals if signal.sfreq < highest]:
        warn_about(path, f"mixed rates: {listed(slower)} resampled to {highest:g} Hz")

    read = mne.io.read_raw_bdf if path.suffix.lower() == ".bdf" else mne.io.read_raw_edf
    try:
        raw = read(path, exclude=faster)
    except Exception as error:
        if "encoding" not in str(error):  # MNE raises a bare Exception for such annotations
            raise
        raw = read(path, exclude=faster, encoding="latin1")
    opened = Opened(raw, labels=[signal.label for signal in signals])
    for index, signal in enumerate(signals):
        scale = volts_per_unit(signal.unit)
        if scale is None:
            opened.not_voltage.add(index)
        elif channel_type(signal.label) not in ("stim", "misc") or signal.unit:
            opened.gains[index] = scale / _MNE_SCALES.get(signal.unit, 1.0)
        if signal.is_eeg and signal.sfreq < usual:
            opened.bads.add(index)
    if blank := [signal.label for signal in signals if signal.is_eeg and not signal.unit]:
        warn_about(path, f"no unit on {listed(blank)}; taken as microvolts")
    return opened


def _read_header(path: Path) -> list[_Signal]:
    with path.open("rb") as stream:
        fixed = stream.read(256)
        is_bdf = fixed.startswith(b"\xffBIOSEMI")
        if len(fixed) < 256 or not (is_bdf or fixed.startswith(b"0")):
            raise bad_file(path, "it does not begin with an EDF or BDF header", AGAIN)
        if is_bdf != (path.suffix.lower() == ".bdf"):
            kind = "bdf" if is_bdf else "edf"
            raise bad_file(path, f"the content is {kind.upper()}", f"Rename it to end in .{kind}")
        header_bytes, n_records, n_signals = (
            int(fixed[start:stop].strip(b"\0 "))
            for start, stop in ((184, 192), (236, 244), (252, 256))
        )
        record_s = float(fixed[244:252].strip(b"\0 "))
        if n_signals < 1 or header_bytes != 256 * (n_signals + 1) or not record_s > 0:
            sizes = f"{n_signals} signals, {header_bytes} bytes, records of {record_s:g} s"
            raise bad_file(path, f"impossible header: {sizes}", AGAIN)
        fields = stream.read(256 * n_signals)
    if len(fields) < 256 * n_signals:
        raise bad_file(path, "truncated inside its header, so all samples are missing", AGAIN)

    def column(offset: int, width: int) -> list[str]:
        starts = range(offset * n_signals, (offset + width) * n_signals, width)
        return [fields[start : start + width].decode("latin-1").strip("\0 ") for start in starts]

    counts = [int(count) for count in column(216, 8)]
    if min(counts) < 1:
        raise bad_file(path, "impossible header: a signal has no samples in a record", AGAIN)
    records = (path.stat().st_size - header_bytes) / (sum(counts) * (3 if is_bdf else 2))
    if n_records == -1:  # still being written when it was closed
        n_records = int(records)
        if records > n_records:
            warn_about(path, f"truncated: its last record, {record_s:g} s, is missing")
    check_limits(path, n_signals, n_records * max(counts), max(counts) / record_s)
    if records < n_records:
        raise truncated(path, (n_records - int(records)) * record_s, n_records * record_s)
    if fixed[192:197] in (b"EDF+D", b"BDF+D"):
        warn_about(path, "marked as discontinuous; its records are read end to end")
    return [
        _Signal(label, unit, count / record_s)
        for label, unit, count in zip(column(0, 16), column(96, 8), counts, strict=True)
        if label not in ("EDF Annotations", "BDF Annotations")
    ]
