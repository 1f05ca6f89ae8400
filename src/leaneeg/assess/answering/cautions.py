"""What a design's pooled error hides."""

import numpy as np

from leaneeg.assess.answering.units import watts
from leaneeg.assess.judging.choice import cheapest, meeting
from leaneeg.assess.judging.findings import Findings, Outcome
from leaneeg.assess.requirements import Task
from leaneeg.assess.signal.band import COUPLING_HZ
from leaneeg.assess.signal.segments import Segments, middle
from leaneeg.errors import listed

#: One segment or channel decides the answer if it has this share of the energy, and thrice its due.
DECISIVE_SHARE = 0.3


def cautions(found: Findings) -> list[str]:
    """A line each. With a task, its loss speaks for the rank."""
    segments, task = found.calibration.segments, found.requirements.task
    lines = [_rank(found)] if not task else _unprotected(found, task)
    missed = found.requirements.missed_by(found.row)
    if missed and found.outcome is Outcome.ASKED_FOR:
        lines.append(f"It is over a limit, with {listed(missed)}.")
    elif missed and found.choice.met:
        lines.append(f"In the test it is over a limit, with {listed(missed)}, so leave a margin.")
    if segments.preprocessor.interference.peak_uv > 1000 * found.hardware.range_mv:
        lines.append(f"The signal passes the parts' range of ±{found.hardware.range_mv:g} mV.")
    if doubt := segments.spans[0].source.scale_doubt:
        lines.append(f"The voltages here may be wrong, since {doubt}.")
    return lines + artefacts(segments)


def _unprotected(found: Findings, task: Task) -> list[str]:
    if not found.is_to_be_built:
        return []
    low_hz, high_hz = task.band_hz
    slow = ", such as one of slow potentials," if low_hz > COUPLING_HZ else ""
    return [f"A decoder that uses more than {low_hz:g} to {high_hz:g} Hz{slow} may lose far more."]


def _rank(found: Findings) -> str:
    scores, whole = found.scores, found.scores.test.full_rank
    if not (lost := whole - found.row["rank"]):
        return f"It keeps the spatial rank of {whole}."
    said = (
        f"It loses spatial rank: {lost} of {whole} components do not arrive, which can harm a "
        "spatial filter such as CSP or ICA."
    )
    # The line promises the rank, so a design must keep it on both parts.
    keeps = (scores.validation["lost_rank"] == 0) & (scores.table["rank"] == whole)
    if (label := cheapest(scores, meeting(scores, found.requirements) & keeps)) is None:
        return f"{said} No design within the limits keeps them all."
    row = scores.table.loc[label]
    return (
        f"{said} The cheapest that keeps them is design {label}, with "
        f"{row['bits_per_second']:,.0f} bit/s and {watts(row['power_w'])}: {row['design']}."
    )


def artefacts(segments: Segments) -> list[str]:
    """The segment or channel, if there is one, beside whose energy the rest hardly counts."""
    energy = np.square(middle(segments.in_band(segments.scored)), dtype=float).sum(2)
    names = segments.preprocessor.names
    by_segment, by_channel = (energy.sum(axis=axis) / energy.sum() for axis in (1, 0))
    lines, span = [], segments.spans[by_segment.argmax()]
    if by_segment.max() > max(DECISIVE_SHARE, min(3 / len(by_segment), 0.8)):
        name = names[energy[by_segment.argmax()].argmax()]
        when = f"{span.start / segments.sfreq:.0f} to {span.end / segments.sfreq:.0f} s"
        if any(other.source is not span.source for other in segments.spans):
            when += f" of {span.source.path.name}"
        lines.append(
            f"An artefact decides this: {when}, most of all on {name}, holds "
            f"{by_segment.max():.0%} of the energy. Mark it BAD or cut it out."
        )
    if len(names) > 1 and by_channel.max() > max(DECISIVE_SHARE, min(3 / len(names), 0.9)):
        lines.append(
            f"One channel decides this: {names[by_channel.argmax()]} holds "
            f"{by_channel.max():.0%} of the energy. If that is an artefact, list it under bads."
        )
    return lines
