"""A study's answer: what to build, what it costs, what it loses and what to watch for."""

import math
from dataclasses import dataclass

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.assess.answering.cautions import cautions
from leaneeg.assess.answering.units import microvolts, watts
from leaneeg.assess.designs.calibration import bit_words
from leaneeg.assess.judging.findings import Findings, Outcome
from leaneeg.errors import listed

#: A smaller error is not worth a word.
NOTABLE = 0.005


@dataclass(frozen=True)
class Answer:
    """A sentence, and the lines under it with their labels."""

    headline: str
    lines: list[tuple[str, str]]

    def __str__(self) -> str:
        width = max(len(label) for label, _ in self.lines) + 2
        labelled = (f"{label + ':':{width}}{line}" for label, line in self.lines)
        return "\n".join([self.headline, *labelled])


def answer(found: Findings) -> Answer:
    """Every figure is from the test set."""
    lines = [("Build" if found.is_to_be_built else "Nearest", _build(found))]
    lines += [("Costs", _costs(found)), ("Loses", _loses(found)), ("Input", _input(found))]
    return Answer(_headline(found), lines + [("Watch", line) for line in cautions(found)])


def _headline(found: Findings) -> str:
    limits, scorer = found.requirements.limits, found.scorer
    if found.outcome is Outcome.ADVISED:
        return f"The design to build, within {limits}:"
    if found.outcome is Outcome.ASKED_FOR:
        doubt = ", which is not certified for the task" * bool(scorer)
        return f"Design {found.choice.shown}, as you asked{doubt}. Your limits are {limits}."
    if found.outcome is Outcome.NONE_MEETS or not scorer:
        return f"No design meets {limits}."
    count, baseline = len(scorer.trials.labels), scorer.baseline
    trials = scorer.task.trials
    if found.outcome is Outcome.TOO_FEW_TRIALS:
        return (
            f"No design is certified: too few trials to tell. To show {limits} would take about "
            f"{float(f'{found.trials_needed:.2g}'):,.0f} {trials}, and there are {count:,}."
        )
    why, score = "the limit" if baseline.beats_chance else "luck", scorer.task.score
    return (
        "No design is certified: the task cannot be decoded well enough even on the original. "
        f"Its {score} of {baseline.score.value:.1f} is within {why} of chance, which is "
        f"{baseline.chance:.0f}. Check the labels, or give more runs."
    )


def _build(found: Findings) -> str:
    words, forgone = f"{found.design.words}.", found.choice.forgone
    if forgone is None:
        return words
    if not forgone:
        return f"{words} No coder within the limits is cheaper, so send it uncoded."
    saving = f"{forgone:.0%}" if forgone >= 0.01 else "under 1%"
    more = "" if found.choice.shown == found.scores.baseline else " more"
    return f"{words} The cheapest design would save {saving}{more}, so send it uncoded."


def baseline_words(found: Findings) -> str:
    """What savings are measured from, such as "12 bits at 100 Hz"."""
    design = found.scores.designs[found.scores.baseline]
    return f"{bit_words(design.bits)} at {design.rate_hz:.4g} Hz"


def _costs(found: Findings) -> str:
    row, hardware, label = found.row, found.hardware, found.choice.shown
    parts = f"with {hardware.name}" if hardware.name else "on an assumed custom chip"
    if (count := math.ceil(len(found.design.step_uv) / hardware.channels)) > 1:
        parts += f", in {count} converters of {hardware.channels:g} channels each"
    power = f"About {watts(row['power_w'])} {parts}"
    if label != found.scores.baseline:
        saving = found.saving(label)
        power += f", {abs(saving):.0%} {'less' if saving >= 0 else 'more'}"
        power += f" than {baseline_words(found)}"
    sent = f"It sends {row['bits_per_second']:,.0f} bit/s"
    late = f"Its latency is {row['latency_s']:.2g} s"
    if delay_s := found.design.chain.filter.delay_s:
        late += f", of which the filter's delay is {delay_s:.2g} s"
    if found.design.code:
        sent += f" ({row['peak_bits_per_second']:,.0f} at worst), and needs "
        sent += f"{row['memory_bytes'] / 1000:,.0f} kB of memory"
    return f"{power}. {sent}. {late}."


def _loses(found: Findings) -> str:
    row = found.row
    if scorer := found.scorer:
        task, score = scorer.task, scorer.task.score
        if task.name == "classes":
            score += f" ({listed(sorted(set(scorer.trials.labels)))})"
        return (
            f"{row['task_loss']:z.1f} points of {score}, and at most {row['task_loss_high']:z.1f}, "
            f"by {task.decoder} at {task.band_hz[0]:g} to {task.band_hz[1]:g} Hz. The original "
            f"scores {scorer.baseline.score.value:.1f}, and the signal's error is "
            f"{row['error']:.2f}."
        )
    if row["ci_high"] < NOTABLE:
        return f"Nothing of note: the error is under {NOTABLE}."
    error = f"An error of {row['error']:.3g} ({row['ci_low']:.2g} to {row['ci_high']:.2g})"
    if not len(bands := row.filter(like="error_").dropna().astype(float)):
        return f"{error}."
    worst = bands.idxmax().removeprefix("error_")
    return f"{error}, and of {bands.max():.2g} in its worst band, {worst}."


def _input(found: Findings) -> str:
    """The converter's range, and the filters that it relies on."""
    design, hardware = found.design, found.hardware
    interference = found.calibration.segments.preprocessor.interference
    needs, asides = _filters_needed(found)
    peak = f"±{microvolts(interference.peak_uv)}"
    if interference.peak_uv / 1000 <= hardware.range_mv < math.inf:
        needs = [need.replace("AC coupling", "a high-pass filter") for need in needs]
        said = [f"The signal reaches {peak}, within the converter's ±{hardware.range_mv:g} mV."]
        where = "The receiver" if design.plain else "The firmware"
        said += [f"{where} needs {', and '.join(needs)}."] * bool(needs)
        said += [] if design.plain else [_ranges(design.range_uv)]
    else:
        said = [_ranges(design.range_uv)]
        said += [f"The design relies on {', and on '.join(needs)}."] * bool(needs)
        if needs and interference.peak_uv > design.range_uv.max():
            said.append(f"Unfiltered, the signal reaches {peak}.")
    if hardware.step_uv and (error := hardware.step_error(found.calibration.segments)) > NOTABLE:
        steps = f"The converter's steps of {hardware.step_uv:.3g} µV"
        said.append(f"{steps} alone cost an error of about {error:.2g}.")
    return " ".join([*said, *asides])


def _ranges(range_uv: FloatArray) -> str:
    least, most = microvolts(range_uv.min()), microvolts(range_uv.max())
    if np.ptp(range_uv) == 0:
        return f"It needs a range of ±{most}."
    return f"Each channel has its own range, from ±{least} to ±{most}, as design.json lists them."


def _filters_needed(found: Findings) -> tuple[list[str], list[str]]:
    """What offsets and mains call for; and a sentence on each mains that calls for nothing."""
    design, interference = found.design, found.calibration.segments.preprocessor.interference
    needs, asides = [], []
    if interference.offset_uv > found.calibration.segments.rms_uv:
        needs.append(f"AC coupling, since offsets reach {microvolts(interference.offset_uv)}")
    notches_hz = design.chain.filter.notches_hz
    for mains_hz in dict.fromkeys(line.mains_hz for line in interference.lines):
        lines = [line for line in interference.lines if line.mains_hz == mains_hz]
        mains = f"{lines[0].name} reaches {microvolts(lines[0].amplitude)}"
        top_hz = design.chain.filter.band.high_hz
        if notched := sorted(x.hz for x in lines if x.hz in notches_hz or x.hz < top_hz):
            needs.append(f"a notch at {listed(f'{hz:g} Hz' for hz in notched)}, since {mains}")
        else:
            asides.append(f"{mains[0].upper()}{mains[1:]} outside the band, which is not scored.")
    return needs, asides
