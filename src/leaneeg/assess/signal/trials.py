"""A task's trials: where they lie, and their classes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from leaneeg.assess.requirements import Task
from leaneeg.assess.signal.spans import Span, unbroken_parts
from leaneeg.errors import bad_file, listed
from leaneeg.recordings.classes import FEWEST_TRIALS, find_cues, trial_length
from leaneeg.recordings.events import TRIAL
from leaneeg.recordings.recording import Source
from leaneeg.recordings.spellers.flashes import find_flashes, flash_kind

#: What is decoded of a flash, and at most of a cue, in seconds after it.
FLASH_S, CUE_S = (0.0, 0.8), (0.5, 3.5)
#: How much signal is read on each side of some trials.
SPARE_S = 0.5


@dataclass(frozen=True)
class Trial:
    """Its samples, within the bounds of their unbroken part, and its class."""

    span: Span
    label: str


def find_trials(runs: Sequence[Source], task: Task) -> list[Trial]:
    """The trials of all runs in order, less those that touch a break or a BAD annotation."""
    events = [_flashes(run) if task.name == "speller" else _cues(run) for run in runs]
    if task.name == "speller":
        first_s, last_s = FLASH_S
    else:
        (first_s, last_s), events = _cue_window(runs, events)
    sfreq, trials = runs[0].raw.info["sfreq"], []
    length = round((last_s - first_s) * sfreq)
    for run, labels in zip(runs, events, strict=True):
        starts = np.round((run.raw.annotations.onset - run.raw.first_time + first_s) * sfreq)
        ordered = sorted(labels, key=lambda index: starts[index])
        for part in unbroken_parts(run):
            trials += [
                Trial(replace(part, start=int(starts[index]), length=length), labels[index])
                for index in ordered
                if part.first <= starts[index] <= part.stop - length
            ]
    check_counts(runs[0], task, [trial.label for trial in trials], len(trials) // 2)
    return trials


def spans_of(trials: Sequence[Trial]) -> list[Span]:
    """Each unbroken part, from just before its first trial to just after its last."""
    return [span_around(list(own)) for _, own in groupby(trials, part_of)]


def count_before(spans: Sequence[Span], trials: Sequence[Trial], runs: Sequence[Source]) -> int:
    """How many segments end before the first test trial. Only those may train a design."""
    numbers = {id(run): number for number, run in enumerate(runs)}
    border = trials[len(trials) // 2].span
    before = sum(
        (numbers[id(span.source)], span.end) <= (numbers[id(border.source)], border.start)
        for span in spans
    )
    if not 0 < before < len(spans) - 1:
        cause = "one half of its trials has too little sound signal"
        raise bad_file(border.source.path, cause, "Give more runs")
    return before


def _flashes(run: Source) -> dict[int, str]:
    """Each flash's class, by the number of its annotation."""
    run.require_labels()
    if flashes := find_flashes(run.raw.annotations.description):
        return {index: flash_kind(match) for index, match in flashes.items()}
    remedy = "Annotate each as target or nontarget, or name them with --events"
    raise bad_file(run.path, f"it marks no flashes{_marks_of(run)}", remedy)


def _cues(run: Source) -> dict[int, str]:
    """Each cue's class, by the number of its annotation."""
    run.require_labels()
    cues = find_cues(run.raw)
    if not cues.classes:
        remedy = "Annotate each cue as class/NAME, or name them with --events"
        if find_flashes(run.raw.annotations.description):
            remedy = "For flashes, give --task speller"
        raise bad_file(run.path, cues.doubt or f"it marks no classes{_marks_of(run)}", remedy)
    cues.warn_if_inferred(run.path)
    return cues.classes


def _marks_of(run: Source) -> str:
    kinds = dict.fromkeys(run.raw.annotations.description)
    return f", only {listed(kinds, 6)}" if kinds else ""


def _cue_window(
    runs: Sequence[Source], cues: list[dict[int, str]]
) -> tuple[tuple[float, float], list[dict[int, str]]]:
    """The seconds that are decoded after a cue, and the cues that last so long.

    That is all of a marked trial. Else it is `CUE_S`, ended by the usual duration or interval.
    """
    notes = [run.raw.annotations[list(own)] for run, own in zip(runs, cues, strict=True)]
    durations = np.concatenate([own.duration for own in notes])
    if all(own.description[0].startswith(TRIAL) for own in notes):
        length_s = trial_length(durations, runs[0].path)
        whole = [
            {i: label for i, label in own.items() if run.raw.annotations.duration[i] >= length_s}
            for run, own in zip(runs, cues, strict=True)
        ]
        return (0.0, length_s), whole
    intervals = np.concatenate([np.diff(own.onset) for own in notes])
    lengths = [CUE_S[1], *([np.median(intervals)] if len(intervals) else [])]
    lengths += [duration] if (duration := np.median(durations)) >= 4 * CUE_S[0] else []
    if (last_s := float(min(lengths))) < 2 * CUE_S[0]:
        cause = f"its cues are {last_s:.2g} s apart, which is too short to decode a rhythm in"
        raise bad_file(runs[0].path, cause, "For flashes, give --task speller")
    return (CUE_S[0], last_s), cues


def check_counts(source: Source, task: Task, labels: list[str], n_validation: int) -> None:
    """Refuse trials of which a half could not train a decoder, or not test one."""
    halves = Counter(labels[:n_validation]), Counter(labels[n_validation:])
    fewest = min((half[label] for half in halves for label in set(labels)), default=0)
    if len(set(labels)) < 2 or fewest < FEWEST_TRIALS:
        counts = [f"{halves[0][x]} and {halves[1][x]} of {x}" for x in sorted(set(labels))]
        cause = f"too few {task.trials} to tell: its halves have {listed(counts) or 'none'}"
        remedy = f"Give more runs, with {FEWEST_TRIALS} of two or more classes in each half"
        raise bad_file(source.path, cause, remedy)


def part_of(trial: Trial) -> tuple[int, int]:
    """What the trials of one unbroken part of one run share."""
    return id(trial.span.source), trial.span.first


def span_around(trials: Sequence[Trial]) -> Span:
    """The samples of some trials of one unbroken part, with a little to spare."""
    first, last = trials[0].span, trials[-1].span
    spare = round(SPARE_S * first.source.raw.info["sfreq"])
    start = max(first.first, first.start - spare)
    return replace(first, start=start, length=min(first.stop, last.end + spare) - start)
