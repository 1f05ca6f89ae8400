"""Every design, scored: the rows of designs.csv."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from multiprocessing.pool import ThreadPool
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.chain import Design, Transmission
from leaneeg.assess.requirements import BANDS_HZ
from leaneeg.assess.signal.error_metrics import ErrorMetrics
from leaneeg.assess.signal.segments import Segments
from leaneeg.errors import InputError
from leaneeg.frontend.power import PowerModel
from leaneeg.progress import tracked
from leaneeg.reporting.intervals import Mean

if TYPE_CHECKING:  # a study with no task need not load the decoders
    from leaneeg.assess.judging.losses import TaskScorer

#: The range coder holds back this many bits.
HELD_BITS = 64
#: From so many samples on, two families are scored at a time. With fewer, they would only wait on
#: Python's lock.
THREADED_SAMPLES = 150_000


@dataclass(frozen=True)
class Scores:
    """The ``table`` is from the cheapest design on, and ``designs`` are in its order.

    ``validation`` has each design's figures on the validation set. All of the table is from the
    test set, whose segments are those of ``test``.
    """

    table: pd.DataFrame
    validation: pd.DataFrame
    designs: list[Design]
    test: ErrorMetrics

    @property
    def baseline(self) -> int:
        """The label of the design that savings are measured from: the plain one, or the truest."""
        plain = (label for label, design in enumerate(self.designs) if design.plain)
        is_uncoded = [not design.code for design in self.designs]
        truest = self.validation["error"][is_uncoded if any(is_uncoded) else slice(None)].idxmin()
        return next(plain, int(truest))


@dataclass(frozen=True)
class _Scored:
    design: Design
    row: dict[str, object]
    validation: dict[str, float]


def score_designs(
    families: list[Iterator[Design]],
    calibration: Calibration,
    power: PowerModel,
    scorer: "TaskScorer | None" = None,
) -> Scores:
    """Run each design on both parts of the scored segments, and on the task's trials."""
    segments, validation = calibration.segments, calibration.validation
    test = calibration.metrics(segments.test)

    def score(family: Iterable[Design]) -> list[_Scored]:
        with np.errstate(all="ignore"):  # a thread does not inherit its caller's
            return [_score(design, segments, validation, test, power, scorer) for design in family]

    in_band = segments.scored_count / segments.scored.shape[2]
    size = scorer.trials.signals.size * in_band if scorer else validation.segments.size
    # The pool's threads do not hold up an interrupted command.
    with ThreadPool(2 if size >= THREADED_SAMPLES else 1) as pool:
        pending = [pool.apply_async(score, (family,)) for family in families]
        scored = [one for own in tracked(pending, "Scoring designs", 5) for one in own.get()]
    if not scored:
        raise InputError("No design fits these parts. Check their memory_bytes, rates_hz and bits.")
    table = pd.DataFrame(one.row for one in scored).sort_values(["power_w", "error"])
    table["sampling_ratio"] /= segments.sfreq
    table["pareto"] = table["error"] < table["error"].cummin().shift(fill_value=np.inf)
    ranked = [scored[index] for index in table.index]
    return Scores(
        table.reset_index(drop=True),
        pd.DataFrame(one.validation for one in ranked),
        [one.design for one in ranked],
        test,
    )


def _score(
    design: Design,
    segments: Segments,
    validation: ErrorMetrics,
    test: ErrorMetrics,
    power: PowerModel,
    scorer: "TaskScorer | None",
) -> _Scored:
    both = design.send(segments.scored, segments.scored_count)
    losses = scorer.losses(design.chain) if scorer else None
    sent = both.of(~segments.is_validation)
    found = _measured(design, sent, test, power, losses.test if losses else [])
    interval = test.interval(sent.signals)
    held_s = HELD_BITS / max(sent.bits_per_second, HELD_BITS) if design.code else 0
    row = {
        "bits": design.converter.bits,
        "sampling_ratio": design.converter.rate_hz,
        "referencing": design.referencing,
        "recovery": design.recovery,
        **{name: found[name] for name in ("error", "bits_per_second", "power_w")},
        "pareto": False,
        **{f"error_{name}": found.get(f"error_{name}", np.nan) for name in BANDS_HZ},
        "family": design.family,
        "latency_s": design.chain.filter.delay_s + design.latency_s + held_s,
        "operations_per_sample": design.operations_per_sample,
        "ci_low": interval.low,
        "ci_high": interval.high,
        "calibration_bytes": design.calibration_bytes,
        "design": design.words,
        "rank": found["rank"],
        "peak_bits_per_second": sent.peak_bits_per_second,
        "memory_bytes": design.memory_bytes,
        **{name: found[name] for name in ("task_loss", "task_loss_high")},
    }
    sent = both.of(segments.is_validation)
    chosen_on = _measured(design, sent, validation, power, losses.validation if losses else [])
    return _Scored(design, row, chosen_on)


def _measured(
    design: Design, sent: Transmission, metrics: ErrorMetrics, power: PowerModel, losses: list[Mean]
) -> dict[str, float]:
    errors, rank = metrics.errors(sent.signals), metrics.rank(sent.signals)
    parts = design.power_w(power, sent.bits_per_second)
    return {
        "error": errors.pop("all"),
        **{f"error_{name}": error for name, error in errors.items()},
        "bits_per_second": sent.bits_per_second,
        "peak_bits_per_second": sent.peak_bits_per_second,
        # Rounding makes designs of equal cost tie exactly, so that only the better is on the front.
        "power_w": float(f"{sum(parts.values()):.8g}"),
        "avoidable_w": sum(parts.values()) - parts["amplifier"],
        "rank": rank,
        "lost_rank": metrics.full_rank - rank,
        # Of several decoders, the one that fares worse counts.
        "task_loss": max((loss.value for loss in losses), default=np.nan),
        "task_loss_high": max((loss.value + loss.half_width() for loss in losses), default=np.nan),
        "ci_half_width": max((loss.half_width() for loss in losses), default=np.nan),
    }
