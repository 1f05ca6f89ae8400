"""A study's page."""

from dataclasses import fields

import numpy as np
import pandas as pd

from leaneeg.assess.answer import assumptions
from leaneeg.assess.bench import Bench
from leaneeg.assess.brief import Brief
from leaneeg.assess.comparison import (
    FAMILIES,
    by_cost_of_a_bit,
    cheapest_by_family,
    winners_in_words,
)
from leaneeg.assess.designs import Scores
from leaneeg.assess.figures import draw_costs, draw_traces
from leaneeg.frontend.power import PowerModel
from leaneeg.recovery.error import relative_error
from leaneeg.reporting.pages import render
from leaneeg.reporting.tables import number


def study_page(
    bench: Bench, brief: Brief, scores: Scores, shown: int, note: str, **content: object
) -> str:
    """``shown`` is the answer's row, and ``content`` the rest of what the template needs."""
    costs, middle = by_cost_of_a_bit(scores, brief), bench.stretches.middle
    recovered, _ = scores.designs[shown].run(bench.reporting)
    pairs = list(zip(bench.reporting[..., middle], recovered[..., middle], strict=True))
    errors = [relative_error(*pair) for pair in pairs]
    original, typical = pairs[np.argsort(errors)[len(pairs) // 2]]
    return render(
        "assess.html",
        families=_families(scores, brief),
        limits=brief.limits,
        costs=draw_costs(costs, brief.power.transmit_bit_j, note) if len(costs) else None,
        winners=winners_in_words(costs),
        traces=draw_traces(original, typical, bench.stretches.names, bench.sfreq, note),
        traces_caption="That design's median stretch, from its best channel to its worst. Over the "
        f"{len(pairs)} stretches, its error runs from {min(errors):.3g} to {max(errors):.3g}.",
        pareto=_front(scores.table),
        assumptions=assumptions(bench, brief, scores.table),
        constants=_constants(brief.power),
        **content,
    )


def _families(scores: Scores, brief: Brief) -> list[dict[str, str]]:
    """A row a family. An idea pays if it beats what an engineer would do with none: decimation."""
    chosen = cheapest_by_family(scores, brief).set_index("family")
    plain = chosen["power_w"].get("decimation", chosen["power_w"].get("few bits", np.nan))
    rows = [
        {
            "family": str(family),
            "design": row["design"],
            "bit/s": number(round(row["bits_per_second"])),
            "µW": number(1e6 * row["power_w"], 3),
            "against": "–"
            if np.isnan(plain)
            else f"{row['power_w'] / plain - 1:+z.0%}".replace("-", "−"),
            "error": number(row["error"], 3),
            "latency": number(row["latency_s"], 2),
        }
        for family, row in chosen.iterrows()
    ]
    missing = [f for f in FAMILIES if f not in chosen.index and f in set(scores.table["family"])]
    rows += [{"family": family, "design": "None meets the limits"} for family in missing]
    return [row | {"source": FAMILIES[row["family"]]} for row in rows]


def _front(table: pd.DataFrame) -> pd.DataFrame:
    front = table[table["pareto"]].dropna(axis=1, how="all")
    bands = front.filter(like="error_").rename(columns=lambda name: name.removeprefix("error_"))
    costs = {"bit/s": front["bits_per_second"].round(), "µW": 1e6 * front["power_w"]}
    return pd.concat([front[["family", "bits", "error"]].assign(**costs), bands], axis=1).round(3)


def _constants(power: PowerModel) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "constant": each.metadata["meaning"],
            "value": (value := getattr(power, each.name)),
            "source": each.metadata["source"] if value == each.default else "set by you",
        }
        for each in fields(power)
    )
