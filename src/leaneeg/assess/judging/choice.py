"""Which design to build. The choice sees only the segments and trials that are there to choose."""

from dataclasses import dataclass

import pandas as pd

from leaneeg.assess.judging.scoring import Scores
from leaneeg.assess.requirements import Requirements

#: Among many designs, one passes by luck. So a task's choice prefers those that would still pass
#: with an interval this many times as wide.
CAUTION = 1.5
#: A simpler design is advised unless the cheapest saves more than this share of its power.
WORTHWHILE = 0.05


@dataclass(frozen=True)
class Choice:
    """The label of the design to show, and whether it met the limits where it was chosen.

    If it is a simpler one than the cheapest, ``forgone`` is the share that the cheapest would save.
    """

    shown: int
    met: bool
    forgone: float | None = None


def meeting_on_signal(scores: Scores, requirements: Requirements) -> pd.Series:
    """Which designs meet the limits on error and latency."""
    validation = scores.validation
    worst_band = validation.filter(like="error_").max(axis=1).fillna(0)
    return (
        (validation["error"] <= requirements.max_error)
        & (worst_band <= requirements.max_band_error)
        & (scores.table["latency_s"] <= requirements.max_latency_s)
    )


def meeting(scores: Scores, requirements: Requirements) -> pd.Series:
    """Which designs meet all limits. For a task, that is with `CAUTION`, or else the safest."""
    allowed = meeting_on_signal(scores, requirements)
    if not requirements.task:
        return allowed
    if (cautious := allowed & (loss_bound(scores, CAUTION) <= requirements.max_task_loss)).any():
        return cautious
    bounds = loss_bound(scores).round(9)
    return allowed & (bounds <= min(requirements.max_task_loss, bounds[allowed].min()))


def loss_bound(scores: Scores, widened: float = 1) -> pd.Series:
    """The top of each loss's interval. A gain is taken for luck, and counts as no loss."""
    return (
        scores.validation["task_loss"].clip(lower=0) + widened * scores.validation["ci_half_width"]
    )


def cheapest(scores: Scores, among: pd.Series) -> int | None:
    """The label of the flagged design of least power."""
    ranked = scores.validation[among].sort_values(["power_w", "error"])
    return int(ranked.index[0]) if len(ranked) else None


def choose(scores: Scores, requirements: Requirements) -> Choice:
    """The cheapest design within the limits, unless a simpler one costs hardly more."""
    allowed, power = meeting(scores, requirements), scores.validation["power_w"]
    if (least := cheapest(scores, allowed)) is None:
        return Choice(_nearest(scores, requirements), met=False)
    is_plain = pd.Series([design.plain for design in scores.designs])
    is_uncoded = pd.Series([not design.code for design in scores.designs])
    for is_simpler in (is_plain, is_uncoded):
        simpler = cheapest(scores, allowed & is_simpler)
        if simpler is not None and (saving := 1 - power[least] / power[simpler]) <= WORTHWHILE:
            return Choice(simpler, met=True, forgone=float(saving))
    return Choice(least, met=True)


def _nearest(scores: Scores, requirements: Requirements) -> int:
    if requirements.task and (allowed := meeting_on_signal(scores, requirements)).any():
        return int(loss_bound(scores)[allowed].idxmin())
    latency = scores.table["latency_s"]
    in_time = latency <= max(requirements.max_latency_s, latency.min())
    return int(scores.validation.loc[in_time, "error"].idxmin())
