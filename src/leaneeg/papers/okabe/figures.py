"""Figs. 2 to 7, and the extra. Fig. 1 is a block diagram."""

from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from leaneeg.reporting import plots, style

METHOD_NAMES = {"gp": "Gaussian process", "linear": "Linear", "spline": "Spline"}
NMSE = "NMSE, ‖error‖² / ‖signal‖²"


def fig2_interval(table: pd.DataFrame) -> Figure:
    """Fig. 2: where the next sample can fall."""
    figure, axes = style.new_figure(size=(5.0, 1.9))
    looks = {
        "sampled": {"marker": "o", "color": style.BLUE, "label": "Sample"},
        "skipped": {"marker": "x", "color": style.GREY, "label": "Never next"},
        "possible": {"marker": "o", "color": style.BLUE, "mfc": "white", "label": "Can be next"},
    }
    times = table.groupby("state")["time_ms"].agg(list)
    for state, ticks in times.reindex(list(looks)).dropna().items():
        axes.plot(ticks, [0] * len(ticks), ls="none", ms=7, markeredgewidth=1.1, **looks[state])
    arrow = {"arrowstyle": "<->", "color": style.INK, "shrinkA": 0, "shrinkB": 0}
    for height, word, extreme in ((1, "Shortest", min), (2, "Longest", max)):
        interval = extreme(times["possible"])
        axes.annotate("", (interval, height), (0, height), arrowprops=arrow)
        axes.text(interval / 2, height + 0.15, f"{word} interval, {interval} Δt", ha="center")
    axes.set(xlabel="Time (Δt = 1 ms)", xticks=table["time_ms"], yticks=[], ylim=(-0.6, 2.8))
    axes.spines["left"].set_visible(False)
    axes.legend(loc="upper right")
    return figure


def fig3_distributions(table: pd.DataFrame) -> Figure:
    """Fig. 3: the distributions of the interval."""
    shortest, longest = table["interval_ms"].agg(["min", "max"])
    offsets = np.linspace(0, longest - shortest)
    figure, axes = style.new_figure()
    for index, (sigma, rows) in enumerate(table.groupby("sigma")):
        colour, normal = style.COLOURS[index], np.isfinite(sigma)
        look = {
            "color": colour,
            "ms": 4,
            "label": f"Normal, σ = {sigma:g}" if normal else "Uniform",
        }
        axes.plot(rows["interval_ms"], rows["probability"], style.MARKERS[index], **look)
        density = rows["probability"].iloc[-1] * np.exp(-0.5 * (offsets / sigma) ** 2)
        axes.plot(longest - offsets, density, color=colour, linewidth=1.1)
        if normal:
            axes.plot(longest + offsets, density, ":", color=colour, linewidth=1.1)
    axes.set(xlabel="Interval (ms)", ylabel="Probability")
    axes.legend(loc="upper left")
    return figure


def fig4_multiplexer(table: pd.DataFrame) -> Figure:
    """Fig. 4: the multiplexer's timing, conventional and proposed."""
    figure, axes = style.new_figure(2, size=(5.6, 3.2), sharex=True)
    last = table["channel"].max()
    for panel, (sigma, rows) in zip(axes, table.groupby("sigma", sort=False), strict=True):
        for block, times in rows.groupby("block")["time_ms"]:
            shade = "#eeeeee" if block % 2 else "#dde9f2"
            panel.axvspan(times.min() - 1.5, times.max() + 1.5, color=shade, linewidth=0)
        panel.plot(rows["time_ms"], rows["channel"], "o", markersize=4)
        scheme = f"Proposed: normal, σ = {sigma:g}" if sigma < np.inf else "Conventional: uniform"
        panel.set_title(f"{scheme} ({len(rows)} conversions)")
        panel.set(ylabel="Channel", yticks=range(1, last + 1), ylim=(last + 0.6, 0.4))
    axes[1].set_xlabel("Time (ms)")
    return style.with_remark(figure, "Each shaded stretch is one block.")


def fig5_nmse(table: pd.DataFrame, printed: dict[str, Any]) -> Figure:
    """Fig. 5: NMSE and M against σ."""
    figure, (errors, samples) = style.new_figure(
        2, size=(style.COLUMN_IN, 3.9), height_ratios=(3, 2)
    )
    _error_and_samples(errors, samples, table)
    style.mark_paper(samples, [0.3, 1.2], [printed["m_sigma_0_3"], printed["m_sigma_1_2"]])
    samples.legend(loc="lower right")
    return figure


def fig6_against_uniform(
    table: pd.DataFrame, claimed: pd.DataFrame, people: pd.DataFrame, printed: dict[str, Any]
) -> Figure:
    """Fig. 6: σ from 0.9, beside uniform intervals; and the percent that its claim is judged on."""
    uniform = table.set_index("sigma").loc[np.inf]
    size, heights = (style.COLUMN_IN, 5.6), (7, 5, 2)
    figure, (errors, samples, changes) = style.new_figure(3, size=size, height_ratios=heights)
    _error_and_samples(errors, samples, table[table["sigma"] < np.inf])
    spread = uniform["nmse"] - uniform["nmse_se"], uniform["nmse"] + uniform["nmse_se"]
    errors.axhspan(*spread, color=style.VERMILION, alpha=0.15, linewidth=0)
    errors.axhline(uniform["nmse"], color=style.VERMILION, ls="--", label="Uniform intervals")
    sigma = claimed["sigma"].item()
    proposed = {"color": style.INK, "mfc": "none", "ms": 8, "label": f"Proposed, σ = {sigma:g}"}
    errors.plot(sigma, table.set_index("sigma")["nmse"][sigma], "o", **proposed)
    samples.axhline(uniform["samples"], color=style.VERMILION, ls="--")
    samples.axhline(printed["m_uniform"], color=style.INK, ls=":", lw=0.8, label="Paper, uniform")
    style.mark_paper(samples, 1.2, printed["m_sigma_1_2"], "Paper, σ = 1.2")
    errors.legend(loc="upper right")
    samples.legend(loc="lower right")
    _changes(changes, claimed.iloc[0], people)
    return figure


def fig7_series(table: pd.DataFrame) -> Figure:
    """Fig. 7: one frame's schedule at the proposed σ."""
    series = table.assign(interval=table["time_ms"].diff())
    size = style.PAGE_IN, 2.5
    figure, (left, right) = style.new_figure(1, 2, size, sharey=True, width_ratios=(3, 1))
    first = series.head(60).sort_values("channel")
    first["channel"] = first["channel"].map("Channel {}".format)
    channels = {"hue": "channel", "style": "channel", **plots.looks(first["channel"].nunique())}
    sns.scatterplot(first, x="time_ms", y="interval", s=22, ax=left, **channels)
    counts = series["interval"].value_counts()
    right.bar_label(right.barh(counts.index, counts, 0.5, color=style.GREY), padding=2)
    left.set_title(f"σ = {table['sigma'].iloc[0]:g}, M = {(table['channel'] == 1).sum()}")
    left.set(xlabel="Time (ms)", ylabel="Interval before the conversion (ms)")
    left.set_yticks(sorted(counts.index))
    right.set(xlabel="Count in the frame", xlim=(0, 1.25 * counts.max()))
    plots.legend_above(left, 6)
    return figure


def extra_controls(table: pd.DataFrame) -> Figure:
    """Each recovery method's error, under each clock."""
    figure, axes = style.new_figure(size=(5.6, 3.2))
    clocks = table["clock"] + table["samples"].map("\nM = {:.0f}".format)
    named = table.assign(clock=clocks, method=table["method"].replace(METHOD_NAMES))
    plots.interval_plot(axes, named, "clock", "method", linestyles="none", dodge=0.5)
    axes.set(xlabel=None, ylabel=NMSE, ylim=(0, None))
    plots.legend_above(axes, 3)
    return figure


def _changes(axes: Axes, claimed: pd.Series, people: pd.DataFrame) -> None:
    axes.axvline(0, color=style.INK, ls=":", lw=0.8)
    sns.stripplot(people, x="percent_more", color=style.GREY, size=3, jitter=False, ax=axes)
    axes.plot([claimed["ci_low"], claimed["ci_high"]], [0.25] * 2, color=style.BLUE)
    axes.plot(claimed["value"], 0.25, "o", color=style.BLUE, markersize=5)
    percent = f"{claimed['value']:+.1f}%".replace("-", "−")
    axes.set(title=f"Each person, and their mean: {percent}", yticks=[], ylim=(0.45, -0.2))
    axes.set_xlabel("Change in error (%); the paper finds about 0")
    axes.spines["left"].set_visible(False)


def _error_and_samples(top: Axes, bottom: Axes, sweep: pd.DataFrame) -> None:
    look: dict[str, Any] = {"marker": "o", "markersize": 2}
    errors = sweep["sigma"], sweep["nmse"], sweep["nmse_se"]
    top.errorbar(*errors, elinewidth=0.6, label="Normal intervals", **look)
    sns.lineplot(sweep, x="sigma", y="samples", markeredgewidth=0, ax=bottom, **look)
    top.sharex(bottom)
    top.set(title="Reconstruction error", ylabel=NMSE)
    bottom.set(title="Samples", xlabel="σ of the intervals (ms)", ylabel="M, per frame")
