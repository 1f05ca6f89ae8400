"""EDF, EDF+ and BDF."""

import re
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import mne
import numpy as np

from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.formats.edf_header import Header, decoded, read_header
from leaneeg.recordings.formats.lazy import stand_in
from leaneeg.recordings.formats.opened import AGAIN, Opened, mark_breaks, volts_per_unit
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.labels import channel_types

#: A time-stamped list of annotations: its onset, its duration, and texts that each end in byte 20.
_LIST = re.compile(rb"([+-][\d.]+)(?:\x15([\d.]*))?\x14([^\0]*)\0")
#: Nihon Kohden's export starts the next list without ending that of the record's own time.
_UNENDED = re.compile(rb"(?<=\x14\x14)(?=[+-][\d.]+[\x14\x15])")


def open_edf(request: Request) -> Opened:
    """Open at the EEG's highest rate. Slower channels are interpolated, faster ones left out."""
    path = request.path
    header = read_header(path)
    signals = [signal for signal in header.signals if not signal.holds_annotations]
    kinds = channel_types([signal.label for signal in signals])
    eeg = [
        signal
        for signal, kind in zip(signals, kinds, strict=True)
        if kind == "eeg" and (volts_per_unit(signal.unit) or not signal.unit)
    ]
    counts = Counter(signal.samples_a_record for signal in eeg or signals)
    usual, highest = counts.most_common(1)[0][0], max(counts)
    if faster := [signal.label for signal in signals if signal.samples_a_record > highest]:
        warn_about(path, f"left out {listed(faster)}, sampled faster than the EEG")
        signals = [signal for signal in signals if signal.label not in faster]
    if slower := [signal.label for signal in signals if signal.samples_a_record < highest]:
        warn_about(
            path, f"mixed rates: {listed(slower)} resampled to {highest / header.record_s:g} Hz"
        )

    if unscaled := [signal.label for signal in signals if not signal.has_range]:
        warn_about(path, f"no valid range for {listed(unscaled)}, so their scale is not known")

    raw = _read(path, header, faster)
    units, labels = [signal.unit for signal in signals], [signal.label for signal in signals]
    bads = {i for i, s in enumerate(signals) if s in eeg and s.samples_a_record < usual}
    unread = dict.fromkeys(faster, "sampled faster than the EEG")
    return Opened(raw, units, scales_applied(raw), labels, bads=bads, unread=unread)


def scales_applied(raw: mne.io.BaseRaw) -> list[float]:
    """What MNE's readers of EDF and GDF multiply each channel by. They show it nowhere else."""
    return [float(scale) for scale in raw._raw_extras[0]["units"]]


def _read(path: Path, header: Header, left_out: list[str]) -> mne.io.BaseRaw:
    """MNE opens a mended header, with no records behind it, and is then pointed at the file."""
    content, read = header.mended, getattr(mne.io, f"read_raw_{path.suffix.lower()[1:]}")
    numbers = f"{header.n_records:<8}".encode() + content[244:252].replace(b",", b".")
    labels = "".join(
        f"{signal.label if signal.holds_annotations else index:<16}"
        for index, signal in enumerate(header.signals)
    )
    mended = (
        content[:236] + numbers + content[252:256] + labels.encode() + content[256 + len(labels) :]
    )
    numbered = {str(index): signal.label for index, signal in enumerate(header.signals)}
    exclude = [name for name, label in numbered.items() if label in left_out]
    stim = [name for name, label in numbered.items() if label.lower() in ("status", "trigger")]
    stim = [name for name in stim if name not in exclude]
    with TemporaryDirectory() as folder:
        copy = stand_in(Path(folder, "copy" + path.suffix.lower()), mended, path.stat().st_size)
        raw = read(copy, exclude=exclude, stim_channel=stim or None)
    raw.filenames = [path.resolve()]
    _annotate(raw, path, header)
    return raw


def _annotate(raw: mne.io.BaseRaw, path: Path, header: Header) -> None:
    """Place each annotation by the record that it falls in, and mark where records do not meet."""
    widths = [header.sample_bytes * signal.samples_a_record for signal in header.signals]
    is_text = np.repeat([signal.holds_annotations for signal in header.signals], widths)
    if not is_text.any():
        return
    starts, events = np.arange(header.n_records) * header.record_s, []
    with path.open("rb") as stream:
        first, stop = np.flatnonzero(is_text)[[0, -1]] + (0, 1)
        for record in range(header.n_records):
            stream.seek(len(header.mended) + record * len(is_text) + first)
            text = np.frombuffer(stream.read(stop - first), "u1")[is_text[first:stop]].tobytes()
            lists = _LIST.findall(_UNENDED.sub(b"\0", text) + b"\0")
            for number, (onset, duration, notes) in enumerate(lists):
                if number == 0 and notes.startswith(b"\x14"):  # it gives the record's own time
                    starts[record] = float(onset)
                events += [
                    (float(onset), float(duration or 0), n) for n in notes.split(b"\x14") if n
                ]
    sfreq = raw.info["sfreq"]
    if not header.is_discontinuous:
        starts = starts[0] + np.arange(header.n_records) * header.record_s
    elif (np.diff(starts) <= 0).any():
        raise bad_file(path, "its records are not in order of time", AGAIN)
    gaps = 1 + np.flatnonzero(np.abs(np.diff(starts) - header.record_s) > 0.5 / sfreq)
    if gaps.size:
        warn_about(path, f"{gaps.size} gaps in time closed, with boundaries marked")
    onsets, durations, notes = zip(*events, strict=True) if events else ((), (), ())
    records = np.maximum(np.searchsorted(starts, np.add(onsets, 1e-9), "right") - 1, 0)
    # What happened during a gap is placed at the gap.
    placed = records * header.record_s + np.minimum(onsets - starts[records], header.record_s)
    raw.set_annotations(mne.Annotations(placed, durations, [decoded(note) for note in notes]))
    mark_breaks(raw, np.round(gaps * header.record_s * sfreq).astype(int))
