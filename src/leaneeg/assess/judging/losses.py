"""A decoder's score on the original, and the points of it that a design loses."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import stdtrit
from scipy.stats import rankdata

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.assess.designs.chain import Chain
from leaneeg.assess.judging.decoders import decode
from leaneeg.assess.requirements import Task
from leaneeg.assess.signal.concatenation import ConcatenatedTrials
from leaneeg.reporting.intervals import ONE_OUTCOME, Mean, over_people, sample_mean

#: Flashes overlap, so their doubt is taken from so many runs of them, not from single ones.
BLOCKS = 20
#: A decoder works if luck would score as well less often than this.
LUCK = 0.001


@dataclass(frozen=True)
class Losses:
    """Each decoder's loss in points, on the validation trials and on the test trials."""

    validation: list[Mean]
    test: list[Mean]


@dataclass(frozen=True)
class Baseline:
    """The best decoder on the original, its score over all trials, and what guessing scores."""

    decoder: str
    score: Mean
    chance: float

    @property
    def beats_chance(self) -> bool:
        """Whether there is anything to lose."""
        doubt = stdtrit(self.score.dof, 1 - LUCK) * self.score.error
        return bool(self.score.value - doubt > self.chance)


class TaskScorer:
    """Decodes the trials as they are, and then as each chain delivers them."""

    def __init__(self, task: Task, trials: ConcatenatedTrials) -> None:
        self.task, self.trials = task, trials
        self._halves = slice(trials.n_validation), slice(trials.n_validation, None)
        self._original = self._credits(trials.signals)
        scores = {name: self._mean(own, slice(None)) for name, own in self._original.items()}
        best = max(scores, key=lambda name: scores[name].value)
        commonest = np.unique(trials.labels, return_counts=True)[1].max() / len(trials.labels)
        self.baseline = Baseline(best, scores[best], 50 if self._ranks else 100 * commonest)

    def losses(self, chain: Chain) -> Losses:
        """What the decoders lose when they are trained and tested on the received signal."""
        received = self._credits(chain(self.trials.signals, self.trials.sfreq))
        changes = [self._original[name] - received[name] for name in received]
        return Losses(*([self._mean(change, half) for change in changes] for half in self._halves))

    @property
    def _ranks(self) -> bool:
        return self.task.score == "AUC"

    def _credits(self, signals: FloatArray) -> dict[str, FloatArray]:
        """Each trial's points, by decoder. Each half is scored by itself."""
        outputs, labels = decode(self.task, self.trials, signals), self.trials.labels
        if not self._ranks:
            return {name: 100.0 * (classes == labels) for name, classes in outputs.items()}
        return {
            name: np.concatenate([placements(labels[h] == "target", own[h]) for h in self._halves])
            for name, own in outputs.items()
        }

    def _mean(self, points: FloatArray, trials: slice) -> Mean:
        if self._ranks:
            return mean_placement(self.trials.labels[trials] == "target", points[trials])
        return over_people([sample_mean(points[trials])], ONE_OUTCOME)


def placements(is_target: BoolArray, scores: FloatArray) -> FloatArray:
    """The percent of the other class that each flash is ranked rightly against (DeLong et al.)."""
    others_below = rankdata(scores)
    for members in (is_target, ~is_target):
        others_below[members] -= rankdata(scores[members])
        others_below[members] /= (~members).sum()
    return 100 * np.where(is_target, others_below, 1 - others_below)


def mean_placement(is_target: BoolArray, points: FloatArray) -> Mean:
    """The AUC that `placements` add up to, or its change, with an error from `BLOCKS`."""
    value, influence = float(points[is_target].mean()), np.empty(len(points))
    for members in (is_target, ~is_target):
        influence[members] = (points[members] - points[members].mean()) / members.sum()
    blocks = np.array_split(influence, min(BLOCKS, len(points)))
    return replace(sample_mean([len(blocks) * block.sum() for block in blocks]), value=value)
