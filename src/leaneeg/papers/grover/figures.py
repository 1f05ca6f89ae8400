"""Figs. 1 to 13, and the extras."""

from collections.abc import Callable
from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
import scipy
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from leaneeg.papers.boring.panels import ANGLE, band, model_correlation, their_band
from leaneeg.reporting import plots, style
from leaneeg.reporting.against_plots import rms_distance
from leaneeg.reporting.tables import number

DEGREE, DEPTH = "Degree ℓ", "Depth below the brain's surface (cm)"
BOUND, WIDTH = "Least RMS error √D (cm)", "Point-spread width (cm)"
RADII = {"A": "Radii of the text", "B": "Radii of its Fig. 4"}
_WITH_A = "With the radii of the text,"


def fig1_low_pass(table: pd.DataFrame) -> Figure:
    """Fig. 1: a low and a high spatial frequency, from brain to scalp."""
    figure, axes = style.new_figure(1, 2, size=(5.4, 3.0))
    colours = style.VERMILION, style.BLUE
    for panel, colour, (degree, wave) in zip(axes, colours, table.groupby("degree"), strict=True):
        for surface, radius in (("brain", 1.0), ("scalp", 1.5)):
            panel.add_patch(Circle((0, 0), radius, fill=False, color=style.GREY, linestyle=":"))
            distance = radius + 0.2 * wave[surface]
            panel.plot(
                distance * np.sin(wave["angle"]), distance * np.cos(wave["angle"]), color=colour
            )
        panel.text(0, 0, "Brain", ha="center", va="center")
        panel.text(0, -1.78, "Scalp", ha="center", va="center")
        panel.set_title(f"Degree ℓ = {degree}: {wave['scalp'].max():.0%} reaches the scalp")
        panel.set(aspect="equal", xlim=(-1.8, 1.8), ylim=(-1.9, 1.8))
        panel.set_axis_off()
    return style.with_remark(figure, "The radii are not to scale.")


def fig2_harmonics(table: pd.DataFrame) -> Figure:
    """Fig. 2: spherical harmonics up to degree 4."""
    figure, axes = style.new_figure(5, 5, size=(4.6, 5.2))
    for panel in axes.flat:
        panel.set(aspect="equal", xlim=(-1.05, 1.05), ylim=(-1.05, 1.05))
        panel.set_axis_off()
    for (degree, order), rows in table.groupby(["degree", "order"]):
        grid = rows.pivot(index="polar", columns="azimuth", values="real_part")
        polar, azimuth = np.meshgrid(grid.index, grid.columns, indexing="ij")
        panel, full_scale = axes[degree, order], grid.abs().max(axis=None)
        x, y = np.sin(polar) * np.sin(azimuth), np.cos(polar)
        look = {"cmap": "RdBu_r", "shading": "gouraud", "rasterized": True}
        panel.pcolormesh(x, y, grid, vmin=-full_scale, vmax=full_scale, **look)
        panel.add_patch(Circle((0, 0), 1, fill=False, color=style.GREY))
        panel.set_title(f"ℓ = {degree}, m = {order}", loc="center", fontsize=style.LEAST_PT)
    return figure


def fig3_shells(table: pd.DataFrame) -> Figure:
    """Fig. 3: the shells."""
    figure, axes = style.new_figure(size=(4.6, 2.9))
    colours = style.ORANGE, "#bbbbbb", style.BLUE, "#e9d5e1"
    for shell, colour in zip(table[::-1].itertuples(), colours, strict=True):
        label = f"{shell.shell}\nr = {shell.radius_cm:g} cm, σ = {shell.conductivity:.2g}"
        axes.add_patch(Circle((0, 0), shell.radius_cm, fc=colour, ec="none", label=label))
    outer, arc = table["radius_cm"].max(), np.linspace(0, 0.7)
    rays = outer * np.array([[0, 0, np.sin(arc[-1])], [1.08, 0, np.cos(arc[-1])]])
    for line in (rays, 0.3 * outer * np.array([np.sin(arc), np.cos(arc)])):
        axes.plot(*line, color=style.INK, linewidth=1)
    axes.text(0.1 * outer, 0.34 * outer, "θ")
    axes.text(0, 1.1 * outer, "z", ha="center")
    axes.set(aspect="equal", xlim=(-1.05 * outer, 1.05 * outer), ylim=(-1.05 * outer, 1.18 * outer))
    axes.set_axis_off()
    figure.legend(loc="outside right center", labelspacing=1.2)
    return style.with_remark(figure, "θ is the polar angle; the azimuth φ turns about z.")


def fig4_approximation(table: pd.DataFrame) -> Figure:
    """Fig. 4: the exact and the approximate transfer function."""
    shown = table.query("radii == 'B' and degree <= 100").set_index("degree")
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 2.7))
    left.plot(shown["exact"], label="Exact")
    left.plot(shown["approximate"], "--", label="Corollary 1")
    left.plot(shown["as_printed"].abs(), ":", label="Theorem 1 as printed (size)")
    right.plot(shown["approximate"] / shown["exact"], "--", color=style.VERMILION)
    right.axhline(1, color=style.GREY, linewidth=0.8)
    style.log_axis(left, "y")
    left.set(xlabel=DEGREE, ylabel="Transfer function H(ℓ)")
    right.set(xlabel=DEGREE, ylabel="Corollary 1 over exact")
    left.legend(loc="lower left")
    return figure


def fig5_transfer(table: pd.DataFrame, theirs: pd.DataFrame) -> Figure:
    """Fig. 5: the transfer function, and the energy of each degree."""
    shown = table[table["degree"] <= 30].replace({"radii": RADII})
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 2.7))
    for panel, column in ((left, "transfer"), (right, "energy")):
        sns.lineplot(shown, x="degree", y=column, hue="radii", style="radii", ax=panel)
    plots.their_points(right, theirs["x"], theirs["theirs"])
    left.set(xlabel=DEGREE, ylabel="Transfer function H(ℓ)")
    right.set(xlabel=DEGREE, ylabel="Energy (2ℓ + 1) H(ℓ)²")
    plots.legend_above(right, 3)
    distance = number(rms_distance(theirs), 2)
    return style.with_remark(figure, f"{_WITH_A} the energy lies {distance} (RMS) from theirs.")


def fig6_cumulative_energy(table: pd.DataFrame, theirs: pd.DataFrame) -> Figure:
    """Fig. 6: cumulative energy, and the spatial Nyquist rate, on the authors' own axes."""
    skulls = [f"skull 1/{ratio:g}" for ratio in table["skull_ratio"].unique()]
    colours = dict(zip(skulls, cycle(style.COLOURS), strict=False))
    figure, axes = style.new_figure(1, 2, size=(style.PAGE_IN, 3.1), sharey=True)
    shown = table.assign(last=table["degree"] - 1, percent=100 * table["share_below"])
    for panel, (radii, curves) in zip(
        axes, shown.query("last <= 25").groupby("radii"), strict=True
    ):
        panel.axhline(100 * table["threshold"].iloc[0], color=style.GREY, linewidth=0.7)
        needs = curves.apply("Skull 1/{0.skull_ratio:g}: {0.nyquist_degree} degrees".format, axis=1)
        sns.lineplot(
            curves, x="last", y="percent", hue=needs, palette=[*colours.values()], ax=panel
        )
        for skull, points in theirs.groupby("series"):
            colour = colours.get(str(skull), style.GREY)
            panel.plot(points["x"], 100 * points["theirs"], "--", color=colour, linewidth=0.6)
            plots.their_points(panel, points["x"], 100 * points["theirs"], colour, None)
        plots.their_points(panel, [], [])
        panel.set(title=RADII[str(radii)], xlabel=DEGREE, ylabel="Energy in degrees 0 to ℓ (%)")
        panel.set(xlim=(4, 31), ylim=(97.5, 100), xticks=range(5, 26, 5))
        panel.legend(loc="lower right")
    distance = number(100 * rms_distance(theirs), 2)
    return style.with_remark(figure, f"{_WITH_A} ours lie {distance} points (RMS) from theirs.")


def fig7_noise(table: pd.DataFrame, theirs: pd.DataFrame) -> Figure:
    """Fig. 7: energy by degree, against three noise spectra."""
    shown = table[table["degree"].between(1, 32)]
    figure, axes = style.new_figure(size=(style.COLUMN_IN, 3.3))
    lines = {"hue": "spectrum", "style": "spectrum", "palette": [style.INK, *style.COLOURS[:3]]}
    sns.lineplot(shown, x="degree", y="energy", ax=axes, **lines)
    plots.their_points(axes, theirs["x"], theirs["theirs"])
    spectra = shown.pivot(index="degree", columns="spectrum", values="energy")
    signal = spectra.pop("Signal")
    for _, noise in spectra.items():
        if (buried := signal < noise).any():
            crossing = buried.idxmax(), noise[buried.idxmax()]
            axes.plot(*crossing, "X", color=style.INK, markersize=6, markeredgewidth=0)
            beside = {"textcoords": "offset points", "ha": "right", "va": "top"}
            axes.annotate(f"ℓ = {buried.idxmax()}", crossing, (-5, -4), **beside)
    style.log_axis(axes, "y")
    axes.set(xlabel=DEGREE, ylabel="Energy of all orders of a degree", ylim=(1e-5, 5))
    axes.legend(loc="lower left")
    factor = np.exp(np.sqrt(np.square(np.log(theirs["ours"] / theirs["theirs"])).mean()))
    remark = f"{_WITH_A} the signal lies a factor of {number(factor, 2)} (RMS) from theirs."
    return style.with_remark(figure, remark)


def fig8_point_spread(table: pd.DataFrame, theirs: pd.DataFrame) -> Figure:
    """Fig. 8: point-spread width against depth, by sensor count."""
    figure, axes = style.new_figure(size=(style.COLUMN_IN, 3.1))
    colours = _widths_by_depth(axes, table)
    for sensors, colour in colours.items():
        points = theirs[theirs["series"] == f"{sensors} sensors"][["x", "theirs"]] / 10
        axes.plot(points["x"], points["theirs"], "--", color=colour, linewidth=0.7)
        plots.their_points(axes, points["x"], points["theirs"], colour, None)
    plots.their_points(axes, [], [])
    axes.set(xlabel=DEPTH, ylabel=WIDTH, ylim=(0, None))
    axes.legend(loc="lower right")
    distance = rms_distance(theirs)
    remark = f"Ours lie {number(distance, 2)} mm (RMS) from theirs." * bool(np.isfinite(distance))
    return style.with_remark(figure, remark)


def fig9_spacing(table: pd.DataFrame, grids: pd.DataFrame, printed: dict[str, Any]) -> Figure:
    """Fig. 9: the spacing of icosahedral grids, and two of them."""
    figure, (left, *globes) = style.new_figure(
        1, 3, size=(style.PAGE_IN, 2.7), width_ratios=(3, 2, 2)
    )
    spread = table["least_mm"], table["most_mm"]
    left.fill_between(table["sensors"], *spread, alpha=0.25, linewidth=0, label="Least to most")
    left.plot(table["sensors"], table["mean_mm"], marker="o", markersize=3, label="Mean")
    style.mark_paper(left, 10_000, printed["spacing_10k"])
    style.log_axis(left, "x")
    style.log_axis(left, "y", [3, 5, 10, 20, 50])
    left.set(xlabel="Sensors", ylabel="Distance to the nearest (mm)")
    left.legend()
    for panel, (count, grid) in zip(globes, grids.groupby("sensors"), strict=True):
        hull = scipy.spatial.ConvexHull(grid[["x", "y", "z"]])
        facing = hull.simplices[hull.equations[:, 2] > 1e-9]
        panel.triplot(grid["x"], grid["y"], facing, color=style.GREY, linewidth=0.5)
        panel.plot("x", "y", "o", data=grid.iloc[np.unique(facing)], markersize=1.8)
        panel.set_title(f"{count} sensors")
        panel.set_aspect("equal")
        panel.set_axis_off()
    return figure


def fig10_white_noise(table: pd.DataFrame) -> Figure:
    """Fig. 10: the localisation bound under white sensor noise."""
    titles = {
        "printed": "As printed, √(2 / (2ℓ + 1))",
        "orthonormal": "Orthonormal, √(4π / (2ℓ + 1))",
    }
    return _bounds_by_depth(
        table, table["normalisation"].map(titles), lambda noise: f"Noise {number(noise)} σ₀²"
    )


def fig11_brain_noise(table: pd.DataFrame) -> Figure:
    """Fig. 11: the localisation bound under noise from inside the brain."""
    titles = table["noise_radius_cm"].map("Noise source at radius {:g} cm".format)
    return _bounds_by_depth(
        table,
        titles,
        lambda power: f"Brain noise {power:g} × the dipole" if power else "Sensor noise only",
    )


def fig12_trees(table: pd.DataFrame) -> Figure:
    """Fig. 12: global, sequential and hierarchical referencing."""
    figure, axes = style.new_figure(1, 3, size=(style.PAGE_IN, 2.6))
    for index, (name, nodes) in enumerate(table.groupby("referencing", sort=False)):
        panel, levels = axes[index], np.append(0, nodes["level"]).astype(int)
        ends = [nodes["node"], nodes["parent"]], [nodes["level"], levels[nodes["parent"]]]
        panel.plot(*ends, color=style.GREY, linewidth=0.9)
        panel.plot(nodes["node"], nodes["level"], "o", color=style.COLOURS[index], markersize=4.5)
        panel.plot(0, 0, "s", color=style.INK, markersize=6)
        panel.set(title=name.capitalize(), xlabel="Electrode, along a row", xticks=range(0, 16, 5))
        panel.set_yticks(range(0, levels.max() + 1, max(1, levels.max() // 5)))
        panel.invert_yaxis()
    axes[0].set_ylabel("Converters summed to reach it")
    return figure


def fig13_correlation(table: pd.DataFrame, measured: pd.DataFrame, theirs: pd.DataFrame) -> Figure:
    """Fig. 13: correlation against angle, in theory and as measured."""
    figure, (left, right) = style.new_figure(1, 2, (style.PAGE_IN, 2.8), sharey=True, sharex=True)
    model_correlation(left, table)
    band(right, measured)
    distance = their_band(right, theirs)
    right.set_title("Measured")
    for panel in (left, right):
        panel.set_xlabel(ANGLE)
        panel.legend(loc="upper right")
    return style.with_remark(figure, distance)


def extra_point_spread(table: pd.DataFrame) -> Figure:
    """Fig. 8 by penalty, and with sensor noise."""
    figure, axes = style.new_figure(1, 3, size=(style.PAGE_IN, 2.8))
    for panel, condition in zip(axes, ("paper", "weak", "noisy"), strict=True):
        rows = table[table["condition"] == condition]
        _widths_by_depth(panel, rows)
        noise = f"SNR {rows['snr_db'].iloc[0]:g} dB" if condition == "noisy" else "no noise"
        panel.set(title=f"Penalty {rows['penalty'].iloc[0]:g}, {noise}", xlabel="Depth (cm)")
        panel.set(ylim=(0, None), ylabel=None)
    axes[1].sharey(axes[0])
    widest = table.loc[table["condition"].isin(["paper", "weak"]), "ci_high"].max()
    axes[0].set(ylabel=WIDTH, ylim=(0, 1.05 * widest))
    plots.legend_above(axes[0], 5)
    return style.with_remark(figure, "The right panel has its own scale.")


def extra_rate_scaling(table: pd.DataFrame) -> Figure:
    """Bits per sensor against the number of sensors, on a random walk."""
    figure, axes = style.new_figure()
    trees = {"hue": "referencing", "style": "referencing", **plots.looks(3)}
    sns.lineplot(table, x="sensors", y="bits_a_sensor", ax=axes, **trees)
    style.log_axis(axes, "x")
    axes.set(xlabel="Sensors", ylabel="Bits per sensor")
    axes.legend()
    return figure


def _widths_by_depth(axes: Axes, widths: pd.DataFrame) -> dict[int, Any]:
    """A line for each number of sensors, and its colour."""
    counts = widths["sensors"].unique()
    colours = style.ordered_colours(len(counts))
    named = widths.assign(grid=widths["sensors"].map("{:,} sensors".format))
    plots.interval_plot(
        axes, named, "depth_cm", "grid", palette=colours, native_scale=True, dodge=0.1
    )
    return dict(zip(counts, colours, strict=True))


def _bounds_by_depth(
    bounds: pd.DataFrame, titles: pd.Series, label: Callable[[float], str]
) -> Figure:
    """A panel for each title, with a line for each level of noise."""
    panels = bounds.assign(level=bounds["noise"].map(label)).groupby(titles, sort=False)
    size, colours = (style.PAGE_IN, 2.8), style.ordered_colours(bounds["noise"].nunique())
    figure, (axes,) = style.new_figure(1, len(panels), size, sharey=True, squeeze=False)
    for panel, (title, rows) in zip(axes, panels, strict=True):
        lines = {"hue": "level", "palette": colours, "legend": panel is axes[0]}
        sns.lineplot(rows, x="depth_cm", y="bound_cm", ax=panel, **lines)
        panel.set(title=title, xlabel=DEPTH, ylabel=BOUND)
    axes[0].legend()
    return figure
