"""Figs. 1 to 4, and the extras."""

from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from leaneeg.papers.krusienski.results import NO_CHARACTERS
from leaneeg.reporting import plots, style
from leaneeg.reporting.tables import people_of


def fig1_matrix(table: pd.DataFrame) -> Figure:
    """Fig. 1: the speller's matrix, with the row and column of D lit."""
    target = table.set_index("label").loc["D"]
    figure, axes = style.new_figure(size=(2.8, 3.0))
    for cell in table.itertuples():
        lit = cell.row == target["row"] or cell.column == target["column"]
        look = {"color": "white", **style.BOLD} if lit else {"color": "#8f8f8f"}
        axes.text(cell.column, cell.row, cell.label, ha="center", va="center", size=14, **look)
    axes.set(xlim=(-0.6, 5.6), ylim=(5.6, -0.6), xticks=[], yticks=[])
    axes.set(title="DICE (D)", facecolor="black", aspect="equal")
    return figure


def fig2_montage(table: pd.DataFrame) -> Figure:
    """Fig. 2: the montage."""
    figure, axes = style.new_figure(size=(5.2, 5.4))
    style.head_outline(axes, 1.12 * np.hypot(table["x"], table["y"]).max())
    for site in table.itertuples():
        face = style.BLUE if site.used else "white"
        look = {"color": "white", **style.BOLD} if site.used else {"color": style.INK}
        axes.add_patch(Circle((site.x, site.y), 0.108, facecolor=face, edgecolor=style.GREY))
        axes.text(site.x, site.y, site.electrode, ha="center", va="center", size=7, **look)
    return style.with_remark(figure, "The classifier sees the filled electrodes.")


def fig3_single_trial(table: pd.DataFrame) -> Figure:
    """Fig. 3: single-trial accuracy by depth, with two measures that imbalance cannot flatter."""
    titles = {
        "accuracy": "Accuracy",
        "balanced_accuracy": "Balanced accuracy",
        "recording_auc": "AUC",
    }
    figure, axes = style.new_figure(1, 3, size=(style.PAGE_IN, 2.6), sharey=True)
    for panel, (measure, title) in zip(axes, titles.items(), strict=True):
        rows = table[table["measure"] == measure].rename(columns={"mean": "value"})
        plots.interval_plot(panel, rows, "bits", "measure", legend=False)
        panel.set(title=title, xlabel="Bits", ylabel="Percent")
    always_no = table["always_no"].iloc[0]
    axes[0].axhline(always_no, color=style.GREY, ls="--", lw=0.8, label="Saying no to every flash")
    axes[0].legend(loc="lower right")
    return figure


def fig4_sequences(table: pd.DataFrame, printed: dict[str, Any]) -> Figure:
    """Fig. 4: spelling accuracy against the number of sequences, by depth."""
    if table.empty:
        figure, axes = style.new_figure(size=(style.COLUMN_IN, 0.8))
        axes.text(0.5, 0.5, f"{NO_CHARACTERS}.", ha="center", va="center")
        axes.set_axis_off()
        return figure
    # A person with fewer sequences stays at their last result, so each curve ends on Table I.
    groups = table.pivot(
        index="sequences", columns=["bits", "available"], values="accuracy"
    ).ffill()
    people = table.groupby("available")["subjects"].first()
    depths, last = groups.columns.unique("bits"), groups.index.max()
    curves = pd.DataFrame({_depth(bits): groups[bits] @ people / people.sum() for bits in depths})
    figure, axes = style.new_figure()
    colours = style.ordered_colours(len(depths))
    sns.lineplot(
        curves, dashes=False, markeredgewidth=0, ax=axes, **plots.looks(len(depths), colours)
    )
    for index, (bits, colour) in enumerate(zip(depths, colours, strict=True)):
        if paper := printed["table1_average"].get(bits):
            style.mark_paper(axes, last + 1.2 + 0.6 * index, paper, None, colour)
    ticks = list(range(1, last + 1, 2))
    axes.set_xticks([*ticks, last + 2.4], [*map(str, ticks), "Paper\n(at 15)"])
    axes.set(xlabel="Sequences averaged", ylabel="Characters spelled right (%)", ylim=(0, 103))
    axes.legend(loc="lower right")
    return figure


def extra_p300(table: pd.DataFrame) -> Figure:
    """A trace, and the mean responses, at twelve bits and at one."""
    figure, axes = style.new_figure(
        2, 2, size=(style.PAGE_IN, 3.8), sharex="col", width_ratios=(3, 2)
    )
    for (left, right), (bits, rows) in zip(axes, table.groupby("bits", sort=False), strict=True):
        curves = {name: (c["time_s"], c["microvolts"]) for name, c in rows.groupby("curve")}
        depth = _depth(bits)
        left.plot(*curves["trace"], color=style.INK, linewidth=0.9)
        right.plot(*curves["target"], color=style.VERMILION, label="Target flashes")
        right.plot(*curves["nontarget"], "--", color=style.BLUE, label="Other flashes")
        left.set(title=f"{rows['electrode'].iloc[0]} at {depth}", ylabel="Converter's output")
        right.set(title=f"Mean response at {depth}", ylabel="Mean output")
    left.set_xlabel("Time (s)")
    right.set_xlabel("Time from the flash (s)")
    figure.legend(*right.get_legend_handles_labels(), loc="outside upper right", ncols=2)
    return figure


def extra_range_rules(table: pd.DataFrame) -> Figure:
    """Three rules for the quantiser's range."""
    return _series_by_bits(table, "condition")


def extra_classifiers(table: pd.DataFrame) -> Figure:
    """SWLDA and shrinkage LDA."""
    return _series_by_bits(table, "condition")


def extra_mains(table: pd.DataFrame) -> Figure:
    """Mains filtered out before the converter, or after it."""
    return style.with_remark(_series_by_bits(table, "condition"), "Added mains is simulated.")


def extra_band_power(table: pd.DataFrame) -> Figure:
    """Motor decoding from band power."""
    return _series_by_bits(table, "decoder")


def extra_delta_modulation(people: pd.DataFrame, gains: pd.DataFrame) -> Figure:
    """One bit, spent on the sign or on the change: each person, and the paired gains."""
    figure, (left, right) = style.new_figure(1, 2, size=(style.PAGE_IN, 2.9))
    swlda = people[people["classifier"] == people["classifier"].iloc[0]]
    lines = {"units": people_of(swlda), "estimator": None, "sort": False, "marker": "o", "lw": 0.8}
    sns.lineplot(swlda, x="converter", y="auc", color=style.BLUE, ax=left, **lines)
    left.set(title="Each person", xlabel=None, ylabel="Single-flash AUC (%)", xlim=(-0.3, 2.3))
    sign = people["converter"].iloc[0]
    each, means = (table[table["converter"] != sign] for table in (people, gains))
    right.axhline(0, color=style.GREY, linewidth=0.7)
    plots.people_plot(right, each, "converter", "gain", "classifier")
    plots.interval_plot(right, means, "converter", "classifier", **plots.beside_people(2))
    right.set(title="Paired gain over the sign", xlabel=None, ylabel="Gain in AUC (points)")
    right.legend(loc="lower center", ncols=2, bbox_to_anchor=(0.5, 0.06))
    return figure


def _depth(bits: Any) -> str:
    return f"{bits} bit{'s' * (bits > 1)}"


def _series_by_bits(table: pd.DataFrame, series: str) -> Figure:
    """A panel for each measure, with intervals by depth for each value of ``series``."""
    panels = table.groupby("measure", sort=False)
    width = style.PAGE_IN if len(panels) > 1 else style.COLUMN_IN
    figure, (axes,) = style.new_figure(1, len(panels), (width, 2.9), squeeze=False)
    for panel, (title, rows) in zip(axes, panels, strict=True):
        plots.interval_plot(panel, rows, "bits", series)
        panel.set(title=title.removesuffix(" (%)"), xlabel="Bits", ylabel="Percent")
    plots.legend_above(axes[0], 3 if len(panels) > 1 else 2)
    return figure
