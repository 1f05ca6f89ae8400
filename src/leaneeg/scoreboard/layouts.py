"""A paper's methods as tables: their scores in its own layout, and the paired differences."""

import pandas as pd

from leaneeg.methods.table import BUILT_IN, label_of
from leaneeg.reporting.layout import Layout, fixed
from leaneeg.reporting.tables import number
from leaneeg.scoreboard.results import Results


def scores_layout(results: Results, source: str) -> Layout:
    """A row for each method and a column for each condition, with the means over people."""
    protocol, rows = results.protocol, []
    has_spread = protocol.spread and results.people > 1
    for metric, name in protocol.metrics.items():
        by_cell = results.of(metric).groupby(["method", "condition"])["value"]
        means, spreads = by_cell.mean(), by_cell.std()
        for place, method in enumerate(results.methods):
            cells = []
            for key in ((method, condition) for condition in results.conditions):
                spread = (
                    f" ± {_number(spreads[key], metric)}" if has_spread and key in means else ""
                )
                cells.append(_number(means.get(key), metric) + spread)
            is_first = metric == next(iter(protocol.metrics))
            time = _duration(results.seconds(method)) if is_first else ""
            rows.append([name * (place == 0), label_of(method), *cells, time])
    header = ["Measure", "Method", *_headings(results), "Time"]
    names = " and ".join(protocol.metrics.values())
    what = f"Cells are the mean{' ± SD' * has_spread} over people of the {names}."
    notes = [source, what, f"The time is that of the CPU, for {protocol.timed}."]
    return _layout(results, header, rows, notes)


def differences_layout(results: Results, method: str) -> Layout:
    """One method minus each of ours. A cell's second line is its 95% interval."""
    rows = []
    for metric, name in results.protocol.metrics.items():
        for place, against in enumerate(each for each in results.methods if each in BUILT_IN):
            paired = results.paired(method, against, metric).reindex(results.conditions)
            cells = [_with_interval(row, metric) for _, row in paired.iterrows()]
            rows.append([name * (place == 0), label_of(against), *cells])
    return _layout(results, ["Measure", f"{method} minus", *_headings(results)], rows, [])


def _layout(results: Results, header: list[str], rows: list[list[str]], notes: list[str]) -> Layout:
    """The first column names the measure, and is left out if there is only one."""
    if len(results.protocol.metrics) > 1:
        return Layout(header, rows, notes, labels=2)
    return Layout(header[1:], [row[1:] for row in rows], notes)


def _headings(results: Results) -> list[str]:
    return [results.protocol.heading(condition) for condition in results.conditions]


def _with_interval(row: pd.Series, metric: str) -> str:
    value, low, high = (_number(row[key], metric) for key in ("difference", "ci_low", "ci_high"))
    return value if pd.isna(row["ci_low"]) else f"{value}\n({low} to {high})"


def _number(value: float, metric: str) -> str:
    if pd.notna(value) and abs(value) >= 1000:  # of a method that has run away
        return number(value, 2) if abs(value) < 1e6 else f"{value:.0e}".replace("-", "−")
    return fixed(value, 3 if metric == "nmse" else 1)


def _duration(seconds: float) -> str:
    amount, unit = (seconds, "s") if seconds >= 0.9995 else (1000 * seconds, "ms")
    return f"{number(float(f'{amount:.2g}'))} {unit}"
