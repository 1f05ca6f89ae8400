"""Each claim's interval under each reading and on each recording, against its criterion."""

from textwrap import fill
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from leaneeg.reporting import style
from leaneeg.reporting.fonts import spelled_out
from leaneeg.reporting.verdicts import COMBINATION, DEFAULT, RECORDING

LOOKS: dict[str, dict[str, Any]] = {
    "holds": {"color": style.GREEN, "marker": "o"},
    "differs": {"color": style.VERMILION, "marker": "X"},
    "inconclusive": {"color": "#8a6d00", "marker": "D"},
    "untested": {"color": style.GREY, "marker": "s"},
}
CRITERION = "#dff0e8"
#: Values that span this factor get a logarithmic axis, so that the criterion stays in sight.
LOG_FROM = 20
#: In inches. The layout is set by hand, since a solver is slow on so many panels.
WIDTH, ROW, TITLE_LINE, AXIS, MARGIN, LABELS = style.PAGE_IN, 0.115, 0.115, 0.25, 0.3, 2.15
#: The characters of a title's line, and of a row's label.
TITLE_LENGTH, LABEL_LENGTH = 66, 41


def extra_readings(table: pd.DataFrame) -> Figure:
    """A panel for each claim that was measured in more than one way, in two columns."""
    singly = table[table["choice"] != COMBINATION]
    claims = [rows for _, rows in singly.groupby("id", sort=False)]
    panels = [_placed(rows) for rows in [rows for rows in claims if len(rows) > 1] or claims]
    titles = [fill(_title(rows.iloc[0]), TITLE_LENGTH) for rows in panels]
    heads = np.array([TITLE_LINE * (title.count("\n") + 1) for title in titles])
    bodies = np.array([ROW * (rows["place"].max() + 1.5) for rows in panels])
    ends = np.cumsum(heads + bodies + AXIS)
    left_end = ends[np.abs(ends - ends[-1] / 2).argmin()]
    height = max(left_end, ends[-1] - left_end) + 2 * MARGIN

    figure, unused = style.new_figure(size=(WIDTH, height))
    figure.set_layout_engine("none")
    unused.remove()
    for rows, title, body, end in zip(panels, titles, bodies, ends, strict=True):
        column = int(end > left_end)
        x, y = column * WIDTH / 2 + 0.05, height - MARGIN - (end - column * left_end) + AXIS
        box = (x + LABELS) / WIDTH, y / height, (WIDTH / 2 - LABELS - 0.2) / WIDTH, body / height
        _panel(figure.add_axes(box), rows)
        figure.text(
            x / WIDTH, (y + body + 0.03) / height, title, fontsize=style.LEAST_PT, va="bottom"
        )
    keys = [Line2D([], [], ls="none", label=name, **look) for name, look in LOOKS.items()]
    alone = Line2D(
        [], [], ls="none", marker="o", color=style.INK, mfc="white", label="does not decide"
    )
    criterion = Patch(facecolor=CRITERION, edgecolor=style.GREEN, label="criterion")
    figure.legend(handles=[criterion, *keys, alone], loc="upper center", ncols=6)
    remark = "Each other row changes one thing. The CSV has combinations, and recordings' names."
    return style.with_remark(figure, remark)


def _title(default: pd.Series) -> str:
    return f"{default['statement']} Criterion: {default['criterion']}."


def _placed(rows: pd.DataFrame) -> pd.DataFrame:
    """The rows with the ``place`` of each, from the top. All recordings share the last.

    Each choice's first reading is the default, which the first row has already.
    """
    is_default = ~rows["choice"].duplicated() & ~rows["choice"].isin([DEFAULT, RECORDING])
    shown = rows[~is_default].copy()
    is_recording = shown["choice"] == RECORDING
    shown.loc[is_recording, ["reading", "ci_low", "ci_high"]] = (
        "each recording alone",
        np.nan,
        np.nan,
    )
    return shown.assign(place=np.minimum(np.arange(len(shown)), (~is_recording).sum()))


def _panel(axes: Axes, rows: pd.DataFrame) -> None:
    colours = [LOOKS[verdict]["color"] for verdict in rows["verdict"]]
    ends = rows[["ci_low", "ci_high"]].clip(-1e9, 1e9)  # an endless interval crosses the panel
    axes.hlines(rows["place"], ends["ci_low"], ends["ci_high"], colours, linewidth=0.9)
    for (verdict, counts), alike in rows.groupby(["verdict", "counts"]):
        look: dict[str, Any] = {
            "ls": "none",
            "mfc": None if counts else "white",
            "markeredgewidth": 0.6,
        }
        axes.plot(alike["value"], alike["place"], **look, **LOOKS[verdict])
    least, most = rows[["criterion_low", "criterion_high"]].iloc[0]
    shown = np.append(rows[["value", "ci_low", "ci_high"]].to_numpy(float), [least, most])
    shown = shown[np.isfinite(shown)]
    low, high = (shown.min(), shown.max()) if len(shown) else (0, 1)
    if low > 0 and high > LOG_FROM * low:
        low, high = low / 1.5, high * 1.5
        style.log_axis(axes, "x")
    else:
        margin = 0.1 * (high - low) or 1
        low, high = low - margin, high + margin
        axes.locator_params("x", nbins=3)
    axes.axvspan(max(least, low), min(most, high), color=CRITERION, zorder=0)
    for limit in filter(np.isfinite, (least, most)):
        axes.axvline(limit, color=style.GREEN, linewidth=0.8, zorder=1)
    labels = rows.groupby("place")["reading"].first().map(_shortened)
    axes.set(xlim=(low, high), ylim=(len(labels) - 0.25, -0.75))
    axes.set_yticks(labels.index, labels)
    axes.tick_params(length=2)


def _shortened(label: str) -> str:
    return spelled_out(label if len(label) <= LABEL_LENGTH else f"{label[: LABEL_LENGTH - 1]}…")
