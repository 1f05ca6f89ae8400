"""A study's page."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import chain, repeat

import numpy as np
import pandas as pd

from leaneeg.assess.answering.answer import Answer, baseline_words
from leaneeg.assess.answering.comparison import (
    FAMILIES,
    by_cost_of_a_bit,
    cheapest_by_family,
    winners_in_words,
)
from leaneeg.assess.answering.figures import draw_costs, draw_losses, draw_plane, draw_traces
from leaneeg.assess.answering.references import reference_lines
from leaneeg.assess.answering.units import watts
from leaneeg.assess.designs.converters import MIN_TREE_ELECTRODES
from leaneeg.assess.judging.findings import Findings, Outcome
from leaneeg.assess.judging.fixed_sequence import passed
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
    compares = found.outcome is Outcome.ADVISED or not found.scorer
    # On real parts the cost of a bit is known, and a task certifies no design for another cost.
    is_open = found.outcome is Outcome.ADVISED and not (found.hardware.name or found.scorer)
    costs = by_cost_of_a_bit(scores, requirements) if is_open else None
    lines = reference_lines(found.calibration, scores.test)
    star = "the answer" if found.is_to_be_built else "the nearest"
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
        baseline=baseline_words(found),
        power=_power(found),
        sequence=_sequence(found),
        pareto=None if found.scorer else _front(scores.table),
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
    """A row for each family, with its cheapest design within the limits."""
    advised = [found.choice.shown] * (found.outcome is Outcome.ADVISED)
    chosen = cheapest_by_family(found.scores, found.requirements, advised)
    rows = [_design_row(found, label) for label in chosen.index]
    tried = set(found.scores.table["family"])
    missing = [family for family in FAMILIES if family in tried - set(chosen["family"])]
    return rows + [{"family": family, "design": "None meets the limits"} for family in missing]


def _sequence(found: Findings) -> list[dict[str, str]]:
    """A row for each design of a task's short list, in the order of testing."""
    sequence, bounds = found.choice.sequence, found.scores.table["task_loss_high"]
    count = len(passed(sequence, bounds, found.requirements.max_task_loss))
    results = chain(repeat("passed", count), ["failed"], repeat("not reached"))
    return [
        _design_row(found, label) | {"Test": result}
        for label, result in zip(sequence, results, strict=False)
    ]


def _design_row(found: Findings, label: int) -> dict[str, str]:
    row = found.scores.table.loc[label]
    is_shown = found.is_to_be_built and label == found.choice.shown
    if found.scorer:
        judged = {"Loss at most": f"{row['task_loss_high']:z.1f}".replace("-", "−")}
    else:
        judged = {"Rank": f"{row['rank']} of {found.scores.test.full_rank}"}
    return {
        "family": row["family"],
        "source": "the answer" if is_shown else FAMILIES[row["family"]],
        "design": f"Design {label}: {row['design']}",
        "bit/s": number(round(row["bits_per_second"])),
        "Power": watts(row["power_w"]),
        "Saving": f"{found.saving(label):z.0%}".replace("-", "−"),
        "Error": f"{row['error']:.3f}",
        **judged,
        "Latency (s)": number(row["latency_s"], 2),
    }


def _power(found: Findings) -> pd.DataFrame:
    """What the shown design's power is made of, and the baseline's."""
    labels = {"This design": found.choice.shown, baseline_words(found): found.scores.baseline}
    rows = []
    for name, label in labels.items():
        whole_w = sum((parts := found.power_w(label)).values())
        cells = {k.capitalize(): f"{watts(w)} ({w / whole_w:.0%})" for k, w in parts.items()}
        rows.append({"Design": name, **cells, "In all": watts(whole_w)})
    return pd.DataFrame(rows[: len(set(labels.values()))])


def _front(table: pd.DataFrame) -> pd.DataFrame:
    front = table[table["pareto"]].dropna(axis=1, how="all")
    bands = front.filter(like="error_").rename(columns=lambda name: name.removeprefix("error_"))
    costs = {"bit/s": front["bits_per_second"].round(), "µW": 1e6 * front["power_w"]}
    shown = pd.concat([front[["family", "bits", "error", "rank"]].assign(**costs), bands], axis=1)
    return shown.round(3).reset_index(names="label")


def _assumptions(found: Findings) -> list[str]:
    segments, (low, high) = found.calibration.segments, found.requirements.band_hz
    lines = [
        "Error is ‖original − recovered‖ / ‖original‖ over all channels, within "
        f"{low:g} to {min(high, segments.sfreq / 2):g} Hz. It includes the gain of each design's "
        "filter, but not its phase, which a receiver can undo. The latency includes its delay.",
        f"{len(segments.training)} segments of {segments.seconds:.2g} s from the first half "
        f"calibrate. Of the second half, {len(segments.validation)} are the validation set, which "
        f"chooses, and {len(segments.test)} the test set, which gives every figure here. The two "
        "are alike in energy. Later signal that is unlike them may fare worse.",
        "A coder's rate is the length of its bytes, and its error that of their decoding.",
        "Converters have no noise but that of their steps. Packets' headers, lost packets and the "
        "receiver's power are not counted.",
    ]
    if scorer := found.scorer:
        early, count = scorer.trials.n_validation, len(scorer.trials.labels)
        lines.append(
            f"The first {early:,} {scorer.task.trials} order the designs, by cross-validation. The "
            f"other {count - early:,} test them, with the decoder trained on the first as they "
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
