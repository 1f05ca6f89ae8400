"""The figures of a design study, as PNG bytes."""

from io import BytesIO
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from leaneeg.arrays import FloatArray
from leaneeg.assess.answering.comparison import FAMILIES
from leaneeg.assess.requirements import Requirements
from leaneeg.recovery.error import squared_error
from leaneeg.reporting import style

TRACES = 4
#: A smaller error is drawn at this one.
LEAST_ERROR = 0.001
STAR: dict[str, Any] = {"color": "yellow", "mec": style.INK, "markersize": 11, "zorder": 5}
_BROWN = "#8a6d00"
_COLOURS = [style.GREY, style.SKY, _BROWN, style.GREEN]
_COLOURS += [style.PURPLE, style.ORANGE, style.BLUE, style.VERMILION]
LOOKS: dict[str, dict[str, Any]] = {
    family: {"color": colour, "marker": marker, "markersize": 3, "linewidth": 1}
    for family, colour, marker in zip(FAMILIES, _COLOURS, "oD^vPXsh", strict=True)
}


def draw_plane(
    table: pd.DataFrame, lines: pd.DataFrame, shown: pd.Series, star: str, limit: float, note: str
) -> tuple[bytes, bytes]:
    """Each family's best trade of error against bit/s, and against power, as PNG and PDF."""
    per_watt, unit = (1e3, "mW") if table["power_w"].min() >= 1e-3 else (1e6, "µW")
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 3.8), sharey=True)
    for axes, column, scale in ((left, "bits_per_second", 1), (right, "power_w", per_watt)):
        for family in (family for family in FAMILIES if family in set(table["family"])):
            own = table[table["family"] == family].sort_values([column, "error"])
            front = own[own["error"] < own["error"].cummin().shift(fill_value=np.inf)]
            axes.plot(scale * front[column], front["error"], label=family, **LOOKS[family])
        if np.isfinite(limit):
            axes.axhline(limit, color=style.INK, linewidth=0.7, label="error limit")
        axes.plot(scale * shown[column], max(shown["error"], LEAST_ERROR), "*", label=star, **STAR)
    for (name, line), dashes in zip(lines.groupby("line"), ("--", ":"), strict=False):
        left.plot(line["bits_per_second"], line["error"], dashes, color=style.INK, lw=1, label=name)
    centre = max(shown["error"], LEAST_ERROR)
    left.set(xlabel="Transmission by all channels (bit/s)", ylabel="Error (NMSE, not squared)")
    right.set(xlabel=f"Estimated power of all channels ({unit})")
    style.log_axis(left, "y", subdivided=True)
    left.set_ylim(centre / (8 if centre > 0.03 else 2), max(1.1, 2 * centre))
    alike = table.loc[table["error"] <= max(centre, 0.1), "bits_per_second"]
    _log_x(left, table["bits_per_second"].clip(min([shown["bits_per_second"], *alike]) / 5))
    _log_x(right, per_watt * table["power_w"])
    figure.legend(*left.get_legend_handles_labels(), loc="outside upper center", ncols=4)
    png, pdf = BytesIO(), BytesIO()
    pdf.name = "front.pdf"
    style.save(figure, f"{note} Power is a model's estimate.", png, pdf)
    return png.getvalue(), pdf.getvalue()


def draw_losses(
    table: pd.DataFrame, shown: pd.Series, star: str, requirements: Requirements, note: str
) -> bytes:
    """Every design's loss in the task, against its bit/s and against its error."""
    assert requirements.task
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 3.6), sharey=True)
    for axes, column in ((left, "bits_per_second"), (right, "error")):
        for family in (family for family in FAMILIES if family in set(table["family"])):
            own, look = table[table["family"] == family], LOOKS[family] | {"linestyle": "none"}
            axes.vlines(own[column], own["task_loss"], own["task_loss_high"], look["color"], lw=0.6)
            axes.plot(own[column], own["task_loss"], label=family, **look)
        axes.axhline(requirements.max_task_loss, color=style.INK, linewidth=0.7, label="the limit")
        axes.plot(shown[column], shown["task_loss"], "*", label=star, **STAR)
    _log_x(left, table["bits_per_second"])
    left.set(xlabel="Transmission by all channels (bit/s)")
    left.set(ylabel=f"Loss of {requirements.task.score} (points)")
    right.set(xlabel="Error (NMSE, not squared)")
    figure.legend(*left.get_legend_handles_labels(), loc="outside upper center", ncols=5)
    return _png(figure, note)


def draw_costs(costs: pd.DataFrame, own_cost_j: float, note: str) -> bytes:
    """Each family's power within the limits, over the winner's, against the cost of a bit."""
    figure, axes = style.new_figure(size=(5.6, 3.3))
    least = costs.groupby("bit_j")["power_w"].transform("min")
    for family, own in costs.assign(times=costs["power_w"] / least).groupby("family"):
        axes.plot(1e9 * own["bit_j"], own["times"], markevery=10, label=family, **LOOKS[family])
    if own_cost_j:
        axes.axvline(1e9 * own_cost_j, color=style.INK, linewidth=0.7, label="the cost in use")
    style.log_axis(axes, "x")
    style.log_axis(axes, "y", subdivided=True)
    axes.set(xlabel="Cost of sending one bit (nJ)", ylabel="Estimated power over the least")
    axes.set_ylim(0.93, max(2.1, axes.get_ylim()[1]))
    figure.legend(loc="outside upper center", ncols=3)
    return _png(figure, f"{note} Power is a model's estimate.")


def _log_x(axes: Axes, values: pd.Series) -> None:
    low, high = values[values > 0].agg(["min", "max"])
    if high > 3 * low:  # a narrower span would have no tick
        style.log_axis(axes, "x", subdivided=high < 30 * low)
        axes.set_xlim(low / 1.2, high * 1.2)


def draw_traces(
    original: FloatArray, recovered: FloatArray, names: list[str], sfreq: float, note: str
) -> bytes:
    """One segment (channels, times) of a few channels, from the best recovered to the worst."""
    errors = np.sqrt(squared_error(original, recovered))
    ranks = np.unique(np.linspace(0, len(names) - 1, TRACES).round().astype(int))
    figure, axes = style.new_figure(
        len(ranks), size=(5.6, 1 + 0.8 * len(ranks)), sharex=True, squeeze=False
    )
    times = np.arange(original.shape[1]) / sfreq
    for (panel,), channel in zip(axes, np.argsort(errors)[ranks], strict=True):
        panel.plot(
            times,
            original[channel],
            color=style.GREY,
            linewidth=2.4,
            label="Original, band-passed",
        )
        panel.plot(times, recovered[channel], color=style.BLUE, linewidth=0.9, label="Recovered")
        panel.set_title(f"{names[channel]}: error {errors[channel]:.3f}")
        panel.set_ylabel("µV")
    axes[-1, 0].set_xlabel("Time (s)")
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside upper right", ncols=2)
    return _png(figure, note)


def _png(figure: Figure, note: str) -> bytes:
    image = BytesIO()
    style.save(figure, note, image)
    return image.getvalue()
