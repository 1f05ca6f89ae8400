"""A study's answer: what to build, what it costs, what it loses and what to watch for."""

from dataclasses import dataclass

from leaneeg.assess.answering.cautions import cautions, microvolts
from leaneeg.assess.judging.choice import loss_bound
from leaneeg.assess.judging.findings import Findings, Outcome
from leaneeg.errors import listed
from leaneeg.reporting.tables import number

#: Mains matters to a converter when its amplitude is this share of the EEG's RMS.
STRONG_MAINS = 0.3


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
    """Every figure is from the segments and trials that had no part in the choice."""
    is_advised = found.outcome is Outcome.ADVISED
    lines = [("Build" if is_advised else "Nearest", _build(found)), ("Costs", _costs(found))]
    lines += [("Loses", _loses(found)), ("Input", _input(found))]
    return Answer(_headline(found), lines + [("Watch", line) for line in cautions(found)])


def _headline(found: Findings) -> str:
    limits, scorer = found.requirements.limits, found.scorer
    if found.outcome is Outcome.ADVISED:
        return f"The design to build, within {limits}:"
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
    return f"{words} The cheapest design would save {saving}, so send it uncoded."


def _costs(found: Findings) -> str:
    row, table = found.row, found.scores.table
    parts = f"with {found.hardware.name}" if found.hardware.name else "on an assumed custom chip"
    power = f"About {watts(row['power_w'])} {parts}"
    plain = [label for label, design in enumerate(found.scores.designs) if design.plain]
    if plain and found.choice.shown != plain[0]:
        design, share = found.scores.designs[plain[0]], row["power_w"] / table["power_w"][plain[0]]
        change = f"{abs(1 - share):.0%} {'less' if share <= 1 else 'more'}"
        power += f", {change} than {design.bits} bits at {design.rate_hz:.4g} Hz"
    sent = f"It sends {row['bits_per_second']:,.0f} bit/s"
    if not found.design.code:
        return f"{power}. {sent}."
    return (
        f"{power}. {sent} ({row['peak_bits_per_second']:,.0f} at worst), {row['latency_s']:.2g} s "
        f"late, and needs {row['memory_bytes'] / 1000:,.0f} kB of memory."
    )


def _loses(found: Findings) -> str:
    row = found.row
    if scorer := found.scorer:
        score = scorer.task.score
        if scorer.task.name == "classes":
            score += f" ({listed(sorted(set(scorer.trials.labels)))})"
        loss = (
            f"{row['task_loss']:z.1f} points of {score}, and at most {row['task_loss_high']:z.1f}"
        )
        bound = loss_bound(found.scores)[found.choice.shown]
        if not found.choice.met and bound > row["task_loss_high"] + 0.1:
            loss += f", but up to {bound:.1f} on the {scorer.task.trials} that choose"
        original = f"The original scores {scorer.baseline.score.value:.1f}"
        return f"{loss}. {original}, and the signal's error is {row['error']:.2f}."
    if row["ci_high"] < 0.005:
        return "Nothing of note: the error is under 0.005."
    error = f"An error of {row['error']:.3g} ({row['ci_low']:.2g} to {row['ci_high']:.2g})"
    if not len(bands := row.filter(like="error_").dropna().astype(float)):
        return f"{error}."
    worst = bands.idxmax().removeprefix("error_")
    return f"{error}, and of {bands.max():.2g} in its worst band, {worst}."


def _input(found: Findings) -> str:
    """The converter's range, and the filters that it relies on."""
    segments, range_uv = found.calibration.segments, found.design.range_uv
    interference, notches = (
        segments.preprocessor.interference,
        segments.preprocessor.band.notches_hz,
    )
    needs, asides = [], []
    if interference.offset_uv > range_uv / 2:
        needs.append(f"AC coupling, since offsets reach {microvolts(interference.offset_uv)}")
    for mains_hz in dict.fromkeys(line.mains_hz for line in interference.lines):
        lines = [line for line in interference.lines if line.mains_hz == mains_hz]
        mains = f"{lines[0].name} reaches {microvolts(lines[0].amplitude)}"
        if inside := sorted(line.hz for line in lines if line.hz in notches):
            needs.append(f"a notch at {listed(f'{hz:g} Hz' for hz in inside)}, since {mains}")
        elif lines[0].amplitude > STRONG_MAINS * segments.training.std():
            needs.append(f"a notch or a steep filter, since {mains}")
        else:
            asides.append(f"{mains[0].upper()}{mains[1:]} outside the band, which is not scored.")
    peak, whole = f"±{number(interference.peak_uv / 1000, 2)} mV", found.hardware.range_mv
    if interference.peak_uv / 1000 <= whole < float("inf"):
        where = "The receiver" if found.design.plain else "The firmware"
        needs = [need.replace("AC coupling", "a high-pass filter") for need in needs]
        said = f"The signal reaches {peak}, within the converter's ±{whole:g} mV."
        said += f" {where} needs {', and '.join(needs)}." * bool(needs)
    else:
        said = f"The converter needs a range of ±{number(range_uv / 1000, 2)} mV."
        said += f" The design relies on {', and on '.join(needs)}." * bool(needs)
        if needs and interference.peak_uv > range_uv:
            said += f" Unfiltered, the signal reaches {peak}."
    return " ".join([said, *asides])


def watts(power_w: float) -> str:
    """Such as "35 µW" and "37.2 mW"."""
    return f"{number(1e3 * power_w, 3)} mW" if power_w >= 1e-3 else f"{number(1e6 * power_w, 3)} µW"
