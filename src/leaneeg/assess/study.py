"""A whole design study: from a file to designs.csv, report.html and an answer."""

import logging
import math
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path

import mne
import numpy as np
import pandas as pd

from leaneeg.assess.designs import (
    MIN_TREE_ELECTRODES,
    PLAIN_BITS,
    Bench,
    clock_divisors,
    score_designs,
)
from leaneeg.assess.figures import draw_front, draw_traces
from leaneeg.assess.stretches import read_stretches
from leaneeg.errors import RecordingWarning
from leaneeg.frontend.power import PowerModel
from leaneeg.recordings.recording import open_recording
from leaneeg.recovery.error import relative_error
from leaneeg.reporting.pages import render
from leaneeg.reporting.tables import number, write_table

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Brief:
    """What a study is asked: the recording, the error that can be borne, and the constants."""

    path: Path
    max_error: float
    band_hz: Sequence[float]
    power: PowerModel
    positions: Path | None = None
    reference: Sequence[str] = ()
    bads: Sequence[str] = ()


def assess(brief: Brief, folder: Path) -> tuple[str, bytes]:
    """Write the study into ``folder``. Returns its answer, and the picture of its front."""
    logger.info("Reading %s", brief.path.name)
    with warnings.catch_warnings(record=True) as caught, mne.use_log_level("error"):
        warnings.simplefilter("always", RecordingWarning)
        source = open_recording(brief.path, brief.positions)
        divisors = clock_divisors(source.raw.info["sfreq"], brief.band_hz[1])
        stretches = read_stretches(
            source, brief.band_hz, math.lcm(*divisors), brief.reference, brief.bads
        )
    notes = list(dict.fromkeys(str(warning.message) for warning in caught))
    for note in notes:
        logger.warning("Warning: %s", note)
    logger.info("Scoring designs on %d channels at %g Hz", len(stretches.names), stretches.sfreq)
    bench = Bench(stretches, brief.band_hz)
    designs = score_designs(bench, divisors, brief.power)

    plain = designs.query(
        f"bits == {PLAIN_BITS} and recovery == 'none' and referencing == 'global'"
    ).iloc[0]
    within = designs[designs["error"] <= brief.max_error]
    shown = within.iloc[0] if len(within) else designs.loc[designs["error"].idxmin()]
    answer = _answer(shown, plain, brief.max_error, stretches.sfreq)
    candidates = bench.recoveries(
        shown["referencing"], shown["bits"], [round(1 / shown["sampling_ratio"])]
    )
    recovered = next(signals for _, method, signals in candidates if method == shown["recovery"])
    stretch_errors = [relative_error(*pair) for pair in zip(bench.original, recovered, strict=True)]
    typical = np.argsort(stretch_errors)[len(recovered) // 2]

    simulated = source.raw.info["description"] == "simulated data"
    note = f"Data: {'simulated data' if simulated else brief.path.name}."
    front = draw_front(designs, shown, plain, brief.max_error, note)
    page = render(
        "assess.html",
        name=brief.path.name,
        simulated=simulated,
        answer=answer,
        front=front,
        traces=draw_traces(
            bench.original[typical], recovered[typical], stretches.names, stretches.sfreq, note
        ),
        traces_caption="That design's median stretch, from its best channel to its worst. "
        f"Over the {len(recovered)} scored stretches, its error runs from "
        f"{min(stretch_errors):.3g} to {max(stretch_errors):.3g}.",
        pareto=_front_table(designs),
        assumptions=_assumptions(brief, bench),
        constants=pd.DataFrame(
            [
                {
                    "constant": f.metadata["meaning"],
                    "value": getattr(brief.power, f.name),
                    "source": f.metadata["source"]
                    if getattr(brief.power, f.name) == f.default
                    else "set by you",
                }
                for f in fields(brief.power)
            ]
        ),
        notes=notes,
    )
    folder.mkdir(parents=True, exist_ok=True)
    write_table(
        designs.assign(dataset="simulated data") if simulated else designs, folder / "designs.csv"
    )
    (folder / "report.html").write_text(page, encoding="utf-8")
    return answer, front


def _answer(design: pd.Series, plain: pd.Series, max_error: float, sfreq: float) -> str:
    every = round(1 / design["sampling_ratio"])
    described = (
        f"{design['bits']} bits, {'every sample' if every == 1 else f'1 sample in {every}'} "
        f"({sfreq / every:.4g} a second), {design['referencing']} referencing and "
        f"{design['recovery'].replace('none', 'no')} recovery, "
        f"with an error of {design['error']:.3g}"
    )
    if design["error"] > max_error:
        return f"No design meets the error limit of {max_error:g}. The nearest is {described}."
    return (
        f"The cheapest design within an error of {max_error:g} is {described}. It sends "
        f"{design['bits_per_second']:,.0f} bit/s in place of {plain['bits_per_second']:,.0f}. "
        f"By the power model's estimate it draws {number(1e6 * design['power_w'], 3)} µW, a saving "
        f"of {1 - design['power_w'] / plain['power_w']:.0%} over plain {PLAIN_BITS}-bit sampling."
    )


def _front_table(designs: pd.DataFrame) -> pd.DataFrame:
    front = designs[designs["pareto"]].dropna(axis=1, how="all")
    kept = [f"1 in {round(1 / ratio)}" for ratio in front["sampling_ratio"]]
    front = front.assign(sampling_ratio=kept, power_w=1e6 * front["power_w"]).drop(columns="pareto")
    names = {"sampling_ratio": "samples", "power_w": "µW", "bits_per_second": "bit/s"}
    return front.round(4).rename(columns=lambda name: names.get(name, name.removeprefix("error_")))


def _assumptions(brief: Brief, bench: Bench) -> list[str]:
    stretches = bench.stretches
    n_scored, _, n_times = bench.original.shape
    low, high = brief.band_hz
    referencing = (
        "Hierarchical referencing measures each electrode against a near one, and sums the "
        "differences back."
        if "hierarchical" in bench.trees
        else f"Fewer than {MIN_TREE_ELECTRODES} electrodes have a known position, so hierarchical "
        "referencing was not tried. Give --positions to try it."
    )
    return [
        f"An analogue filter passes {low:g} to {min(high, stretches.sfreq / 2):g} Hz before the "
        "converter. Error is ‖original − recovered‖ / ‖original‖ against that signal, over "
        f"{len(stretches.names)} channels.",
        f"{len(stretches.calibration)} stretches from the first half set each converter's range, "
        f"the tree and gp's prior. {n_scored} stretches of {n_times / stretches.sfreq:.2g} s from "
        "the second half are scored. Later signal that is unlike both may fare worse.",
        "Samples are kept on a regular clock, with each channel a tick after the one before.",
        referencing,
        "Converters are ideal. Recovery runs at the receiver, and neither its power nor the "
        "filter's is counted.",
    ]
