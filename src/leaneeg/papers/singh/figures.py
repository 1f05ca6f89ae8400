"""Figs. 1, 4 and 5, and the extras. Figs. 2 and 3 are block diagrams."""

from typing import Any

import numpy as np
import pandas as pd
import scipy
import seaborn as sns
from matplotlib.figure import Figure

from leaneeg.reporting import plots, style
from leaneeg.reporting.tables import people_of

METHOD_NAMES = {
    "completion": "Completion",
    "bsbl": "BSBL, DCT",
    "sparse": "Sparse, DCT",
    "bsbl_projected": "BSBL, as in Table II",
    "sparse_projected": "Sparse, as in Table II",
    "linear": "Linear",
    "spline": "Spline",
    "gp": "Gaussian process",
    "gp_uncalibrated": "The same, untrained",
}


def fig1_singular_values(table: pd.DataFrame) -> Figure:
    """Fig. 1: the decay of singular values."""
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 2.9))
    people = table.assign(person=people_of(table))
    lines = {"x": "rank", "hue": "dataset", "units": "person", "estimator": None, "linewidth": 0.9}
    sns.lineplot(people, y="relative_size", ax=left, **lines)
    sns.lineplot(people, y="energy_percent", ax=right, **lines)
    sns.lineplot(people, y="unrelated_energy_percent", linestyle=":", ax=right, **lines)
    left.set(xlabel="Rank", ylabel="Singular value over the largest")
    right.set(xlabel="Rank", ylabel="Energy up to that rank (%)")
    for panel in (left, right):
        panel.locator_params("x", integer=True)
    plots.legend_above(left, 5)
    return style.with_remark(figure, "Dotted: the same channels, made unrelated.")


def fig4_transient(table: pd.DataFrame) -> Figure:
    """Fig. 4: a few conversions, step by step."""
    times, tick = table["time_ms"], table["time_ms"].diff().iloc[1]
    figure, (top, bottom) = style.new_figure(2, size=(5.6, 3.3), sharex=True, height_ratios=(4, 1))
    smooth = np.linspace(0, times.max(), 400)
    top.plot(
        smooth,
        scipy.interpolate.CubicSpline(times, table["input_v"])(smooth),
        color=style.GREY,
        label="Input",
    )
    top.step(times, table["held_v"], "--", where="post", color=style.VERMILION, label="Held sample")
    look = {"baseline": None, "color": style.BLUE, "linewidth": 1.2, "label": "Capacitor array"}
    top.stairs(table["dac_v"], [*times, times.max() + tick], **look)
    bottom.plot(times + tick / 2, table["bit"], "s", markersize=2.5)
    top.set(ylabel="Voltage (V)")
    bottom.set(xlabel="Time (ms)", ylabel="Bit", yticks=[0, 1], ylim=(-0.4, 1.4))
    figure.legend(loc="outside upper center", ncols=3)
    return figure


def fig5_spectrum(table: pd.DataFrame, printed: dict[str, Any]) -> Figure:
    """Fig. 5: the converter's output spectrum."""
    figures = "SNR {snr_db:.2f} dB\nSFDR {sfdr_db:.2f} dB\nSNDR {sndr_db:.2f} dB\nENOB {enob:.2f}"
    figure, axes = style.new_figure(1, 2, size=(style.PAGE_IN, 2.9), sharey=True)
    for panel, (model, lines) in zip(axes, table.groupby("model", sort=False), strict=True):
        panel.vlines(lines["frequency_hz"], -160, lines["level_db"], linewidth=0.5, rasterized=True)
        panel.text(0.04, 0.95, figures.format(**lines.iloc[0]), transform=panel.transAxes, va="top")
        panel.set_title(model.replace("_", " ").capitalize())
        panel.set(xlabel="Frequency (Hz)", ylim=(-135, 5))
    spur = -printed["table1"]["sfdr_db"]
    axes[1].axhline(spur, color=style.INK, ls="--", linewidth=0.8, label="Paper's largest spur")
    axes[1].legend(loc=(0.02, 0.52))
    axes[0].set_ylabel("Level (dB relative to the tone)")
    return figure


def extra_trace(table: pd.DataFrame) -> Figure:
    """One channel, beside each method's recovery of it."""
    titles = {"completion": "Matrix completion, from the marked samples"}
    titles |= {
        "bsbl": "BSBL, from sums of samples",
        "sparse": "Sparse recovery, from the same sums",
    }
    figure, axes = style.new_figure(3, size=(5.6, 4.2), sharex=True, sharey=True)
    for panel, (method, rows) in zip(axes, table.groupby("method", sort=False), strict=True):
        panel.plot("time_s", "original_uv", data=rows, color=style.GREY, lw=1.8, label="Original")
        panel.plot(
            "time_s", "recovered_uv", data=rows, color=style.VERMILION, lw=0.8, label="Recovered"
        )
        sampled = rows[rows["sampled"]]
        panel.plot(sampled["time_s"], sampled["original_uv"], ".", color=style.INK, label="Sampled")
        panel.set(title=titles[method], ylabel=f"{rows['electrode'].iloc[0]} (µV)")
    axes[-1].set_xlabel("Time in the trial (s)")
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    return figure


def extra_methods(table: pd.DataFrame) -> Figure:
    """Every recovery method's error on each recording, on one scale."""
    figure, axes = style.new_figure(1, 2, (style.PAGE_IN, 4.2), sharex=True, sharey=True)
    order, named = list(METHOD_NAMES.values()), table.replace({"method": METHOD_NAMES})
    points = {"x": "value", "y": "method", "hue": "dataset", "order": order, "size": 3.5}
    for panel, (ratio, errors) in zip(axes, named.groupby("ratio"), strict=True):
        for place in range(0, len(order), 2):
            panel.axhspan(place - 0.5, place + 0.5, color="#f2f2f2", linewidth=0)
        sns.stripplot(errors, dodge=True, jitter=False, ax=panel, **points)
        style.log_axis(panel, "x", subdivided=table["value"].max() < 100 * table["value"].min())
        panel.set(title=f"Compression {ratio}:1", xlabel="NMSE, ‖error‖ / ‖signal‖", ylabel=None)
    plots.legend_above(axes[0], 5)
    return figure


def extra_when_completion_wins(table: pd.DataFrame) -> Figure:
    """Completion's error over its better rival's, against redundancy in time and in space."""
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 3.1), sharey=True)
    datasets = {"hue": "dataset", "style": "dataset", **plots.looks(table["dataset"].nunique())}
    for panel, column in ((left, "oversampling"), (right, "energy_percent")):
        panel.axhline(1, color=style.GREY, linewidth=0.7)
        panel.vlines(table[column], table["ci_low"], table["ci_high"], style.GREY, linewidth=0.7)
        sns.scatterplot(table, x=column, y="value", s=26, zorder=3, ax=panel, **datasets)
    right.set_ylim(min(0.8, 0.8 * table["ci_low"].min()), max(1.25, 1.25 * table["ci_high"].max()))
    style.log_axis(left, "x", subdivided=True)
    style.log_axis(left, "y", subdivided=True)
    left.set(title="Redundancy in time", xlabel="Oversampling (times)")
    left.set_ylabel("Completion's error / the better baseline's")
    right.set(title="Redundancy in space", xlabel="Energy in a quarter of the singular values (%)")
    plots.legend_above(left, 5)
    return style.with_remark(figure, "Below the line, completion wins.")
