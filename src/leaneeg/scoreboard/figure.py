"""A paper's methods against its condition: each person's scores, and the paired differences."""

from dataclasses import dataclass
from itertools import cycle
from textwrap import fill
from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from leaneeg.methods.table import BUILT_IN, label_of
from leaneeg.reporting import style
from leaneeg.scoreboard.results import Results

#: A user's methods stand out from ours in darker colours, which are of Paul Tol's muted palette.
OWN_COLOURS = style.INK, "#882255", "#332288", "#999933", "#117733"
#: The share of the room between two conditions that the methods of one take up.
WIDTH = 0.8


@dataclass(frozen=True)
class Series:
    """How a method is drawn."""

    colour: str
    marker: str


def draw(results: Results) -> Figure:
    """A row for each metric: the scores at the left, and the differences at the right."""
    protocol, series = results.protocol, _series(results.methods)
    labels = [fill(label_of(method), 24) for method in series]
    legend_lines = -(-len(labels) // 4) * max(label.count("\n") + 1 for label in labels)
    height = 0.5 + 2.2 * len(protocol.metrics) + 0.17 * legend_lines
    figure, rows = style.new_figure(
        len(protocol.metrics), 2, (style.PAGE_IN, height), squeeze=False
    )
    rival = label_of(protocol.against)
    for (left, right), (metric, name) in zip(rows, protocol.metrics.items(), strict=True):
        _draw_scores(left, results, metric, series)
        left.set(title="Each person, and the mean", ylabel=name)
        _draw_differences(right, results, metric, series)
        unit = " (points)" if "%" in name else ""
        right.set(title=f"Paired difference from {rival}", ylabel=f"Difference{unit}")
        if unit:  # the interval of two people can be far wider than a percent can be
            right.set_ylim(*np.clip(right.get_ylim(), -105, 105))
        for axes in (left, right):
            ticks = [protocol.heading(each).removeprefix("σ = ") for each in results.conditions]
            axes.set_xticks(range(len(ticks)), ticks)
            for place in range(0, len(ticks), 2):
                axes.axvspan(place - 0.5, place + 0.5, color="#f2f2f2", linewidth=0, zorder=0)
            axes.set(xlabel=protocol.axis, xlim=(-0.5, len(ticks) - 0.5))
    handles = [Line2D([], [], color=s.colour, marker=s.marker, ls="") for s in series.values()]
    legend = figure.legend(
        handles, [" "] * len(labels), loc="outside upper center", ncols=min(4, len(labels))
    )
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set_text(label)  # given at once, a name that starts with _ would be left out
    style.letter_panels(figure)
    remark = "Small points are people, large ones are means, and bars are 95% intervals."
    return style.with_remark(figure, remark)


def _series(methods: list[str]) -> dict[str, Series]:
    """Each of ours has one look in every figure."""
    ours = map(Series, cycle(style.COLOURS), cycle("osD^vp"))
    looks = dict(zip(BUILT_IN, ours, strict=False))
    own = map(Series, cycle(OWN_COLOURS), cycle("XP*h<>d"))
    return {method: looks.get(method) or next(own) for method in methods}


def _draw_scores(axes: Axes, results: Results, metric: str, series: dict[str, Series]) -> None:
    scores = results.of(metric)
    _draw_people(axes, scores, "value", results.conditions, series)
    sns.pointplot(
        **_placed(scores, "value", results.conditions, series),
        ax=axes,
        dodge=WIDTH * (1 - 1 / len(series)) if len(series) > 1 else False,
        markers=[each.marker for each in series.values()],
        errorbar=None,
        linewidth=0.7,
        markersize=4.5,
        zorder=4,
    )
    if metric == "nmse" and scores["value"].min() > 0:
        span = scores["value"].max() / scores["value"].min()
        if span > 10:
            style.log_axis(axes, "y", subdivided=span < 1000)


def _draw_differences(axes: Axes, results: Results, metric: str, series: dict[str, Series]) -> None:
    scores, against = results.of(metric), results.protocol.against
    others = {method: look for method, look in series.items() if method != against}
    paired = scores.assign(less=scores["value"] - scores["reference"])[scores["method"] != against]
    axes.axhline(0, color=series[against].colour, linewidth=0.9)
    _draw_people(axes, paired, "less", results.conditions, others)
    offsets = WIDTH * ((np.arange(len(others)) + 0.5) / len(others) - 0.5)
    for offset, (method, look) in zip(offsets, others.items(), strict=True):
        means = results.paired(method, against, metric).rename(columns={"difference": "value"})
        places = means.index.map(results.conditions.index) + offset
        style.error_bars(
            axes, places, means, color=look.colour, marker=look.marker, ls="", zorder=4
        )


def _draw_people(
    axes: Axes, scores: pd.DataFrame, y: str, conditions: list[str], series: dict[str, Series]
) -> None:
    placed = _placed(scores, y, conditions, series)
    sns.stripplot(**placed, ax=axes, dodge=True, jitter=False, size=2.6, alpha=0.4, linewidth=0)


def _placed(
    scores: pd.DataFrame, y: str, conditions: list[str], series: dict[str, Series]
) -> dict[str, Any]:
    """The arguments by which seaborn gives each condition a place, and each method a colour."""
    palette = {method: look.colour for method, look in series.items()}
    placed = scores.assign(place=scores["condition"].map(conditions.index))
    axes = {"x": "place", "y": y, "order": range(len(conditions)), "orient": "x"}
    hues = {"hue": "method", "hue_order": list(series), "palette": palette, "legend": False}
    return {"data": placed, **axes, **hues}
