"""The header of an EDF or BDF file, as devices really write it."""

from dataclasses import dataclass
from math import isfinite
from pathlib import Path

from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.formats.opened import AGAIN, check_limits, truncated

_ANNOTATIONS = ("EDF Annotations", "BDF Annotations")


@dataclass(frozen=True)
class Signal:
    """One signal. Without a range, its stored numbers are taken to be in its unit."""

    label: str
    unit: str
    samples_a_record: int
    has_range: bool

    @property
    def holds_annotations(self) -> bool:
        """Whether its bytes are text."""
        return self.label in _ANNOTATIONS


@dataclass(frozen=True)
class Header:
    """``mended`` is the header's own bytes, with the digital range for any that is not valid."""

    mended: bytes
    signals: list[Signal]
    n_records: int
    record_s: float
    sample_bytes: int

    @property
    def is_discontinuous(self) -> bool:
        """Whether time may pass between two records."""
        return self.mended[192:197] in (b"EDF+D", b"BDF+D")


def read_header(path: Path) -> Header:
    """Check the header against itself and the file's size."""
    with path.open("rb") as stream:
        fixed = stream.read(256)
        is_bdf = fixed.startswith(b"\xffBIOSEMI")
        # The version should be 0, but some devices write a date there. The sizes show an EDF.
        try:
            header_bytes, n_records, n_signals = (
                int(fixed[start:stop].strip(b"\0 "))
                for start, stop in ((184, 192), (236, 244), (252, 256))
            )
            record_s = float(fixed[244:252].strip(b"\0 ").replace(b",", b"."))
        except ValueError:
            raise bad_file(path, "it does not begin with an EDF or BDF header", AGAIN) from None
        if is_bdf != (path.suffix.lower() == ".bdf"):
            kind = "bdf" if is_bdf else "edf"
            raise bad_file(path, f"the content is {kind.upper()}", f"Rename it to end in .{kind}")
        sizes = f"{n_signals} signals, {header_bytes} bytes, records of {record_s:g} s"
        if n_signals < 1 or header_bytes != 256 * (n_signals + 1) or not record_s >= 0:
            raise bad_file(path, f"impossible header: {sizes}", AGAIN)
        fields = stream.read(256 * n_signals)
    if len(fields) < 256 * n_signals:
        raise bad_file(path, "truncated inside its header, so all samples are missing", AGAIN)

    def column(offset: int, width: int) -> list[bytes]:
        starts = range(offset * n_signals, (offset + width) * n_signals, width)
        return [fields[start : start + width].strip() for start in starts]

    labels, units = (
        [decoded(cell.partition(b"\0")[0]).strip() for cell in column(*place)]
        for place in ((0, 16), (96, 8))
    )
    if set(labels) <= set(_ANNOTATIONS):
        raise bad_file(path, "it holds only annotations", "Give the file with the signals")
    if not record_s:
        raise bad_file(path, f"impossible header: {sizes}", AGAIN)
    counts = [int(count.strip(b"\0 ")) for count in column(216, 8)]
    if min(counts) < 1:
        raise bad_file(path, "impossible header: a signal has no samples in a record", AGAIN)
    sample_bytes = 3 if is_bdf else 2
    records = (path.stat().st_size - header_bytes) / (sum(counts) * sample_bytes)
    if n_records in (-1, 0):  # the recorder stopped before it could write the count
        n_records = int(records)
        if records > n_records:
            warn_about(path, f"truncated: its last record, {record_s:g} s, is missing")
    check_limits(path, n_signals, n_records * max(counts), max(counts) / record_s)
    if records < n_records:
        raise truncated(path, (n_records - int(records)) * record_s, n_records * record_s)
    has_range = [*map(_is_range, column(104, 8), column(112, 8))]
    mended = bytearray(fields)
    for index in (index for index, valid in enumerate(has_range) if not valid):
        for physical in (104 * n_signals + 8 * index, 112 * n_signals + 8 * index):
            digital = physical + 16 * n_signals
            mended[physical : physical + 8] = fields[digital : digital + 8]
    signals = list(map(Signal, labels, units, counts, has_range))
    return Header(fixed + mended, signals, int(records), record_s, sample_bytes)


def _is_range(*ends: bytes) -> bool:
    try:
        low, high = (float(end.partition(b"\0")[0].replace(b",", b".")) for end in ends)
    except ValueError:
        return False
    return isfinite(high - low) and low != high


def decoded(field: bytes) -> str:
    """Text, which the standard wants in ASCII or UTF-8, and older programs write in Latin-1."""
    try:
        return field.decode("utf-8")
    except UnicodeDecodeError:
        return field.decode("latin-1")
