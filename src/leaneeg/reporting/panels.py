"""Panels that several figures draw alike."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from leaneeg.reporting import style


def head_outline(axes: Axes, radius: float) -> None:
    """A head from above, with its nose up, on bare axes."""
    axes.add_patch(Circle((0, 0), radius, fill=False, color=style.GREY))
    axes.plot(
        radius * np.array([-0.1, 0, 0.1]),
        radius * np.array([0.995, 1.1, 0.995]),
        color=style.GREY,
        linewidth=1,
    )
    axes.set_aspect("equal")
    axes.set_axis_off()


def band(axes: Axes, bins: pd.DataFrame) -> None:
    """The binned mean against angle, and the 10th and 90th percentiles."""
    axes.plot(bins["angle"], bins["mean"], color=style.BLUE, label="Binned mean")
    for column, label in (("p10", "10th and 90th percentiles"), ("p90", None)):
        axes.plot(bins["angle"], bins[column], ":", color=style.VERMILION, label=label)


def model_correlation(axes: Axes, theory: pd.DataFrame) -> None:
    """The head model's correlation against angle, by skull ratio."""
    for index, (ratio, curve) in enumerate(theory.groupby("skull_ratio")):
        axes.plot(
            curve["angle"],
            curve["correlation"],
            ("-", "--", "-.")[index % 3],
            label=f"Skull 1/{ratio:g}",
        )
    axes.set(title="Head model", ylabel="Correlation")


def series_by_bits(table: pd.DataFrame, panel: str, series: str) -> Figure:
    """A panel for each value of one column, and error bars by bit depth for each of another."""
    panels = table.groupby(panel, sort=False)
    figure, axes = style.new_figure(
        1, len(panels), size=(max(6.4, 3.8 * len(panels)), 3.9), squeeze=False
    )
    names = list(table[series].unique())
    for subplot, (title, rows) in zip(axes[0], panels, strict=True):
        for name, line in rows.groupby(series, sort=False):
            index = names.index(name)
            style.error_bars(
                subplot,
                line["bits"] * 1.05 ** (index - (len(names) - 1) / 2),
                line,
                index,
                label=name,
            )
        style.log_axis(subplot, "x", sorted(table["bits"].unique()))
        subplot.set(title=title.removesuffix(" (%)"), xlabel="Bits", ylabel="Percent")
    figure.legend(
        *axes[0, 0].get_legend_handles_labels(),
        loc="outside upper center",
        ncols=min(3, len(names)),
    )
    return figure


def widths_by_depth(axes: Axes, widths: pd.DataFrame) -> None:
    """Point-spread width against depth, by sensor count."""
    lines = widths.groupby("sensors")
    for index, ((sensors, line), colour) in enumerate(
        zip(lines, style.ordered_colours(len(lines)), strict=True)
    ):
        style.error_bars(
            axes,
            line["depth_cm"] + 0.025 * (index - (len(lines) - 1) / 2),
            line,
            index % 7,
            color=colour,
            label=f"{sensors:,} sensors",
        )
    axes.set(xlabel="Depth below the brain's surface (cm)")


def bounds_by_depth(axes: Axes, bounds: pd.DataFrame, label: Callable[[float], str]) -> None:
    """The bound on localisation error against depth, by noise level."""
    lines = bounds.groupby("noise")
    for (noise, line), colour in zip(lines, style.ordered_colours(len(lines)), strict=True):
        axes.plot(line["depth_cm"], line["bound_cm"], color=colour, label=label(noise))
    axes.set(xlabel="Depth below the brain's surface (cm)")


def error_and_samples(sweep: pd.DataFrame) -> tuple[Figure, Axes, Axes]:
    """NMSE above and M below, against σ."""
    figure, (top, bottom) = style.new_figure(2, size=(6.4, 5.4), sharex=True, height_ratios=(3, 2))
    top.errorbar(
        sweep["sigma"],
        sweep["nmse"],
        sweep["nmse_se"],
        marker="o",
        markersize=3,
        elinewidth=0.8,
        label="Normal intervals",
    )
    bottom.plot(sweep["sigma"], sweep["samples"], marker="o", markersize=3)
    top.set(ylabel="NMSE (squared)")
    bottom.set(xlabel="σ of the intervals (ms)", ylabel="M (samples a frame)")
    return figure, top, bottom
