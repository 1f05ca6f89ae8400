"""A user's method in one plain sentence.

The rival and the condition are fixed by the paper's protocol, not chosen from the scores.
"""

import numpy as np
import pandas as pd

from leaneeg.methods.table import label_of
from leaneeg.reporting.intervals import Estimate, sample_mean
from leaneeg.reporting.tables import number
from leaneeg.scoreboard.results import Results

#: Scores that differ by a smaller share of their size are the same but for rounding.
ROUNDING = 1e-6


def sentence(results: Results, method: str, kind: str) -> str:
    """How a method stands to the paper's own, with the 95% interval, and for how many people."""
    protocol, metric = results.protocol, next(iter(results.protocol.metrics))
    rows = results.of(metric)
    rows = rows[rows["method"] == method]
    conditions = [each for each in results.conditions if each in set(rows["condition"])]
    condition = (
        protocol.stated_at[kind] if protocol.stated_at[kind] in conditions else conditions[0]
    )
    rows = rows[rows["condition"] == condition]
    paired = results.paired(method, protocol.against, metric).loc[condition]
    difference = Estimate(paired["difference"], paired["ci_low"], paired["ci_high"])
    rival = protocol.rival_names.get(kind) or label_of(protocol.against)
    at, is_error = f"at {protocol.heading(condition)}", metric == "nmse"
    gains = (rows["value"] - rows["reference"]) * (-1 if is_error else 1)
    gains = gains.mask(gains.abs() <= ROUNDING * rows["reference"].abs(), 0)
    if not gains.any():
        return f"{method} scores the same as {rival} {at}."
    if is_error and (rows[["value", "reference"]] > 0).all(axis=None):
        change = _percent_more(rows, difference)
        amount = f"{_size(change.value, change)}% {'more' if change.value > 0 else 'less'} error"
    else:
        change, name = difference, protocol.metrics[metric].partition(" (")[0]
        amount = f"{_size(change.value, change)}{' points' * (not is_error)} "
        amount += f"{'more' if change.value > 0 else 'less'} {name}"
    return f"{method} has {amount} than {rival} {at}{_interval(change)}, {_for_whom(gains)}."


def _percent_more(rows: pd.DataFrame, difference: Estimate) -> Estimate:
    """From the geometric mean of people's ratios, in which one with large errors weighs no more."""
    if len(rows) == 1:
        return difference.through(lambda amount: 100 * amount / rows["reference"].item())
    log_ratio = sample_mean(np.log(rows["value"] / rows["reference"])).estimate()
    return log_ratio.through(lambda logarithm: 100 * np.expm1(logarithm))


def _interval(change: Estimate) -> str:
    if np.isnan(change.low):
        return ""
    if change.low < 0 < change.high:
        return f" (from {_size(change.low, change)} less to {_size(change.high, change)} more)"
    least, most = sorted([change.low, change.high], key=abs)
    return f" ({_size(least, change)} to {_size(most, change)})"


def _size(value: float, change: Estimate) -> str:
    """A value with no sign, to the decimal place that gives the change two digits."""
    largest = np.nanmax(np.abs([change.value, change.low, change.high]))
    decimals = max(0, 1 - int(np.floor(np.log10(largest)))) if largest else 0
    return f"{abs(value):,.{decimals}f}" if largest < 1e6 else number(abs(value), 2)


def _for_whom(gains: pd.Series) -> str:
    if len(gains) == 1:
        return "for the one person who is scored"
    return f"and is better for {(gains > 0).sum()} of {len(gains)} people"
