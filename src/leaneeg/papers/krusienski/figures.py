"""Figs. 1 to 4, and the extras."""

from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from leaneeg.reporting import style


def fig1_matrix(table: pd.DataFrame) -> Figure:
    """Fig. 1: the speller's matrix, with the row and column of D lit."""
    target = table.set_index("label").loc["D"]
    figure, axes = style.new_figure(size=(4.6, 4.6))
    for cell in table.itertuples():
        lit = cell.row == target["row"] or cell.column == target["column"]
        look = {"color": "white", "weight": "bold"} if lit else {"color": "#8f8f8f"}
        axes.text(cell.column, cell.row, cell.label, ha="center", va="center", size=20, **look)
    axes.set(xlim=(-0.6, 5.6), ylim=(5.6, -0.6), xticks=[], yticks=[])
    axes.set(title="DICE (D)", facecolor="black", aspect="equal")
    return figure


def fig2_montage(table: pd.DataFrame) -> Figure:
    """Fig. 2: the montage."""
    figure, axes = style.new_figure(size=(6.0, 6.2))
    style.head_outline(axes, 1.12 * np.hypot(table["x"], table["y"]).max())
    for site in table.itertuples():
        face = style.BLUE if site.used else "white"
        look = {"color": "white", "weight": "bold"} if site.used else {"color": style.INK}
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
    figure, axes = style.new_figure(1, 3, size=(8.2, 3.6), sharey=True)
    for panel, (measure, title) in zip(axes, titles.items(), strict=True):
        rows = table[table["measure"] == measure]
        panel.errorbar(rows["bits"], rows["mean"], rows["sem"].fillna(0), marker="o", capsize=2)
        style.log_axis(panel, "x", rows["bits"].tolist())
        panel.set(title=title, xlabel="Bits")
    axes[0].axhline(
        100 * 5 / 6, color=style.GREY, ls="--", linewidth=1, label="Always no, on 6 × 6"
    )
    axes[0].set_ylabel("Percent")
    axes[0].legend(loc="lower right")
    return figure


def fig4_sequences(table: pd.DataFrame, printed: dict[str, Any]) -> Figure:
    """Fig. 4: spelling accuracy against the number of sequences, by depth."""
    groups = table.groupby("available")
    size = max(6.4, 3.2 * len(groups)), 4.0
    figure, (axes,) = style.new_figure(1, len(groups), size, sharey=True, squeeze=False)
    colours = style.ordered_colours(table["bits"].nunique())
    for panel, (available, rows) in zip(axes, groups, strict=True):
        depth = [f"{bits} bit{'s' * (bits > 1)}" for bits in rows["bits"]]
        look = {"hue": depth, "style": depth, "markers": True, "dashes": False, "markersize": 6}
        last = panel is axes[-1]
        sns.lineplot(
            rows, x="sequences", y="accuracy", palette=colours, legend=last, ax=panel, **look
        )
        if available == 15:
            paper = [printed["accuracy_1bit"], printed["accuracy_12bit"]]
            style.mark_paper(panel, [15.4, 15.4], paper, "Paper, 1 and 12 bits")
        panel.set_title(f"{available} sequences (subjects: {rows['subjects'].max()})")
        panel.set(xlabel="Sequences averaged", xticks=range(1, available + 1, 2))
        panel.set(ylabel="Characters right (%)", ylim=(0, 103))
    axes[-1].legend(loc="lower right")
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


def extra_delta_modulation(table: pd.DataFrame) -> Figure:
    """One bit, spent on the sign or on the change."""
    figure, axes = style.new_figure(size=(6.4, 3.8))
    names = table["converter"].unique()
    for index, (classifier, rows) in enumerate(table.groupby("classifier", sort=False)):
        dodged = np.arange(len(names)) + 0.14 * (index - 0.5)
        style.error_bars(axes, dodged, rows, index, ls="none", ms=6, label=classifier)
    axes.set(ylabel="Single-flash AUC (%)", xticks=range(len(names)), xticklabels=names)
    axes.margins(x=0.2)
    figure.legend(loc="outside upper center", ncols=2)
    return figure


def _series_by_bits(table: pd.DataFrame, series: str) -> Figure:
    """A panel for each measure, with error bars by depth for each value of ``series``."""
    panels, names = table.groupby("measure", sort=False), list(table[series].unique())
    size = max(6.4, 3.8 * len(panels)), 3.9
    figure, (axes,) = style.new_figure(1, len(panels), size, squeeze=False)
    for panel, (title, rows) in zip(axes, panels, strict=True):
        for index, name in enumerate(names):
            line = rows[rows[series] == name]
            dodged = line["bits"] * 1.05 ** (index - (len(names) - 1) / 2)
            style.error_bars(panel, dodged, line, index, label=name)
        style.log_axis(panel, "x", sorted(table["bits"].unique()))
        panel.set(title=title.removesuffix(" (%)"), xlabel="Bits", ylabel="Percent")
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    return figure
