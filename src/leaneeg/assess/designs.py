"""Every family's designs, scored: the rows of designs.csv."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from multiprocessing.pool import ThreadPool

import numpy as np
import pandas as pd

from leaneeg.assess import coders, converters, undersampling
from leaneeg.assess.bench import BANDS_HZ, Bench, Design
from leaneeg.assess.brief import Brief
from leaneeg.progress import tracked

#: What both ends hold is counted at this many bytes a number.
VALUE_BYTES = 4
#: From so many samples on, two families are scored at a time. With fewer, they would only wait on
#: Python's lock.
THREADED_SAMPLES = 400_000


@dataclass(frozen=True)
class Scored:
    """A design, its row of the table, and its figures on the stretches that choose."""

    design: Design
    row: dict[str, object]
    choosing: dict[str, float]


@dataclass(frozen=True)
class Scores:
    """The ``table`` is from the cheapest design on, and ``designs`` are in its order.

    ``choosing`` has each design's errors, bit/s and power on the stretches that choose. All of the
    table is from the others.
    """

    table: pd.DataFrame
    choosing: pd.DataFrame
    designs: list[Design]

    def meeting(self, brief: Brief) -> pd.Series:
        """Which designs meet the limits on the stretches that choose."""
        bands = self.choosing.filter(like="error_").max(axis=1).fillna(0)
        in_time = self.table["latency_s"] <= brief.max_latency_s
        return (
            (self.choosing["error"] <= brief.max_error) & (bands <= brief.max_band_error) & in_time
        )


def score_designs(bench: Bench, brief: Brief) -> Scores:
    """Run each design on both parts of the scored stretches."""
    families: list[Iterator[Design]] = [
        converters.few_bits(bench),
        converters.decimation(bench),
        converters.delta_modulation(bench),
        converters.referencing_tree(bench),
        undersampling.regular_undersampling(bench),
        undersampling.random_undersampling(bench),
        coders.predictive_coders(bench, brief),
        coders.transform_coders(bench, brief),
    ]
    threads = 2 if bench.choosing.size >= THREADED_SAMPLES else 1
    with ThreadPool(threads) as pool:  # its threads do not hold up an interrupted command
        score = partial(_score_family, bench, brief)
        pending = [pool.apply_async(score, (family,)) for family in families]
        scored = [one for own in tracked(pending, "Scoring designs", 5) for one in own.get()]
    table = pd.DataFrame(one.row for one in scored).sort_values(["power_w", "error"])
    table["pareto"] = table["error"] < table["error"].cummin().shift(fill_value=np.inf)
    ranked = [scored[index] for index in table.index]
    return Scores(
        table.reset_index(drop=True),
        pd.DataFrame(one.choosing for one in ranked),
        [one.design for one in ranked],
    )


def _score_family(bench: Bench, brief: Brief, family: Iterator[Design]) -> list[Scored]:
    with np.errstate(all="ignore"):  # a thread does not inherit its caller's
        return [
            Scored(d, _row(bench, brief, d), _measured(bench, brief, d, bench.choosing)[0])
            for d in family
        ]


def _row(bench: Bench, brief: Brief, design: Design) -> dict[str, object]:
    measured, recovered = _measured(bench, brief, design, bench.reporting)
    interval = bench.interval(bench.reporting, recovered)
    is_coded = design.calibration_values > 0
    return {
        "bits": design.bits,
        "sampling_ratio": design.rate_hz / bench.sfreq,
        "referencing": design.referencing,
        "recovery": design.recovery,
        **{name: measured[name] for name in ("error", "bits_per_second", "power_w")},
        "pareto": False,
        **{f"error_{name}": measured.get(f"error_{name}", np.nan) for name in BANDS_HZ},
        "family": design.family,
        "latency_s": design.latency_s
        + is_coded * coders.HELD_BITS / max(measured["bits_per_second"], coders.HELD_BITS),
        "operations_per_sample": design.operations_per_sample,
        "ci_low": interval.low,
        "ci_high": interval.high,
        "calibration_bytes": VALUE_BYTES * design.calibration_values,
        "design": design.words,
    }


def _measured(
    bench: Bench, brief: Brief, design: Design, stretches: np.ndarray
) -> tuple[dict[str, float], np.ndarray]:
    recovered, bits_per_second = design.run(stretches)
    errors = bench.errors(stretches, recovered)
    sent_bits = bits_per_second / (bench.n_channels * design.rate_hz)
    parts = brief.power.parts(
        design.rate_hz, design.bits, 1, sent_bits, design.operations_per_sample
    )
    watts = bench.n_channels * (sum(parts.values()) + design.has_clock * brief.power.clock_w)
    # Rounding makes designs of equal cost tie exactly, so that only the better is on the front.
    costs = {"bits_per_second": bits_per_second, "power_w": float(f"{watts:.8g}")}
    by_band = {f"error_{name}": error for name, error in errors.items() if name != "all"}
    return {"error": errors["all"], **costs, **by_band}, recovered
