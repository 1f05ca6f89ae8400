"""Any recording through a design, to what the receiver would have."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import TypeAlias

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.assess.answering.folder import RECEIVED_MARK
from leaneeg.assess.designs.chain import Design
from leaneeg.assess.signal.preprocessing import Preprocessor
from leaneeg.assess.signal.spans import dropouts, longest_still
from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.flaws import runs_of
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


def receive(
    recording: Recording, reading: ReadingOptions, preprocessor: Preprocessor, design: Design
) -> mne.io.BaseRaw:
    """The study's channels in volts, at the recording's rate and length, with its annotations."""
    source = reading.open(recording)
    wanted = list(dict.fromkeys(preprocessor.names + preprocessor.reference))
    if lacking := [name for name in wanted if name not in source.raw.ch_names]:
        cause = f"it lacks {listed(lacking)}, which the design was calibrated on"
        raise bad_file(source.path, cause, "Give a run of the same cap, or study without them")
    with mne.use_log_level("error"):
        raw = source.load(wanted)
    sfreq, parts = raw.info["sfreq"], _unbroken(raw)
    rows = [raw.ch_names.index(name) for name in preprocessor.names + preprocessor.reference]
    mirror = round(MIRROR_S * sfreq)
    spliced = np.hstack(
        [
            np.pad(
                preprocessor.filtered(raw[rows, part][0], sfreq),
                ((0, 0), (mirror,) * 2),
                "symmetric",
            )
            for part in parts
        ]
    )
    received = design.chain(spliced, sfreq)
    _warn_if_unlike(source, spliced, design)
    del spliced
    starts = ((2 * number + 1) * mirror + part.start for number, part in enumerate(parts))
    kept = np.concatenate(
        [s + np.arange(p.stop - p.start) for s, p in zip(starts, parts, strict=True)]
    )
    info = mne.pick_info(raw.info, rows[: len(preprocessor.names)])
    described = filter(None, [info["description"], f"{RECEIVED_MARK}: {design.words}"])
    info["description"] = "; ".join(described).replace("µ", "u")
    like = recording if isinstance(recording, mne.io.BaseRaw) else raw
    volts = np.multiply(received[:, kept], 1e-6, dtype=float)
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


def _warn_if_unlike(source: Source, filtered: FloatArray, design: Design) -> None:
    # A coarse converter clips on purpose, and a tree's sees only differences.
    has_headroom = design.bits >= 6 and design.referencing == "global"
    if has_headroom and (share := (np.abs(filtered) > design.range_uv).mean()) > CLIPPED_SHARE:
        warn_about(source.path, f"{share:.0%} of its samples are past the design's range, and clip")
