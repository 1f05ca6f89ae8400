"""The signal round a task's trials, joined into one signal that can pass through a chain."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.assess.requirements import Task
from leaneeg.assess.signal.band import resampled
from leaneeg.assess.signal.copies import fingerprint, refuse_copies
from leaneeg.assess.signal.segments import Segments
from leaneeg.assess.signal.spans import dropouts
from leaneeg.assess.signal.trials import SPARE_S, Trial, check_counts, part_of, span_around
from leaneeg.errors import warn_about

#: The signal is joined from pieces of at most so many seconds.
PIECE_S = 20.0
#: It holds at most about so many values. Past that, pieces are left out evenly.
MOST_VALUES = 12_000_000


@dataclass(frozen=True)
class ConcatenatedTrials:
    """Wideband signal (channels, times) in microvolts, and each trial's samples (trials, times).

    The first ``n_validation`` trials train the decoders and order the designs. The others test.
    """

    signals: FloatArray
    sfreq: float
    samples: IntArray
    labels: np.ndarray
    n_validation: int

    def cut(self, signals: FloatArray) -> FloatArray:
        """(trials, channels, times) of ``signals``, or of what a chain made of them."""
        return signals[:, self.samples].swapaxes(0, 1)


def concatenate_trials(
    trials: Sequence[Trial], segments: Segments, task: Task
) -> ConcatenatedTrials:
    """The signal round the trials, at the segments' rate."""
    sfreq, half = segments.scored.shape[2] / segments.seconds, len(trials) // 2
    border, source = trials[half].span, trials[0].span.source
    # A trial that reaches into the first test trial would let a decoder learn from it.
    early = [
        trial
        for trial in trials[:half]
        if trial.span.source is not border.source or trial.span.end <= border.start
    ]
    sound = _sound_trials(trials, segments)
    most = max(1, int(MOST_VALUES / 2 / (PIECE_S * sfreq * len(segments.preprocessor.names))))
    halves = [_evenly(_pieces(own, sound, segments), most) for own in (early, trials[half:])]
    kept = [trial for pieces in halves for piece in pieces for trial in piece]
    if left := len(early) + len(trials) - half - len(kept):
        cause = f"they hold a dropout, or pass the limit of {MOST_VALUES:,} values"
        warn_about(source.path, f"left out {left} of the {len(trials)} {task.trials}: {cause}")
    labels, n_validation = [trial.label for trial in kept], sum(map(len, halves[0]))
    check_counts(source, task, labels, n_validation)

    signals: list[FloatArray] = []
    starts, spare, ratio = [], round(SPARE_S * sfreq), sfreq / segments.sfreq
    for piece in (*halves[0], *halves[1]):
        whole = span_around(piece)
        own = resampled(segments.preprocessor.read(whole), round(whole.length * ratio))
        offset = sum(each.shape[1] for each in signals) + spare
        starts += [offset + round((trial.span.start - whole.start) * ratio) for trial in piece]
        signals.append(np.pad(own, ((0, 0), (spare, spare)), "symmetric"))
    samples = np.add.outer(starts, np.arange(round(border.length * ratio)))
    return ConcatenatedTrials(np.hstack(signals), sfreq, samples, np.array(labels), n_validation)


def _sound_trials(trials: Sequence[Trial], segments: Segments) -> set[Trial]:
    """Those that hold no dropout. None of them may be a copy of another."""
    prints, longest = {}, segments.spans[0].longest_still
    for _, group in groupby(
        trials, lambda x: (part_of(x), x.span.start // (PIECE_S * segments.sfreq))
    ):
        whole = span_around(own := list(group))
        signals = whole.volts(segments.preprocessor.names, whole.start, whole.end)
        for trial in own:
            volts = signals[:, trial.span.start - whole.start : trial.span.end - whole.start]
            if not dropouts(volts, longest).any():
                prints[trial] = fingerprint(volts)
    refuse_copies({trial.span: each for trial, each in prints.items()}, segments)
    return set(prints)


def _pieces(trials: Sequence[Trial], sound: set[Trial], segments: Segments) -> list[list[Trial]]:
    """Runs of ``sound`` trials that lie close together."""
    pieces: list[list[Trial]] = []
    longest, widest_gap = PIECE_S * segments.sfreq, 4 * SPARE_S * segments.sfreq
    for trial in trials:
        span = replace(trial.span, longest_still=segments.spans[0].longest_still)
        if trial not in sound:
            pieces.append([])
            continue
        last = pieces[-1] if pieces else []
        if not (
            last
            and part_of(last[0]) == part_of(trial)
            and span.end - last[0].span.start <= longest
            and span.start - last[-1].span.end <= widest_gap
        ):
            pieces.append([])
        pieces[-1].append(Trial(span, trial.label))
    return [piece for piece in pieces if piece]


def _evenly(pieces: list[list[Trial]], room: int) -> list[list[Trial]]:
    """As many pieces as last for ``room`` full ones."""
    if not pieces:
        return []
    sfreq = pieces[0][0].span.source.raw.info["sfreq"]
    filled = sum(span_around(piece).length for piece in pieces) / (PIECE_S * sfreq)
    count = min(len(pieces), max(1, int(len(pieces) * room / filled)))
    return [pieces[i] for i in np.linspace(0, len(pieces) - 1, count).round().astype(int)]
