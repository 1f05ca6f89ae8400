"""Certifying a design for a task: a short list that is tested in a fixed sequence.

The list is settled before any test trial is seen, and testing stops at the first failure. A design
over the limit can then be certified only if the first such design of the list passes its test, so
the risk is that of one test, however long the list (Maurer, Hothorn and Lehmacher, 1995).
"""

from collections.abc import Sequence
from itertools import takewhile

import numpy as np
import pandas as pd

#: The list has the safest design under each of so many budgets of power.
BUDGETS = 12


def loss_bound(validation: pd.DataFrame) -> pd.Series:
    """The top of each loss's interval. A gain is taken for luck, and counts as no loss."""
    return validation["task_loss"].clip(lower=0) + validation["ci_half_width"]


def short_list(validation: pd.DataFrame, max_loss: float) -> list[int]:
    """Labels from the safest design to the cheapest that has kept within the limit so far.

    The budgets fall in equal ratios. Of designs with one bound, that of least error is the safest.
    """
    ranked = validation.assign(bound=loss_bound(validation).round(9)).sort_values(
        ["bound", "error"]
    )
    hopeful = ranked[(ranked["task_loss"] <= max_loss) | (ranked.index == ranked.index[0])]
    costs = hopeful["avoidable_w"].clip(lower=np.finfo(float).tiny)
    budgets = np.geomspace(costs.iloc[0], costs.min(), BUDGETS) * (1 + 1e-9)
    return list(dict.fromkeys(int(costs.index[costs <= budget][0]) for budget in budgets))


def passed(sequence: Sequence[int], test_bounds: pd.Series, max_loss: float) -> list[int]:
    """The designs before the first whose bound on the test trials is over the limit."""
    return list(takewhile(lambda label: test_bounds[label] <= max_loss, sequence))
