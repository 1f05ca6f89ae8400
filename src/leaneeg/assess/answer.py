"""A study's answer, and what it rests on, in plain words."""

import numpy as np
import pandas as pd

from leaneeg.assess.bench import Bench
from leaneeg.assess.brief import Brief
from leaneeg.assess.converters import MIN_TREE_ELECTRODES, PLAIN_BITS
from leaneeg.reporting.tables import number

#: One stretch or channel decides the answer if it has this share of the energy, and thrice its due.
DECISIVE_SHARE = 0.3


def answer(
    design: pd.Series, is_within: bool, table: pd.DataFrame, bench: Bench, brief: Brief
) -> list[str]:
    """What to build, how well it does, and what it saves: a sentence each."""
    if is_within:
        lines = [f"{design['design']}. That is the cheapest design within {brief.limits}."]
    else:
        lines = [f"No design meets {brief.limits}. The nearest: {design['design']}."]
    found = "On stretches that had no part in the choice, its error is "
    found += (
        f"{design['error']:.3g} (95% interval {design['ci_low']:.2g} to {design['ci_high']:.2g})"
    )
    if len(bands := design.filter(like="error_").dropna().astype(float)):
        found += (
            f", and {bands.max():.2g} in its worst band, {bands.idxmax().removeprefix('error_')}"
        )
    if is_within and (design["error"] > brief.max_error or bands.max() > brief.max_band_error):
        found += ". That is over the limit there, so leave a margin"
    lines.append(f"{found}. Its latency is {design['latency_s']:.2g} s.")
    savings = [
        f"{_saving(design, plain)} than {PLAIN_BITS} bits at {name} "
        f"{plain['sampling_ratio'] * bench.sfreq:.4g} Hz ({plain['bits_per_second']:,.0f} bit/s)"
        for name, plain in plain_designs(table, bench).items()
    ]
    lines.append(
        f"It sends {design['bits_per_second']:,.0f} bit/s. By the power model's estimate it draws "
        f"{number(1e6 * design['power_w'], 3)} µW: {', and '.join(savings)}."
    )
    if design["calibration_bytes"]:
        operations, held = design["operations_per_sample"], design["calibration_bytes"] / 1000
        lines.append(
            f"Its encoder does about {operations:.0f} operations a sample, and both ends hold "
            f"{held:,.0f} kB of calibration."
        )
    return lines + artefacts(bench)


def plain_designs(table: pd.DataFrame, bench: Bench) -> dict[str, pd.Series]:
    """Plain sampling at the band's own rate, if that is the slower, and at the file's."""
    plain = table[(table["bits"] == PLAIN_BITS) & table["family"].isin(["few bits", "decimation"])]
    rates = dict.fromkeys([bench.nyquist / bench.length, 1.0])
    names = ["the band's own", "the file's"][-len(rates) :]
    rows = [plain.loc[(plain["sampling_ratio"] - rate).abs().idxmin()] for rate in rates]
    return dict(zip(names, rows, strict=True))


def artefacts(bench: Bench) -> list[str]:
    """The stretch or channel, if there is one, beside whose energy the rest hardly counts."""
    stretches = bench.stretches
    energy = np.square(stretches.scored[..., stretches.middle], dtype=float).sum(axis=2)
    by_stretch, by_channel = (energy.sum(axis=axis) / energy.sum() for axis in (1, 0))
    lines, start_s = [], stretches.starts_s[by_stretch.argmax()]
    if by_stretch.max() > max(DECISIVE_SHARE, min(3 / len(by_stretch), 0.8)):
        name = stretches.names[energy[by_stretch.argmax()].argmax()]
        lines.append(
            f"An artefact decides this: {start_s:.0f} to {start_s + bench.seconds:.0f} s, most of "
            f"all on {name}, holds {by_stretch.max():.0%} of the energy. Mark it BAD or cut it out."
        )
    if len(by_channel) > 1 and by_channel.max() > max(
        DECISIVE_SHARE, min(3 / len(by_channel), 0.9)
    ):
        lines.append(
            f"One channel decides this: {stretches.names[by_channel.argmax()]} holds "
            f"{by_channel.max():.0%} of the energy. If that is an artefact, list it under bads."
        )
    return lines


def assumptions(bench: Bench, brief: Brief, table: pd.DataFrame) -> list[str]:
    """What the page says of the method."""
    low, high = brief.band_hz
    lines = [
        f"An analogue filter passes {low:g} to {min(high, bench.sfreq / 2):g} Hz before the "
        "converter. Error is ‖original − recovered‖ / ‖original‖ against that signal, over "
        f"{bench.n_channels} channels. A slower clock has an ideal filter at half its rate, unless "
        "it is called under-sampling.",
        f"{len(bench.stretches.calibration)} stretches of {bench.seconds:.2g} s from the first "
        f"half calibrate. Of the second half, {len(bench.choosing)} choose the steps and the "
        f"winner, and {len(bench.reporting)} others give every figure here. The two are dealt to "
        "be alike in energy. Later signal that is unlike them may fare worse.",
        "A coder's rate is the length of its bytes, and its error that of their decoding.",
        "Converters are ideal. The filter's power and delay, packets' headers and the receiver's "
        "power are not counted.",
    ]
    if "referencing tree" not in set(table["family"]):
        lines.append(
            f"Fewer than {MIN_TREE_ELECTRODES} electrodes have a known position, so no referencing "
            "tree was tried. Give --positions to try one."
        )
    return lines


def _saving(design: pd.Series, plain: pd.Series) -> str:
    share = design["power_w"] / plain["power_w"]
    if share < 0.1:
        return f"{number(1 / share, 2)} times less"
    return f"{abs(1 - share):.0%} {'less' if share <= 1 else 'more'}"
