"""What a design's pooled error hides."""

import math

import numpy as np

from leaneeg.assess.judging.choice import cheapest, meeting
from leaneeg.assess.judging.findings import Findings
from leaneeg.assess.signal.segments import Segments, middle
from leaneeg.reporting.tables import number

#: One segment or channel decides the answer if it has this share of the energy, and thrice its due.
DECISIVE_SHARE = 0.3


def cautions(found: Findings) -> list[str]:
    """A line each. With a task, its loss speaks for the rank."""
    lines = [] if found.scorer else [_rank(found)]
    if math.isfinite(found.requirements.max_error) and found.choice.met:
        lines.append(_over_the_limit(found))
    if (
        found.calibration.segments.preprocessor.interference.peak_uv
        > 1000 * found.hardware.range_mv
    ):
        lines.append(f"The signal passes the parts' range of ±{found.hardware.range_mv:g} mV.")
    return lines + artefacts(found.calibration.segments)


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
        f"{row['bits_per_second']:,.0f} bit/s and {row['power_w'] / found.row['power_w'] - 1:z.0%} "
        f"more power: {row['design']}."
    )


def _over_the_limit(found: Findings) -> str:
    limits, row = found.requirements, found.row
    is_over = found.scores.test.errors_by_segment(found.received) > limits.max_error
    said = f"{is_over.mean():.0%} of the segments ({is_over.sum()} of {len(is_over)}) are over "
    said += "the limit on the error."
    if row["error"] > limits.max_error or row.filter(like="error_").max() > limits.max_band_error:
        said += " Together, too, they are over a limit, so leave a margin."
    return said


def artefacts(segments: Segments) -> list[str]:
    """The segment or channel, if there is one, beside whose energy the rest hardly counts."""
    energy, names = (
        np.square(middle(segments.scored), dtype=float).sum(2),
        segments.preprocessor.names,
    )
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


def microvolts(amount_uv: float) -> str:
    """Such as "8.1 µV" and "62 mV"."""
    return f"{number(amount_uv / 1e3, 2)} mV" if amount_uv >= 1e3 else f"{number(amount_uv, 2)} µV"
