"""A whole design study: from a recording to its designs, its answer and its page."""

import math
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path

import mne
import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from leaneeg.assess.answer import answer
from leaneeg.assess.bench import Bench
from leaneeg.assess.brief import DEFAULT_BAND_HZ, DEFAULT_MAX_ERROR, Brief
from leaneeg.assess.designs import Scores, score_designs
from leaneeg.assess.figures import draw_plane
from leaneeg.assess.folder import write_study
from leaneeg.assess.page import study_page
from leaneeg.assess.references import reference_lines
from leaneeg.assess.stretches import read_stretches
from leaneeg.errors import InputError, RecordingWarning, bad_file, listed, nearest
from leaneeg.frontend.power import PowerModel
from leaneeg.recordings.recording import Source, as_names, open_recording
from leaneeg.reporting.tables import as_csv


@dataclass(frozen=True, eq=False)
class Study:
    """``designs`` is designs.csv. ``best`` is the answer's row, or None if none will do."""

    designs: pd.DataFrame = field(repr=False)
    best: pd.Series | None = field(repr=False)
    answer: str
    _taken: str = field(repr=False)
    _page: str = field(repr=False)
    _plane: bytes = field(repr=False)

    def save(self, folder: Path | str) -> None:
        """Write designs.csv and report.html. They replace only an earlier study's."""
        write_study(Path(folder), {"designs.csv": as_csv(self.designs), "report.html": self._page})


def assess_recording(
    recording: Path | str | mne.io.BaseRaw,
    max_error: float = DEFAULT_MAX_ERROR,
    band: Sequence[float] = DEFAULT_BAND_HZ,
    *,
    max_band_error: float | None = None,
    max_latency: float | None = None,
    positions: Path | str | None = None,
    sfreq: float | None = None,
    unit: str | None = None,
    channels: Sequence[str] | None = None,
    bads: Sequence[str] | None = None,
    reference: Sequence[str] | None = None,
    **constants: float,
) -> Study:
    """Find the cheapest front end that keeps a file or an MNE Raw within the limits.

    The arguments are the options of ``leaneeg assess``; ``constants`` are those of its power model,
    such as ``transmit_bit_j``. A Raw is left as it is.
    """
    for name in set(constants) - (known := {each.name for each in fields(PowerModel)}):
        raise InputError(f"Unknown argument '{name}'. {nearest(name, sorted(known))}")
    brief = Brief(
        max_error,
        tuple(band) if np.iterable(band) else band,  # type: ignore[arg-type]
        math.inf if max_band_error is None else max_band_error,
        math.inf if max_latency is None else max_latency,
        PowerModel(**constants),
    )
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RecordingWarning)
        source = open_recording(recording, positions, sfreq, unit, channels)
        if brief.band_hz[0] >= (nyquist := source.raw.info["sfreq"] / 2):
            raise bad_file(
                source.path, f"it holds nothing above {nyquist:g} Hz", "Give a lower band"
            )
        stretches = read_stretches(source, brief.band_hz, as_names(reference), as_names(bads))
    if not all(
        np.isfinite(part).all() and part.any() for part in (stretches.calibration, stretches.scored)
    ):
        raise bad_file(source.path, "no usable signal is left in the band", "Check its channels")
    notes = list(dict.fromkeys(str(w.message) for w in caught if w.category is RecordingWarning))
    for note in notes:
        warnings.warn(note, RecordingWarning, stacklevel=2)
    taken = _taken(source, stretches.names)

    # More threads gain nothing on matrices this small, and spin on a busy machine.
    with threadpool_limits(1), np.errstate(all="ignore"):
        bench = Bench(stretches, brief.band_hz)
        return _conclude(source, bench, brief, score_designs(bench, brief), [taken, *notes])


def _conclude(
    source: Source, bench: Bench, brief: Brief, scores: Scores, notes: list[str]
) -> Study:
    meeting, table = scores.meeting(brief), scores.table
    if meeting.any():
        shown = scores.choosing[meeting].sort_values(["power_w", "error"]).index[0]
    else:
        in_time = table["latency_s"] <= max(brief.max_latency_s, table["latency_s"].min())
        shown = scores.choosing.loc[in_time, "error"].idxmin()
    lines = answer(table.loc[shown], bool(meeting.any()), table, bench, brief)
    simulated = source.raw.info["description"] == "simulated data"
    note = f"Data: {'simulated data' if simulated else source.path.name}."
    plane = draw_plane(table, reference_lines(bench), table.loc[shown], brief.max_error, note)
    content = {"name": source.path.name, "simulated": simulated, "answer": lines, "notes": notes}
    page = study_page(bench, brief, scores, shown, note, plane=plane, **content)
    designs = table.assign(dataset="simulated data") if simulated else table
    return Study(
        designs,
        designs.loc[shown] if meeting.any() else None,
        "\n".join(lines),
        notes[0],
        page,
        plane,
    )


def _taken(source: Source, names: list[str]) -> str:
    left = [name for name in source.raw.ch_names if name not in names]
    taken = f"Taken as EEG, at {source.raw.info['sfreq']:g} Hz: {listed(names, 32)}."
    return taken + (f" Left out: {listed(left, 32)}." if left else "")
