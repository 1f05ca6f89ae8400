"""Figs. 1 to 3, and the extras."""

from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from leaneeg.papers.boring.panels import ANGLE, band, distance_scale, model_correlation, their_band
from leaneeg.reporting import plots, style
from leaneeg.reporting.tables import SUBJECT, number, people_in_words


def fig1_referencing_tree(table: pd.DataFrame) -> Figure:
    """Fig. 1: a three-level referencing tree on a scalp."""
    figure, axes = style.new_figure(size=(5.0, 4.9))
    style.head_outline(axes, max(np.pi / 2, 1.05 * np.hypot(table["x"], table["y"]).max()))
    for level, nodes in table.groupby("level"):
        colour = style.COLOURS[level]
        if level:
            parents = table.loc[nodes["parent"]]
            ends = [nodes["x"], parents["x"]], [nodes["y"], parents["y"]]
            axes.plot(*ends, color=colour, linewidth=1.0, alpha=0.6, zorder=1)
        look = {"color": colour, "markersize": 16 - 2.5 * level, "zorder": 3, "clip_on": False}
        label = f"Level {level} ({len(nodes)}): {nodes['bits'].mean():.1f} bits"
        axes.plot(nodes["x"], nodes["y"], "Dso"[level], label=label, **look)
    digits = {"color": "white", "size": 7, "ha": "center", "va": "center_baseline", **style.BOLD}
    for node in table.itertuples():
        axes.text(node.x, node.y, node.bits, **digits)
    figure.legend(loc="outside upper center", ncols=3, markerscale=0.7)
    usual = table["global_bits"].mean()
    return style.with_remark(figure, f"With one global reference, the mean is {usual:.1f} bits.")


def fig2_correlation(
    table: pd.DataFrame,
    theory: pd.DataFrame,
    pairs: pd.DataFrame,
    theirs: pd.DataFrame,
    printed: dict[str, Any],
) -> Figure:
    """Fig. 2: correlation against angle, in theory and as measured, and the nearest pairs."""
    figure, (top, middle, bottom) = style.new_figure(
        3, size=(style.COLUMN_IN, 5.6), height_ratios=(4, 9, 3)
    )
    top.sharex(middle)
    model_correlation(top, theory)
    style.mark_paper(top, printed["theory_angle_rad"], printed["theory_correlation"])
    top.legend(loc="upper right", ncols=2)
    distance_scale(top)

    middle.plot(pairs["angle"], pairs["correlation"], ".", color="#ccc", ms=0.6, rasterized=True)
    band(middle, table)
    distance = their_band(middle, theirs)
    middle.set(title="Measured", xlabel=ANGLE, ylabel="Correlation", yticks=[-0.5, 0, 0.5, 1])
    middle.set_ylim(min(-0.5, pairs["correlation"].min()) - 0.3, 1.05)
    middle.legend(loc="lower left", ncols=2)

    _nearest_pairs(bottom, pairs[pairs["nearest"]])
    paper = np.mean(printed["nearest_angles_rad"]), printed["nearest_correlation"]
    style.mark_paper(bottom, *paper, f"Paper: {printed['nearest_correlation']}")
    bottom.legend(loc="lower right", bbox_to_anchor=(1, 0.98), borderaxespad=0)
    return style.with_remark(figure, distance)


def fig3_bit_saving(table: pd.DataFrame, lines: pd.DataFrame, printed: dict[str, Any]) -> Figure:
    """Fig. 3: bit saving against the logarithm of the angle, and its extrapolation."""
    target, nearest, _ = lines["angle"].unique()
    figure, axes = style.new_figure(size=(4.8, 3.4))
    axes.axvspan(target, nearest, color="#eeeeee", label="Extrapolated")
    axes.axhline(0, color=style.GREY, linewidth=0.6)
    for name, line in lines.groupby("line"):
        end = line.iloc[0]
        people = people_in_words(end["people"])
        labels = {
            "mean": f"Fit to all pairs ({people}): R² = {end['r2']:.2f}",
            "p10": f"Fits to the percentiles ({people})",
        }
        look = {"linestyle": "-" if name == "mean" else "--", "color": style.INK, "linewidth": 1}
        axes.plot(line["angle"], line["bit_saving"], label=labels.get(name), **look)
        beside = {"textcoords": "offset points", "ha": "right", "va": "center"}
        axes.annotate(f"{end['bit_saving']:.2f}", (target, end["bit_saving"]), (-7, 0), **beside)
    band(axes, table)
    paper = f"Paper: {printed['projected_bit_saving']} bits, R² = {printed['regression_r2']}"
    style.mark_paper(axes, target, printed["projected_bit_saving"], paper)
    style.log_axis(axes, "x", [target, 0.1, 0.3, 1, 3])
    ticks_cm = [0.3, 1, 2, 5, 10, 20]
    distance_scale(axes).set_ticks(ticks_cm, list(map(str, ticks_cm)))
    axes.set(xlabel=ANGLE, ylabel="Bits saved", xlim=(0.6 * target, 3.3))
    axes.legend()
    return figure


def extra_tree_bits(table: pd.DataFrame) -> Figure:
    """Worst-channel error against total bits, for three referencing trees."""
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 2.9))
    saved = table.groupby("referencing")["bits_saved"].transform("mean")
    gain = saved.map(lambda bits: f": saves {number(bits, 2)} on average")
    names = table["referencing"].str.capitalize() + gain.where(table["referencing"] != "global", "")
    lines = {"data": table.assign(tree=names), "hue": "tree", "style": "tree", "dashes": False}
    lines |= {"estimator": None, "sort": False, **plots.looks(3)}
    sns.lineplot(x="total_bits", y="worst_error_uv", ax=left, **lines)
    sns.lineplot(x="worst_error_uv", y="bits_saved", ax=right, **lines)
    worst, channels = "RMS error of the worst channel (µV)", table["channels"].iloc[0]
    left.set(xlabel=f"Total bits per sample, over {channels} channels", ylabel=worst)
    right.set(title="Against global, at equal error", xlabel=worst, ylabel="Bits saved per channel")
    style.log_axis(left, "y")
    style.log_axis(right, "x")
    plots.legend_above(left, 3)
    clipped = 100 * table["clipped_share"].max()
    remark = f"Up to {clipped:.2g}% of samples clip." if clipped else "No sample clips."
    return style.with_remark(figure, remark)


def extra_noise_floor(table: pd.DataFrame, printed: dict[str, Any]) -> Figure:
    """Bit saving against angle, by the level of independent sensor noise."""
    figure, axes = style.new_figure()
    noise = [f"Noise {share:.0%}" if share else "No noise" for share in table["noise_share"]]
    colours = style.ordered_colours(len(set(noise)))
    sns.lineplot(table, x="angle", y="bit_saving", hue=noise, palette=colours, ax=axes)
    style.mark_paper(axes, 0.031, printed["projected_bit_saving"], "Paper's projection")
    style.log_axis(axes, "x", subdivided=True)
    axes.set(xlabel=ANGLE, ylabel="Bits saved (Gaussian, head model)")
    axes.legend()
    return figure


def _nearest_pairs(axes: Axes, nearest: pd.DataFrame) -> None:
    mean = nearest.groupby(SUBJECT)["correlation"].mean().mean()
    axes.plot(nearest["angle"], nearest["correlation"], ".", color=style.GREY, ms=2)
    axes.axhline(mean, color=style.BLUE)
    axes.set(title=f"Nearest pairs: mean {mean:.3f}", xlabel=ANGLE, ylabel="Correlation")
    axes.locator_params(nbins=4)
