"""Which design to build. The test set may stop a choice, but never orders or proposes one."""

from dataclasses import dataclass

import pandas as pd

from leaneeg.assess.judging.fixed_sequence import loss_bound, passed, short_list
from leaneeg.assess.judging.scoring import Scores
from leaneeg.assess.requirements import Requirements

#: A simpler design is advised unless the cheapest saves more than this share of its power.
WORTHWHILE = 0.05


@dataclass(frozen=True)
class Choice:
    """The label of the design to show, and whether it has met the limits.

    If it is a simpler one than the cheapest, ``forgone`` is the further share of the baseline's
    power that the cheapest would save. With a task, ``sequence`` is the order of testing.
    """

    shown: int
    met: bool
    forgone: float | None = None
    sequence: tuple[int, ...] = ()


def meeting_on_signal(scores: Scores, requirements: Requirements) -> pd.Series:
    """Which designs meet the limits on error, bit rate and latency."""
    figures = scores.validation.assign(latency_s=scores.table["latency_s"])
    is_within = [not requirements.missed_by(row) for row in figures.to_dict("records")]
    return figures["error"].notna() & pd.Series(is_within)


def meeting(scores: Scores, requirements: Requirements) -> pd.Series:
    """Which designs meet all limits on the validation set."""
    allowed = meeting_on_signal(scores, requirements)
    if not requirements.task:
        return allowed
    return allowed & (loss_bound(scores.validation) <= requirements.max_task_loss)


def cheapest(scores: Scores, among: pd.Series) -> int | None:
    """The label of the flagged design of least power."""
    ranked = scores.validation[among].sort_values(["power_w", "error"])
    return int(ranked.index[0]) if len(ranked) else None


def choose(scores: Scores, requirements: Requirements) -> Choice:
    """The cheapest design within the limits, unless a simpler one costs hardly more."""
    allowed = meeting_on_signal(scores, requirements)
    if (least := cheapest(scores, allowed)) is None:
        return Choice(_nearest(scores, requirements), met=False)
    if not requirements.task:
        return _simpler_than(least, scores, requirements) or Choice(least, met=True)

    limit, power = requirements.max_task_loss, scores.validation["power_w"]
    sequence = short_list(scores.validation[allowed], limit)
    if simpler := _simpler_than(sequence[-1], scores, requirements):
        sequence = [*(x for x in sequence if power[x] > power[simpler.shown]), simpler.shown]
    if not (certified := passed(sequence, scores.table["task_loss_high"], limit)):
        return Choice(sequence[0], met=False, sequence=tuple(sequence))
    forgone = simpler.forgone if simpler and certified == sequence else None
    return Choice(certified[-1], True, forgone, tuple(sequence))


def _simpler_than(least: int, scores: Scores, requirements: Requirements) -> Choice | None:
    """The plain design, or else the cheapest uncoded one, if more is not worth the trouble."""
    allowed, power = meeting(scores, requirements), scores.validation["power_w"]
    is_plain = pd.Series([design.plain for design in scores.designs])
    is_uncoded = pd.Series([not design.code for design in scores.designs])
    for is_simpler in (is_plain, is_uncoded):
        if (simpler := cheapest(scores, allowed & is_simpler)) is not None:
            saving_w = max(0, power[simpler] - power[least])
            if saving_w <= WORTHWHILE * power[simpler]:
                return Choice(simpler, met=True, forgone=float(saving_w / power[scores.baseline]))
    return None


def _nearest(scores: Scores, requirements: Requirements) -> int:
    """The truest of the designs that are in time and fit the radio, or come closest to that."""
    near = scores.validation.assign(latency_s=scores.table["latency_s"])
    limits = {"latency_s": requirements.max_latency_s}
    for name, limit in (limits | {"peak_bits_per_second": requirements.max_bit_rate}).items():
        near = near[near[name] <= max(limit, near[name].min())]
    return int(near["error"].idxmin())
