"""What seaborn needs to be told, to draw our own intervals and the authors' points."""

from collections.abc import Sequence
from itertools import cycle, islice
from typing import Any

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes

from leaneeg.reporting import style

POSTER = "Read from their poster"
_ESTIMATE = ["ci_low", "value", "ci_high"]


def looks(count: int, colours: Sequence[Any] = (*style.COLOURS, style.INK)) -> dict[str, Any]:
    """Seaborn's ``palette`` and ``markers`` for so many series."""
    return {
        "palette": list(islice(cycle(colours), count)),
        "markers": list(islice(cycle(style.MARKERS), count)),
    }


def interval_plot(axes: Axes, table: pd.DataFrame, x: str, hue: str, **options: Any) -> None:
    """Each row's ``value`` from ``ci_low`` to ``ci_high``, with the series side by side.

    Seaborn would work out an interval of its own. So it is given the value and the two ends, of
    which it draws the middle one and the range.
    """
    has_interval = np.isfinite(table[["ci_low", "ci_high"]]).all(axis=1)
    ends = {end: table[end].where(has_interval, table["value"]) for end in _ESTIMATE}
    points = table[[x, hue]].assign(**ends).melt([x, hue], value_name="end")
    count = len(options.get("hue_order", table[hue].unique()))
    usual = {"dodge": 0.3, "linewidth": 1, "markersize": 3.5, "err_kws": {"linewidth": 0.8}}
    options = usual | looks(count) | options | ({} if count > 1 else {"dodge": False})
    sns.pointplot(
        points, x=x, y="end", hue=hue, estimator="median", errorbar=("pi", 100), ax=axes, **options
    )


def people_plot(axes: Axes, table: pd.DataFrame, x: str, y: str, hue: str, **options: Any) -> None:
    """A small point for each row, with the series side by side."""
    palette = looks(len(options.get("hue_order", table[hue].unique())))["palette"]
    usual = {"palette": palette, "size": 2.4, "alpha": 0.4, "linewidth": 0, "legend": False}
    sns.stripplot(table, x=x, y=y, hue=hue, dodge=True, jitter=False, ax=axes, **usual | options)


def beside_people(count: int) -> dict[str, Any]:
    """The options that put each of so many series' means on its `people_plot`, with no lines."""
    return {"dodge": 0.8 * (1 - 1 / count), "linestyles": "none", "markersize": 4, "zorder": 4}


def their_points(
    axes: Axes, x: Any, y: Any, colour: Any = style.INK, label: str | None = POSTER
) -> None:
    """Open circles, for values that were read from the authors' own plots."""
    look = {"markersize": 3.6, "markerfacecolor": "white", "markeredgewidth": 0.8, "zorder": 4}
    axes.plot(x, y, "o", color=colour, label=label, **look)  # type: ignore[arg-type]


def legend_above(axes: Axes, columns: int) -> None:
    """One legend over the whole figure, from this panel's, in place of each panel's own."""
    figure, (handles, labels) = axes.get_figure(root=True), axes.get_legend_handles_labels()
    assert figure
    for panel in figure.axes:
        if legend := panel.get_legend():
            legend.remove()
    figure.legend(handles, labels, loc="outside upper center", ncols=columns)
