"""The signal round a task's trials, spliced into one tape that a chain can play."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.assess.requirements import Task
from leaneeg.assess.signal.band import resampled
from leaneeg.assess.signal.segments import Stretches
from leaneeg.assess.signal.trials import SPARE_S, Trial, check_counts, part_of, span_of
from leaneeg.errors import warn_about

#: The tape is spliced from pieces of at most so many seconds.
PIECE_S = 20.0
#: It holds at most about so many values. Past that, pieces are left out evenly.
TAPE_VALUES = 12_000_000


@dataclass(frozen=True)
class Tape:
    """Filtered signal (channels, times) in microvolts, and each trial's samples (trials, times).

    The first ``n_choosing`` trials train the decoders and choose. The others report.
    """

    signals: FloatArray
    sfreq: float
    samples: IntArray
    labels: np.ndarray
    n_choosing: int

    def cut(self, signals: FloatArray) -> FloatArray:
        """(trials, channels, times) of the tape's signal, or of what a chain made of it."""
        return signals[:, self.samples].swapaxes(0, 1)


def splice_tape(trials: Sequence[Trial], stretches: Stretches, task: Task) -> Tape:
    """The signal round the trials, at the stretches' rate."""
    sfreq, half = stretches.scored.shape[2] / stretches.seconds, len(trials) // 2
    border, source = trials[half].place, trials[0].place.source
    # A trial that reaches into the first that reports would let a decoder learn from it.
    early = [
        trial
        for trial in trials[:half]
        if trial.place.source is not border.source or trial.place.end <= border.start
    ]
    most = max(1, int(TAPE_VALUES / 2 / (PIECE_S * sfreq * len(stretches.intake.names))))
    halves = [_evenly(_pieces(own, stretches), most) for own in (early, trials[half:])]
    kept = [trial for pieces in halves for piece in pieces for trial in piece]
    if left := len(early) + len(trials) - half - len(kept):
        cause = f"they hold a dropout, or pass the limit of {TAPE_VALUES:,} values"
        warn_about(source.path, f"left out {left} of the {len(trials)} {task.trials}: {cause}")
    labels, n_choosing = [trial.label for trial in kept], sum(map(len, halves[0]))
    check_counts(source, task, labels, n_choosing)

    signals: list[FloatArray] = []
    starts, spare, ratio = [], round(SPARE_S * sfreq), sfreq / stretches.sfreq
    for piece in (*halves[0], *halves[1]):
        span = span_of(piece)
        own = resampled(stretches.intake.read(span), round(span.length * ratio))
        offset = sum(each.shape[1] for each in signals) + spare
        starts += [offset + round((trial.place.start - span.start) * ratio) for trial in piece]
        signals.append(np.pad(own, ((0, 0), (spare, spare)), "symmetric"))
    samples = np.add.outer(starts, np.arange(round(border.length * ratio)))
    return Tape(np.hstack(signals), sfreq, samples, np.array(labels), n_choosing)


def _pieces(trials: Sequence[Trial], stretches: Stretches) -> list[list[Trial]]:
    """Runs of trials that lie close together, with none that holds a dropout."""
    pieces: list[list[Trial]] = []
    longest, widest_gap = PIECE_S * stretches.sfreq, 4 * SPARE_S * stretches.sfreq
    for trial in trials:
        place = replace(trial.place, longest_still=stretches.places[0].longest_still)
        if place.has_dropout(place.volts(stretches.intake.names, place.start, place.end)):
            pieces.append([])
            continue
        last = pieces[-1] if pieces else []
        if not (
            last
            and part_of(last[0]) == part_of(trial)
            and place.end - last[0].place.start <= longest
            and place.start - last[-1].place.end <= widest_gap
        ):
            pieces.append([])
        pieces[-1].append(Trial(place, trial.label))
    return [piece for piece in pieces if piece]


def _evenly(pieces: list[list[Trial]], room: int) -> list[list[Trial]]:
    """As many pieces as last for ``room`` full ones."""
    if not pieces:
        return []
    sfreq = pieces[0][0].place.source.raw.info["sfreq"]
    filled = sum(span_of(piece).length for piece in pieces) / (PIECE_S * sfreq)
    count = min(len(pieces), max(1, int(len(pieces) * room / filled)))
    return [pieces[i] for i in np.linspace(0, len(pieces) - 1, count).round().astype(int)]
