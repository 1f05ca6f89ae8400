"""The families side by side, and how the winner turns on the cost of a transmitted bit."""

from itertools import repeat

import numpy as np
import pandas as pd

from leaneeg.assess.judging.choice import meeting
from leaneeg.assess.judging.scoring import Scores
from leaneeg.assess.requirements import Requirements

#: Each family, and whose idea it is.
FAMILIES = {
    "few bits": "Krusienski et al.",
    "decimation": "",
    "delta modulation": "",
    "referencing tree": "Boring et al.; Grover and Venkatesh",
    "regular under-sampling": "",
    "random under-sampling": "Singh et al.",
    "predictive coder": "",
    "transform coder": "",
}
BIT_COSTS_J = np.geomspace(1e-12, 1e-6, 121)


def cheapest_by_family(
    scores: Scores, requirements: Requirements, shown: list[int]
) -> pd.DataFrame:
    """Each family's choice among its designs that meet the limits, as it then did.

    A design that is ``shown`` stands for its family. With a task, the least loss comes first.
    """
    chosen = scores.validation[meeting(scores, requirements)].sort_values(["power_w", "error"])
    firsts = scores.table.loc[[*shown, *chosen.index]].drop_duplicates("family")
    return firsts.sort_values("task_loss_high" if requirements.task else "power_w")


def by_cost_of_a_bit(scores: Scores, requirements: Requirements) -> pd.DataFrame:
    """At each cost, each family's choice and its power, with the cheapest choice marked."""
    allowed = meeting(scores, requirements)
    rows: list[tuple[float, str, float, bool]] = []
    extra_j = BIT_COSTS_J - requirements.power.transmit_bit_j
    validation, reported = (
        table[["power_w"]].to_numpy() + np.outer(table["bits_per_second"], extra_j)
        for table in (scores.validation[allowed], scores.table[allowed])
    )
    families = scores.table.loc[allowed, "family"].to_numpy()
    for family in sorted(set(families)):
        chosen = np.where((families == family)[:, None], validation, np.inf).argmin(axis=0)
        power_w = reported[chosen, np.arange(len(extra_j))]
        wins = chosen == validation.argmin(axis=0)
        rows += zip(BIT_COSTS_J, repeat(family), power_w, wins)
    table = pd.DataFrame(rows, columns=["bit_j", "family", "power_w", "wins"])
    return table.sort_values("bit_j", kind="stable")


def winners_in_words(costs: pd.DataFrame) -> str:
    """Such as "Below 0.2 nJ a bit, decimation wins; from there, transform coder"."""
    wins = costs[costs["wins"].astype(bool)]
    turns = wins[wins["family"] != wins["family"].shift()]
    if len(turns) < 2:
        return "".join(
            f"From 1 pJ to 1 µJ a bit, the winner is always: {f}." for f in turns["family"]
        )
    later = [f"from {1e9 * row.bit_j:.2g} nJ, {row.family}" for row in turns[1:].itertuples()]
    return f"The winner where a bit is nearly free: {turns['family'].iloc[0]}; {'; '.join(later)}."
