"""The panels of Fig. 2, which Grover and Venkatesh's Fig. 13 repeats."""

from typing import Any

import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes

from leaneeg.papers.boring.trends import HEAD_RADIUS_CM
from leaneeg.reporting import plots, style
from leaneeg.reporting.against_plots import rms_distance
from leaneeg.reporting.tables import number

ANGLE = "Angle between electrodes (rad)"


def distance_scale(axes: Axes) -> Any:
    """A second axis above, which gives the angles as distances on the paper's head."""
    to_cm_and_back = (lambda rad: rad * HEAD_RADIUS_CM, lambda cm: cm / HEAD_RADIUS_CM)
    scale = axes.secondary_xaxis("top", functions=to_cm_and_back)
    scale.set_xlabel(f"Distance on a head of radius {HEAD_RADIUS_CM} cm (cm)")
    scale.minorticks_off()
    return scale


def band(axes: Axes, bins: pd.DataFrame) -> None:
    """The binned mean against angle, and the 10th and 90th percentiles."""
    axes.plot(bins["angle"], bins["mean"], color=style.BLUE, label="Binned mean")
    for column, label in (("p10", "10th and 90th percentiles"), ("p90", None)):
        axes.plot(bins["angle"], bins[column], ":", color=style.VERMILION, label=label)


def their_band(axes: Axes, theirs: pd.DataFrame) -> str:
    """The authors' own three curves, and a sentence on how far our mean lies from theirs."""
    for series, points in theirs.groupby("series"):
        colour, label = (style.BLUE, plots.POSTER) if series == "mean" else (style.VERMILION, None)
        plots.their_points(axes, points["x"], points["theirs"], colour, label)
    distance = rms_distance(theirs[theirs["series"] == "mean"])
    return f"Our mean lies {number(distance, 2)} (RMS) from the authors'."


def model_correlation(axes: Axes, theory: pd.DataFrame) -> None:
    """The head model's correlation against angle, by skull ratio."""
    named = theory.assign(skull=theory["skull_ratio"].map("Skull 1/{:g}".format))
    sns.lineplot(named, x="angle", y="correlation", hue="skull", style="skull", ax=axes)
    axes.legend()
    axes.set(title="Head model", xlabel=None, ylabel="Correlation")
