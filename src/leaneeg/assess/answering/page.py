"""A study's page."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from leaneeg.assess.answering.answer import Answer, watts
from leaneeg.assess.answering.comparison import (
    FAMILIES,
    by_cost_of_a_bit,
    cheapest_by_family,
    winners_in_words,
)
from leaneeg.assess.answering.figures import draw_costs, draw_losses, draw_plane, draw_traces
from leaneeg.assess.answering.references import reference_lines
from leaneeg.assess.designs.converters import MIN_TREE_ELECTRODES
from leaneeg.assess.judging.findings import Findings, Outcome
from leaneeg.assess.signal.band import resampled
from leaneeg.assess.signal.segments import middle
from leaneeg.errors import listed
from leaneeg.recordings.recording import Source
from leaneeg.reporting.pages import render
from leaneeg.reporting.tables import number

#: Traces are drawn at so many times the band's own rate, to look smooth.
DRAWN_RATE = 3


@dataclass(frozen=True)
class Page:
    """The page, and its figure of the plane as a PNG and as a PDF."""

    html: str
    plane: bytes
    plane_pdf: bytes


def is_simulated(runs: Sequence[Source]) -> bool:
    """Whether any run says that it is."""
    return any((run.raw.info["description"] or "").startswith("simulated data") for run in runs)


@np.errstate(all="ignore")
def study_page(found: Findings, answer: Answer, runs: Sequence[Source], notes: list[str]) -> Page:
    """``notes`` say how the runs were read."""
    scores, requirements = found.scores, found.requirements
    simulated = is_simulated(runs)
    name = listed(dict.fromkeys(run.path.name for run in runs), 1)
    note = f"Data: {'simulated data' if simulated else name}."
    # Where nothing is certified, no family may be shown as meeting the limits.
    compares = found.outcome in (Outcome.ADVISED, Outcome.NONE_MEETS)
    costs = by_cost_of_a_bit(scores, requirements) if found.outcome is Outcome.ADVISED else None
    lines = reference_lines(found.calibration, scores.test)
    star = "the answer" if found.outcome is Outcome.ADVISED else "the nearest"
    plane, plane_pdf = draw_plane(
        scores.table, lines, found.row, star, requirements.max_error, note
    )
    html = render(
        "assess.html",
        name=name,
        simulated=simulated,
        answer=answer,
        losses=found.scorer and draw_losses(scores.table, found.row, star, requirements, note),
        plane=plane,
        families=_families(found) if compares else [],
        limits=requirements.limits,
        costs=costs is not None and draw_costs(costs, requirements.power.transmit_bit_j, note),
        winners=costs is not None and winners_in_words(costs),
        **_traces(found, note),
        pareto=_front(scores.table),
        assumptions=_assumptions(found),
        constants=_constants(found),
        notes=notes,
    )
    return Page(html, plane, plane_pdf)


def _traces(found: Findings, note: str) -> dict[str, object]:
    segments, test = found.calibration.segments, found.scores.test
    errors = test.errors_by_segment(found.received)
    median, count = np.argsort(errors)[len(errors) // 2], DRAWN_RATE * found.received.shape[2]
    original, received = (
        middle(resampled(each[median], count)) for each in (test.segments, found.received)
    )
    names, extremes = segments.preprocessor.names, f"{errors.min():.3g} to {errors.max():.3g}"
    return {
        "traces": draw_traces(original, received, names, count / segments.seconds, note),
        "traces_caption": "That design's median segment, from its best channel to its worst. Over "
        f"the {len(errors)} segments, its error runs from {extremes}.",
    }


def _families(found: Findings) -> list[dict[str, str]]:
    """A row a family. An idea pays if it beats what an engineer would do with none: decimation."""
    chosen = cheapest_by_family(found.scores, found.requirements).set_index("family")
    plain = chosen["power_w"].get("decimation", chosen["power_w"].get("few bits", np.nan))
    rows = [
        {
            "family": str(family),
            "design": row["design"],
            "bit/s": number(round(row["bits_per_second"])),
            "Power": watts(row["power_w"]),
            "Against plain": "–"
            if np.isnan(plain)
            else f"{row['power_w'] / plain - 1:+z.0%}".replace("-", "−"),
            "Error": f"{row['error']:.3f}",
            **(
                {"Loss at most": f"{row['task_loss_high']:z.1f}".replace("-", "−")}
                if found.scorer
                else {"Rank": f"{row['rank']} of {found.scores.test.full_rank}"}
            ),
            "Latency (s)": number(row["latency_s"], 2),
        }
        for family, row in chosen.iterrows()
    ]
    tried = set(found.scores.table["family"])
    missing = [family for family in FAMILIES if family in tried - set(chosen.index)]
    rows += [{"family": family, "design": "None meets the limits"} for family in missing]
    return [row | {"source": FAMILIES[row["family"]]} for row in rows]


def _front(table: pd.DataFrame) -> pd.DataFrame:
    front = table[table["pareto"]].dropna(axis=1, how="all")
    bands = front.filter(like="error_").rename(columns=lambda name: name.removeprefix("error_"))
    costs = {"bit/s": front["bits_per_second"].round(), "µW": 1e6 * front["power_w"]}
    shown = pd.concat([front[["family", "bits", "error", "rank"]].assign(**costs), bands], axis=1)
    return shown.round(3).reset_index(names="label")


def _assumptions(found: Findings) -> list[str]:
    segments, (low, high) = found.calibration.segments, found.requirements.band_hz
    lines = [
        f"An ideal filter passes {low:g} to {min(high, segments.sfreq / 2):g} Hz before the "
        "converter, and the receiver drops the noise outside that band. Error is ‖original − "
        "recovered‖ / ‖original‖ against that signal, over all channels.",
        f"{len(segments.training)} segments of {segments.seconds:.2g} s from the first half "
        f"calibrate. Of the second half, {len(segments.validation)} choose and "
        f"{len(segments.test)} others give every figure here. The two are dealt to be alike "
        "in energy. Later signal that is unlike them may fare worse.",
        "A coder's rate is the length of its bytes, and its error that of their decoding.",
        "Converters are ideal. The filter's delay, packets' headers, lost packets and the "
        "receiver's power are not counted.",
    ]
    if scorer := found.scorer:
        early, count = scorer.trials.n_validation, len(scorer.trials.labels)
        lines.append(
            f"The first {early:,} {scorer.task.trials} choose the design, by cross-validation. The "
            f"other {count - early:,} give its loss, with the decoder trained on the first as they "
            f"were received. On the original, the best decoder is {scorer.baseline.decoder}."
        )
    if found.hardware.is_fixed:
        lines.append("Designs are left out that need a rate, bits or memory which the parts lack.")
    elif "referencing tree" not in set(found.scores.table["family"]):
        lines.append(
            f"Fewer than {MIN_TREE_ELECTRODES} electrodes have a known position, so no referencing "
            "tree was tried. Give --positions to try one."
        )
    return lines


def _constants(found: Findings) -> list[dict[str, str]]:
    rows, hardware = [], found.hardware
    for constant in fields(found.requirements.power):
        value = getattr(found.requirements.power, constant.name)
        source = hardware.sources.get(constant.name, constant.metadata["source"])
        if value != hardware.constants.get(constant.name, constant.default):
            source = "set by you"
        rows.append({"meaning": constant.metadata["meaning"], "value": value, "source": source})
    return rows
