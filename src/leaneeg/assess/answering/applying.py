"""Any recording through a design, to what the receiver would have."""

from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import TypeAlias

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.assess.answering.folder import RECEIVED_MARK
from leaneeg.assess.designs.chain import BLOCK_VALUES, Design
from leaneeg.assess.signal.band import Band
from leaneeg.assess.signal.error_metrics import errors_between
from leaneeg.assess.signal.preprocessing import Preprocessor
from leaneeg.assess.signal.spans import dropouts, longest_still
from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.flaws import annotated_bad_spans, runs_of
from leaneeg.recordings.recording import Source, open_recording

Recording: TypeAlias = Path | str | mne.io.BaseRaw
#: Each unbroken part is mirrored for so long at both ends, so that none hears its neighbour.
MIRROR_S = 1.5
#: A signal with more than this share past the converter's range is unlike the study's.
CLIPPED_SHARE = 0.01


@dataclass(frozen=True)
class ReadingOptions:
    """What a user said of a recording that did not say it itself."""

    kind: str
    sfreq: float | None
    unit: str | None
    channels: list[str]

    def open(self, recording: Recording) -> Source:
        """A recording of the same kind is read in the same way. Another speaks for itself."""
        if kind_of(recording) != self.kind:
            return open_recording(recording)
        return open_recording(recording, None, self.sfreq, self.unit, self.channels)


def kind_of(recording: object) -> str:
    """A file's ending, or "Raw"."""
    return Path(recording).suffix.lower() if isinstance(recording, str | Path) else "Raw"


@dataclass(frozen=True)
class Reception:
    """What the receiver has of a recording, and its figures, named as in designs.csv."""

    path: Path
    raw: mne.io.BaseRaw
    figures: dict[str, float]


def receive(
    recording: Recording, reading: ReadingOptions, preprocessor: Preprocessor, design: Design
) -> Reception:
    """The study's channels in volts, at the recording's rate and length, with its annotations."""
    source = replace(reading.open(recording), scale_doubt="")  # the answer has said so
    wanted = list(dict.fromkeys(preprocessor.names + preprocessor.reference))
    if lacking := [name for name in wanted if name not in source.raw.ch_names]:
        cause = f"it lacks {listed(lacking)}, which the design was calibrated on"
        raise bad_file(source.path, cause, "Give a run of the same cap, or study without them")
    with mne.use_log_level("error"):
        raw = source.load(wanted)
    sfreq, parts = raw.info["sfreq"], _unbroken(raw)
    rows = [raw.ch_names.index(name) for name in preprocessor.names + preprocessor.reference]
    wideband = [preprocessor.wideband(raw[rows, part][0], sfreq) for part in parts]
    mirror = round(MIRROR_S * sfreq)
    spliced = np.hstack([np.pad(part, ((0, 0), (mirror,) * 2), "symmetric") for part in wideband])
    del wideband
    starts = ((2 * number + 1) * mirror + part.start for number, part in enumerate(parts))
    kept = np.concatenate(
        [s + np.arange(p.stop - p.start) for s, p in zip(starts, parts, strict=True)]
    )
    received = design.chain(spliced, sfreq)[:, kept]
    original = preprocessor.band.of(spliced, spliced.shape[1] / sfreq, spliced.shape[1])[:, kept]
    figures = _errors(raw, original, received, preprocessor.band, design.chain.seconds)
    figures |= _bit_rates(source.path, spliced[:, kept], sfreq, design)
    del spliced, original
    return Reception(source.path, _as_raw(received, raw, recording, preprocessor, design), figures)


def _as_raw(
    microvolts: FloatArray,
    raw: mne.io.BaseRaw,
    recording: Recording,
    preprocessor: Preprocessor,
    design: Design,
) -> mne.io.BaseRaw:
    info = mne.pick_info(raw.info, [raw.ch_names.index(name) for name in preprocessor.names])
    described = filter(None, [info["description"], f"{RECEIVED_MARK}: {design.words}"])
    info["description"] = "; ".join(described).replace("µ", "u")
    like = recording if isinstance(recording, mne.io.BaseRaw) else raw
    volts = np.multiply(microvolts, 1e-6, dtype=float)
    notes = raw.annotations
    timed = notes.onset - raw.first_time, notes.duration, notes.description
    channels = [[name for name in own if name in preprocessor.names] for own in notes.ch_names]
    result = mne.io.RawArray(volts, info, like.first_samp, verbose="error")
    return result.set_annotations(mne.Annotations(*timed, ch_names=channels), emit_warning=False)


def _unbroken(raw: mne.io.BaseRaw) -> list[slice]:
    """The recording, cut at its boundaries and round its dropouts. An offset may jump there."""
    notes, sfreq = raw.annotations, raw.info["sfreq"]
    is_break = np.array(["boundary" in text.lower() for text in notes.description], bool)
    breaks = np.round((notes.onset[is_break] - raw.first_time) * sfreq).astype(int)
    some = raw.get_data(raw.ch_names[:: -(-len(raw.ch_names) // 8)])
    lost = dropouts(some, longest_still(sfreq))
    ends = runs_of(lost & (lost.mean() < 0.5)).ravel()  # past that, standing still is its way
    cuts = np.unique(np.clip([0, raw.n_times, *breaks, *ends], 0, raw.n_times))
    return [slice(int(first), int(stop)) for first, stop in pairwise(cuts)]


def _windows(signals: FloatArray, length: int) -> FloatArray:
    """(windows, channels, length) of (channels, times). The last is filled by a mirror image."""
    whole = np.pad(signals, ((0, 0), (0, -signals.shape[1] % length)), "symmetric")
    return whole.reshape(len(signals), -1, length).swapaxes(0, 1)


def _errors(
    raw: mne.io.BaseRaw, original: FloatArray, received: FloatArray, band: Band, seconds: float
) -> dict[str, float]:
    """As in the study, what is annotated BAD does not count."""
    is_good, sfreq = np.ones(raw.n_times, bool), raw.info["sfreq"]
    for start, stop in annotated_bad_spans(raw):
        is_good[start:stop] = False
    original, received = (
        _windows(x * is_good, round(seconds * sfreq)) for x in (original, received)
    )
    return errors_between(original, received, sfreq, band)


def _bit_rates(path: Path, wideband: FloatArray, sfreq: float, design: Design) -> dict[str, float]:
    """The mean and the peak. It warns if the converter clips."""
    windows = _windows(wideband, round(design.chain.seconds * sfreq))
    rates, peaks, clipped = [], [], []
    for block in np.array_split(windows, min(len(windows), -(-windows.size // BLOCK_VALUES))):
        sampled = design.chain.sample(block)
        clipped += [*(np.abs(sampled) > design.range_uv[:, None]).mean(axis=(1, 2))]
        sent = design.code(sampled) if design.code else None
        rates += [*sent.rates] if sent else [design.bits_per_second]
        peaks.append(sent.peak_bits_per_second if sent else design.bits_per_second)
    # A coarse converter clips on purpose, and a tree's sees only differences.
    has_headroom = design.bits >= 6 and design.referencing == "global"
    if has_headroom and (share := np.mean(clipped)) > CLIPPED_SHARE:
        warn_about(path, f"{share:.0%} of its samples are past the design's range, and clip")
    return {"bits_per_second": float(np.mean(rates)), "peak_bits_per_second": max(peaks)}
