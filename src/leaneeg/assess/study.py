"""A whole design study: from recordings to their designs, an answer and a page."""

import math
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING

import mne
import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from leaneeg.assess.answering.answer import answer
from leaneeg.assess.answering.applying import ReadingOptions, Reception, Recording, kind_of, receive
from leaneeg.assess.answering.design_file import design_json
from leaneeg.assess.answering.folder import write_study
from leaneeg.assess.answering.page import Page, is_simulated, study_page
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.candidates import candidates
from leaneeg.assess.designs.chain import Design
from leaneeg.assess.designs.filters import highest_passed_hz, stop_db_for
from leaneeg.assess.hardware import CONSTANTS, read_hardware
from leaneeg.assess.judging.findings import Findings
from leaneeg.assess.judging.scoring import score_designs
from leaneeg.assess.requirements import DEFAULT_BAND_HZ, DEFAULT_MAX_ERROR, Requirements, task_named
from leaneeg.assess.signal.concatenation import ConcatenatedTrials, concatenate_trials
from leaneeg.assess.signal.copies import warn_of_copies
from leaneeg.assess.signal.preprocessing import Preprocessor, fit_preprocessor
from leaneeg.assess.signal.segments import Segments, read_segments
from leaneeg.assess.signal.spans import spread_spans, unbroken_parts
from leaneeg.assess.signal.trials import count_before, find_trials, spans_of
from leaneeg.errors import InputError, RecordingWarning, bad_file, listed, nearest, warn_about
from leaneeg.frontend.power import PowerModel
from leaneeg.recordings.event_names import EventNames
from leaneeg.recordings.recording import Source, as_names, open_recording
from leaneeg.reporting.tables import as_csv

if TYPE_CHECKING:
    from leaneeg.assess.judging.losses import TaskScorer


@dataclass(frozen=True, eq=False)
class Study:
    """What `assess_recording` has found.

    Attributes
    ----------
    designs : pandas.DataFrame
        The table of designs.csv, with a row for each design.
    best : pandas.Series or None
        The row of the advised design, or of the one asked for. It is None if there is neither.
    answer : str
        That in words.
    """

    designs: pd.DataFrame = field(repr=False)
    best: pd.Series | None = field(repr=False)
    answer: str
    _taken: str = field(repr=False)
    _draw_page: Callable[[], Page] | None = field(repr=False)
    _reading: ReadingOptions = field(repr=False)
    _preprocessor: Preprocessor = field(repr=False)
    _built: list[Design] = field(repr=False)
    _requirements: Requirements = field(repr=False)
    _design_json: str | None = field(repr=False)

    @cached_property
    def _page(self) -> Page:
        assert self._draw_page
        with threadpool_limits(1):
            return self._draw_page()

    def __getstate__(self) -> dict[str, object]:
        """A pickle has the page, and not the open recordings that it is drawn from."""
        return {"_page": self._page} | vars(self) | {"_draw_page": None}

    def save(self, folder: Path | str) -> None:
        """Write designs.csv, design.json and report.html. They replace only an earlier study's.

        Parameters
        ----------
        folder : path
            Where to write. It is made if need be.
        """
        files = {"designs.csv": as_csv(self.designs), "report.html": self._page.html}
        write_study(Path(folder), files | {"design.json": self._design_json})

    def apply(self, recording: Recording, design: int | None = None) -> mne.io.BaseRaw:
        """What the receiver would have of a file or an MNE Raw, which is left as it is.

        Parameters
        ----------
        recording : path or mne.io.BaseRaw
            EEG with the study's channels and rate. A Raw is in volts.
        design : int, optional
            A label of ``designs``. By default it is that of ``best``.

        Returns
        -------
        received : mne.io.BaseRaw
            The study's channels, in volts, at the input's rate and length, with its annotations.
            There is a warning if it is over a limit that the design is meant to meet.
        """
        return self._receive(recording, design)[0].raw

    def _receive(self, recording: Recording, design: int | None = None) -> tuple[Reception, bool]:
        """The reception, and whether it is within the limits."""
        if design is None:
            if self.best is None:
                raise InputError("The study advises no design. Give a label of its designs to try.")
            design = self.best.name
        label = _label(design, self._built)
        with threadpool_limits(1), np.errstate(all="ignore"):
            reception = receive(recording, self._reading, self._preprocessor, self._built[label])
        studied = self.designs.loc[label]
        missed = self._requirements.missed_by(
            {"latency_s": studied["latency_s"]} | reception.figures
        )
        is_best = self.best is not None and label == self.best.name
        if missed and (is_best or not self._requirements.missed_by(studied)):
            warn_about(reception.path, f"it is over a limit of the study, with {listed(missed)}")
        return reception, not missed


def assess_recording(
    recording: Recording | Sequence[Recording],
    max_error: float | None = None,
    band: Sequence[float] = DEFAULT_BAND_HZ,
    *,
    max_band_error: float | None = None,
    max_latency: float | None = None,
    task: str | None = None,
    max_task_loss: float | None = None,
    max_bit_rate: float | None = None,
    design: int | None = None,
    hardware: Path | str | None = None,
    positions: Path | str | None = None,
    sfreq: float | None = None,
    unit: str | None = None,
    channels: Sequence[str] | None = None,
    events: EventNames = None,
    bads: Sequence[str] | None = None,
    reference: Sequence[str] | None = None,
    **constants: float,
) -> Study:
    """Find the cheapest front end that keeps a file, an MNE Raw or a list of runs within limits.

    Parameters
    ----------
    recording : path, mne.io.BaseRaw, or a list of them
        The EEG, or several runs of one session. A Raw is in volts, and is left as it is.
    max_error : float, optional
        The largest ‖error‖ / ‖signal‖ within the band. It is 0.1 by default, and none with a task.
    band : sequence of float, shape (2,)
        The lower and upper edge of the band to keep, in Hz.
    max_band_error : float, optional
        The largest such error within each of the bands from delta to gamma.
    max_latency : float, optional
        The most seconds until the receiver has a sample.
    task : {"speller", "classes"}, optional
        Judge designs by what a decoder of the recording's flashes or trials loses.
    max_task_loss : float, optional
        In points: by default 2 of AUC for "speller", and 5 of accuracy for "classes".
    max_bit_rate : float, optional
        The most bit/s of all channels in any second. By default it is that of the ``hardware``.
    design : int, optional
        A label of the study's ``designs``. That design is described in place of the advised one.
    hardware : str or path, optional
        Real parts: "ads1299-nrf52840", "ads1298-nrf52840", or a YAML file of your own.
    positions : path, optional
        A file of electrode positions, as for `read_recording`.
    sfreq : float, optional
        The sampling rate in Hz, if the file gives none.
    unit : {"V", "mV", "uV", "nV"}, optional
        The unit of the file's values, if it gives none.
    channels : sequence of str, optional
        The channels that are EEG, or their names if the file only numbers them.
    events : mapping or str, optional
        Our names for the recording's own events, as for `read_recording`.
    bads : sequence of str, optional
        Channels to leave out.
    reference : sequence of str, optional
        Channels whose mean is taken from all the others.
    **constants : float
        Those of the power model: ``amplifier_w`` and ``clock_w`` in watts for one channel, and
        ``conversion_step_j``, ``transmit_bit_j`` and ``operation_j`` in joules.

    Returns
    -------
    study : Study
        Every design with its scores, and the one that is advised.

    Raises
    ------
    ValueError
        If a recording or an argument cannot be used. The message says what to change.
    """
    for name in set(constants) - set(CONSTANTS):
        raise InputError(f"Unknown argument '{name}'. {nearest(name, CONSTANTS)}")
    parts, decoded = read_hardware(hardware), task_named(task)
    requirements = Requirements(
        _or(max_error, math.inf if decoded else DEFAULT_MAX_ERROR),
        tuple(band) if np.iterable(band) else band,  # type: ignore[arg-type]
        _or(max_band_error, math.inf),
        _or(max_latency, math.inf),
        PowerModel(**parts.constants | constants),
        decoded,
        _or(max_task_loss, decoded.default_max_loss if decoded else math.inf),
        _or(max_bit_rate, parts.max_bit_rate),
    )
    recordings = _each_once(recording)
    reading = ReadingOptions(kind_of(recordings[0]), sfreq, unit, as_names(channels))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RecordingWarning)
        runs = [
            open_recording(each, positions, sfreq, unit, channels, events) for each in recordings
        ]
        segments, trials = _read(runs, requirements, as_names(reference), as_names(bads))
    notes = list(dict.fromkeys(str(w.message) for w in caught if w.category is RecordingWarning))
    for note in notes:
        warnings.warn(note, RecordingWarning, stacklevel=2)

    # More threads gain nothing on matrices this small, and spin on a busy machine.
    with threadpool_limits(1), np.errstate(all="ignore"):
        tightest = min(requirements.max_error, requirements.max_band_error, DEFAULT_MAX_ERROR)
        calibration = Calibration(
            segments, parts.set_for(segments, tightest), stop_db_for(tightest)
        )
        families, scorer = candidates(calibration, requirements), _task_scorer(requirements, trials)
        scores = score_designs(families, calibration, requirements.power, scorer)
        asked_for = None if design is None else _label(design, scores.designs)
        found = Findings(requirements, calibration, scores, scorer, asked_for)
        said, taken = answer(found), _taken(runs[0], segments.preprocessor.names)
    designs = scores.table.assign(dataset="simulated data") if is_simulated(runs) else scores.table
    best = designs.loc[found.choice.shown] if found.is_to_be_built else None
    draw_page = partial(study_page, found, said, runs, [taken, *notes])
    return Study(
        designs.copy(),
        best,
        str(said),
        taken,
        draw_page,
        reading,
        segments.preprocessor,
        scores.designs,
        requirements,
        design_json(found) if found.is_to_be_built else None,
    )


def _label(design: object, designs: Sequence[Design]) -> int:
    if not (isinstance(design, Integral) and 0 <= int(design) < len(designs)):
        last = len(designs) - 1
        raise InputError(f"design is {design!r}. Give a label of the designs, 0 to {last}.")
    return int(design)


def _or(given: float | None, default: float) -> float:
    return default if given is None else given


def _each_once(recording: Recording | Sequence[Recording]) -> list[Recording]:
    """The runs. One that came twice would be scored on what it had taught."""
    recordings = list(recording) if isinstance(recording, list | tuple) else [recording]
    if not recordings:
        raise InputError("The list of recordings is empty. Give at least one.")
    keys = [
        Path(each).resolve() if isinstance(each, str | Path) else id(each) for each in recordings
    ]
    for index, key in enumerate(keys):
        if key in keys[:index]:
            name = key if isinstance(key, Path) else f"Run {index + 1}"
            raise bad_file(name, "it is given twice", "Give each run once")
    return recordings


def _read(
    runs: list[Source], requirements: Requirements, reference: list[str], bads: list[str]
) -> tuple[Segments, ConcatenatedTrials | None]:
    """With a task, segments lie among its trials, and those that train in the first half."""
    task = requirements.task
    trials = find_trials(runs, task) if task else []
    parts = spans_of(trials) if task else [part for run in runs for part in unbroken_parts(run)]
    spans = spread_spans(parts, runs)
    preprocessor, spans = fit_preprocessor(runs, spans, requirements.band_hz, reference, bads)
    # A decoder's original must have all of its band, whatever the user keeps.
    high_hz = max(preprocessor.band.high_hz, task.band_hz[1] if task else 0)
    top_hz = highest_passed_hz(high_hz, requirements.max_latency_s)
    if not task:
        segments = read_segments(preprocessor, spans, len(spans) // 2, top_hz)
        warn_of_copies(parts, segments)
        return segments, None
    segments = read_segments(preprocessor, spans, count_before(spans, trials, runs), top_hz)
    return segments, concatenate_trials(trials, segments, task)


def _task_scorer(
    requirements: Requirements, trials: ConcatenatedTrials | None
) -> "TaskScorer | None":
    if not (requirements.task and trials):
        return None
    from leaneeg.assess.judging.losses import TaskScorer  # its decoders take a second to load

    return TaskScorer(requirements.task, trials)


def _taken(source: Source, names: list[str]) -> str:
    kept = set(names)
    left = [name for name in source.raw.ch_names if name not in kept]
    taken = f"Taken as EEG, at {source.raw.info['sfreq']:g} Hz: {listed(names, 32)}."
    return taken + (f" Left out: {listed(left, 32)}." if left else "")
