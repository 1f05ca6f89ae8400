"""All that a study found, from which its answer and its page are written."""

import math
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import TYPE_CHECKING

import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.chain import Design
from leaneeg.assess.hardware import Hardware
from leaneeg.assess.judging.choice import Choice, choose, meeting_on_signal
from leaneeg.assess.judging.scoring import Scores
from leaneeg.assess.requirements import Requirements

if TYPE_CHECKING:
    from leaneeg.assess.judging.losses import TaskScorer


class Outcome(Enum):
    """Whether a design can be advised, or why not."""

    ADVISED = auto()
    #: The user has named the design.
    ASKED_FOR = auto()
    NONE_MEETS = auto()
    #: The original is decoded no better than by chance, so that a dead channel would lose nothing.
    NOT_DECODABLE = auto()
    TOO_FEW_TRIALS = auto()


@dataclass(frozen=True)
class Findings:
    """The question and the scores; and, if any, the task's ``scorer`` and a design asked for."""

    requirements: Requirements
    calibration: Calibration
    scores: Scores
    scorer: "TaskScorer | None"
    asked_for: int | None = None

    @property
    def hardware(self) -> Hardware:
        """The parts, as they are set."""
        return self.calibration.hardware

    @cached_property
    def choice(self) -> Choice:
        """The design that is shown."""
        if self.asked_for is None:
            return choose(self.scores, self.requirements)
        return Choice(
            self.asked_for, met=not self.requirements.missed_by(self._row(self.asked_for))
        )

    @property
    def design(self) -> Design:
        """That design."""
        return self.scores.designs[self.choice.shown]

    @property
    def row(self) -> pd.Series:
        """Its row of the table."""
        return self._row(self.choice.shown)

    @property
    def is_to_be_built(self) -> bool:
        """Whether that design is advised or asked for, and not merely the nearest."""
        return self.outcome in (Outcome.ADVISED, Outcome.ASKED_FOR)

    def power_w(self, label: int) -> dict[str, float]:
        """What a design's power is made of."""
        bits_per_second = self.scores.table["bits_per_second"][label]
        return self.scores.designs[label].power_w(self.requirements.power, bits_per_second)

    def saving(self, label: int) -> float:
        """The share of the baseline's power that a design saves."""
        power_w = self.scores.table["power_w"]
        return float(1 - power_w[label] / power_w[self.scores.baseline])

    @cached_property
    def received(self) -> FloatArray:
        """What it makes of the test segments."""
        segments = self.calibration.segments
        return self.design.chain.on_segments(segments.test, segments.scored_count)

    @property
    def outcome(self) -> Outcome:
        """Whether the design is advised, or why not."""
        if self.asked_for is not None:
            return Outcome.ASKED_FOR
        if not self.scorer:
            return Outcome.ADVISED if self.choice.met else Outcome.NONE_MEETS
        baseline, limit = self.scorer.baseline, self.requirements.max_task_loss
        if not baseline.beats_chance or baseline.score.value - baseline.chance <= limit:
            return Outcome.NOT_DECODABLE
        if self.choice.met:
            return Outcome.ADVISED
        could_meet = meeting_on_signal(self.scores, self.requirements)[self.choice.shown]
        is_open = self.row["task_loss"] - self._ci_half_width < limit and limit > 0
        return Outcome.TOO_FEW_TRIALS if could_meet and is_open else Outcome.NONE_MEETS

    @property
    def trials_needed(self) -> int:
        """About how many would tell, since an interval narrows with their root.

        It takes the design to lose what it was seen to, or half the limit if that is less.
        """
        assert self.scorer
        limit = self.requirements.max_task_loss
        loss = min(max(self.row["task_loss"], 0), limit / 2)
        doubt = max(
            self._ci_half_width, self.scores.validation.loc[self.choice.shown, "ci_half_width"]
        )
        return math.ceil(len(self.scorer.trials.labels) * max(1.5, (doubt / (limit - loss)) ** 2))

    def _row(self, label: int) -> pd.Series:
        return self.scores.table.loc[label]

    @property
    def _ci_half_width(self) -> float:
        return float(self.row["task_loss_high"] - self.row["task_loss"])
