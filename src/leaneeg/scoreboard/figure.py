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

from leaneeg.methods.table import BUILT_IN, RECOVER, label_of
from leaneeg.reporting import plots, style
from leaneeg.scoreboard.results import Results

#: A user's methods stand out from ours in darker colours, which are of Paul Tol's muted palette.
OWN_COLOURS = style.INK, "#882255", "#332288", "#999933", "#117733"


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
    height = 0.5 + 2.2 * len(protocol.metrics) + 0.13 * legend_lines
    figure, rows = style.new_figure(
        len(protocol.metrics), 2, (style.PAGE_IN, height), squeeze=False
    )
    rival = protocol.rival_names.get(RECOVER, label_of(protocol.against))
    for (left, right), (metric, name) in zip(rows, protocol.metrics.items(), strict=True):
        _draw_scores(left, results, metric, series)
        left.set(title="Each person, and the mean", ylabel=name)
        _draw_differences(right, results, metric, series)
        unit = " (points)" if "%" in name else ""
        right.set(title=f"Paired with {rival}", ylabel=f"Difference{unit}")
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
    scores, placed = results.of(metric), _placed(results, series)
    plots.people_plot(axes, scores, "condition", "value", "method", **placed)
    means = plots.beside_people(len(series)) | {"linestyles": "-", "linewidth": 0.6}
    means |= {"markers": [each.marker for each in series.values()], "errorbar": None}
    sns.pointplot(scores, x="condition", y="value", hue="method", ax=axes, **placed, **means)
    span = scores["value"].max() / scores["value"].min() if scores["value"].min() > 0 else 1
    if metric == "nmse" and span > 10:
        style.log_axis(axes, "y", subdivided=span < 100)


def _draw_differences(axes: Axes, results: Results, metric: str, series: dict[str, Series]) -> None:
    scores, against = results.of(metric), results.protocol.against
    others = {method: look for method, look in series.items() if method != against}
    paired, placed = (
        scores.assign(less=scores["value"] - scores["reference"]),
        _placed(results, others),
    )
    axes.axhline(0, color=series[against].colour, linewidth=0.7)
    plots.people_plot(
        axes, paired[paired["method"] != against], "condition", "less", "method", **placed
    )
    means = pd.concat(results.paired(method, against, metric).reset_index() for method in others)
    placed |= plots.beside_people(len(others)) | {"markers": [s.marker for s in others.values()]}
    plots.interval_plot(
        axes, means.rename(columns={"difference": "value"}), "condition", "method", **placed
    )


def _placed(results: Results, series: dict[str, Series]) -> dict[str, Any]:
    """The options by which seaborn gives each condition a place, and each method a colour."""
    palette = {method: look.colour for method, look in series.items()}
    hues = {"hue_order": list(series), "palette": palette, "legend": False}
    return {"order": results.conditions, **hues}
