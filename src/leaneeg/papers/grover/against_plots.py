"""Figs. 5 to 8 and 13 beside the authors' own plots. Nothing is fitted to those."""

from typing import Any

import pandas as pd

from leaneeg.papers.grover import spectra
from leaneeg.reporting.against_plots import against_plot


def fig5_transfer_theirs(head: dict[str, Any], printed: dict[str, Any]) -> pd.DataFrame:
    """The energy of each degree, with the radii of the text."""
    ours = spectra.fig5_transfer(head).query("radii == 'A'")
    return against_plot(printed, "fig5", {"energy": ours.set_index("degree")["energy"]})


def fig6_cumulative_energy_theirs(
    head: dict[str, Any], energy_share: float, printed: dict[str, Any]
) -> pd.DataFrame:
    """Their share takes in the degree itself, and so is ours below the next."""
    ours = spectra.fig6_cumulative_energy(head, energy_share).query("radii == 'A'")
    curves = {
        f"skull 1/{ratio:g}": rows["share_below"].set_axis(rows["degree"] - 1)
        for ratio, rows in ours.groupby("skull_ratio")
    }
    return against_plot(printed, "fig6", curves)


def fig7_noise_theirs(head: dict[str, Any], printed: dict[str, Any]) -> pd.DataFrame:
    """The signal's energy in each degree."""
    ours = spectra.fig7_noise(head).query("spectrum == 'Signal'")
    return against_plot(printed, "fig7", {"energy": ours.set_index("degree")["energy"]})


def fig8_point_spread_theirs(means: pd.DataFrame, printed: dict[str, Any]) -> pd.DataFrame:
    """Widths against depths, both in mm."""
    curves = {
        f"{sensors} sensors": (10 * rows["value"]).set_axis(10 * rows["depth_cm"])
        for sensors, rows in means.groupby("sensors")
    }
    return against_plot(printed, "fig8", curves)


def extra_against_plots(points: pd.DataFrame) -> pd.DataFrame:
    """The points of all five figures."""
    return points
