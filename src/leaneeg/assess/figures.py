"""The two figures of a design study, as PNG bytes."""

from io import BytesIO

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from leaneeg.arrays import FloatArray
from leaneeg.recovery.error import squared_error
from leaneeg.reporting import style

TRACES = 4


def draw_front(
    designs: pd.DataFrame, shown: pd.Series, plain: pd.Series, max_error: float, note: str
) -> bytes:
    """Error against power, with the Pareto front, the limit and the two designs that matter."""
    figure, axes = style.new_figure(size=(7.2, 4.6))
    for index, ((referencing, is_gp), group) in enumerate(
        designs.groupby(["referencing", designs["recovery"] == "gp"])
    ):
        label = f"{referencing}, {'gp' if is_gp else 'spline or no recovery'}"
        colour, marker = style.COLOURS[index // 2], style.MARKERS[index // 2]
        face = colour if is_gp else "none"
        axes.plot(
            1e6 * group["power_w"],
            group["error"],
            marker,
            color=colour,
            markerfacecolor=face,
            markersize=3.5,
            alpha=0.65,
            label=label,
        )
    front = designs[designs["pareto"]]
    axes.plot(
        1e6 * front["power_w"],
        front["error"],
        color=style.INK,
        linewidth=1.1,
        drawstyle="steps-post",
        label="Pareto front",
    )
    axes.axhline(max_error, color=style.GREY, linestyle="--", linewidth=1, label="Error limit")
    verdict = "Cheapest within the limit" if shown["error"] <= max_error else "Least error"
    for design, marker, label in ((shown, "*", verdict), (plain, "D", "Plain 12-bit sampling")):
        size = 15 if marker == "*" else 7
        axes.plot(
            1e6 * design["power_w"],
            design["error"],
            marker,
            color=style.ORANGE,
            markeredgecolor=style.INK,
            markersize=size,
            label=label,
        )
    axes.set(xlabel="Estimated power of all channels (µW)", ylabel="Error (NMSE, not squared)")
    style.log_axis(axes, "x", subdivided=True)
    style.log_axis(axes, "y", subdivided=designs["error"].max() < 100 * designs["error"].min())
    figure.legend(loc="outside upper center", ncols=3)
    return _png(figure, f"{note} Power is a model's estimate.")


def draw_traces(
    original: FloatArray, recovered: FloatArray, names: list[str], sfreq: float, note: str
) -> bytes:
    """One stretch (channels, times) of a few channels, from the best recovered to the worst."""
    errors = np.sqrt(squared_error(original, recovered))
    ranks = np.unique(np.linspace(0, len(names) - 1, TRACES).round().astype(int))
    figure, axes = style.new_figure(
        len(ranks), size=(7.2, 1.3 + 1.05 * len(ranks)), sharex=True, squeeze=False
    )
    times = np.arange(original.shape[1]) / sfreq
    for (panel,), channel in zip(axes, np.argsort(errors)[ranks], strict=True):
        panel.plot(
            times,
            1e6 * original[channel],
            color=style.GREY,
            linewidth=2.4,
            label="Original, band-passed",
        )
        panel.plot(
            times, 1e6 * recovered[channel], color=style.BLUE, linewidth=0.9, label="Recovered"
        )
        panel.set_title(f"{names[channel]}: error {errors[channel]:.3f}", fontsize=9)
        panel.set_ylabel("µV")
    axes[-1, 0].set_xlabel("Time (s)")
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside upper right", ncols=2)
    return _png(figure, note)


def _png(figure: Figure, note: str) -> bytes:
    image = BytesIO()
    style.save(figure, note, image)
    return image.getvalue()
