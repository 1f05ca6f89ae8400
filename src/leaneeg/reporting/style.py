"""The one look that all figures share."""

from collections.abc import Sequence
from pathlib import Path
from string import ascii_lowercase
from textwrap import fill
from typing import Any, BinaryIO

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.rcsetup import cycler
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter, NullLocator

from leaneeg.reporting.fonts import USUAL, WHOLE, add_usual_font, make_legible
from leaneeg.reporting.tables import power_of_ten

#: Okabe and Ito's palette, which survives the common kinds of colour blindness.
BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY = COLOURS = (
    *("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9"),
)
INK, GREY = "#222222", "#8a8a8a"
MARKERS = "osD^vPX"
BOLD: dict[str, Any] = {"family": WHOLE, "weight": "bold"}
DPI = 200
#: Figures are drawn at their printed size: within a two-column article's column, or its page.
COLUMN_IN, PAGE_IN = 251.5 / 72.27, 515 / 72.27
#: No type is smaller.
LEAST_PT = 7
#: A figure with more panels than this names them by their titles alone.
MOST_LETTERED = 6
_TICKS = {"major.size": 3, "minor.size": 2, "major.width": 0.7, "minor.width": 0.5, "major.pad": 2}
_LOOK: dict[Any, Any] = {
    "font.family": USUAL,
    "font.size": 7.5,
    "axes.prop_cycle": cycler(color=[*COLOURS, INK]),
    "axes.axisbelow": True,
    "axes.labelsize": 7.5,
    "axes.labelpad": 2.5,
    "axes.titlesize": 8,
    "axes.titlepad": 4,
    "axes.titlelocation": "left",
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    **dict.fromkeys(["text.color", "axes.labelcolor", "axes.edgecolor"], INK),
    **{
        f"{x}tick.{k}": v
        for x in "xy"
        for k, v in (_TICKS | {"labelsize": LEAST_PT, "color": INK}).items()
    },
    "grid.color": "#cccccc",
    "patch.linewidth": 0.8,
    "patch.edgecolor": "white",
    "patch.force_edgecolor": True,
    "lines.linewidth": 1.2,
    "lines.markersize": 3.5,
    "lines.markeredgewidth": 1,
    "lines.solid_capstyle": "round",
    "legend.frameon": False,
    "legend.fontsize": LEAST_PT,
    "legend.handlelength": 1.8,
    "legend.handletextpad": 0.5,
    "legend.columnspacing": 1.2,
    "legend.labelspacing": 0.3,
    "legend.borderaxespad": 0.2,
    "legend.title_fontsize": LEAST_PT,
    "pdf.fonttype": 42,
    "text.parse_math": False,  # a subject called $x$ is text
}


def new_figure(
    rows: int = 1, columns: int = 1, size: tuple[float, float] = (COLUMN_IN, 2.8), **options: Any
) -> tuple[Figure, Any]:
    """A figure and its axes, in the project's style."""
    add_usual_font()
    mpl.rcParams.update(_LOOK)
    figure = Figure(size, layout="constrained")
    return figure, figure.subplots(rows, columns, **options)


def ordered_colours(count: int) -> list[tuple[float, float, float]]:
    """Colours for a quantity that has an order, from light to dark."""
    return [tuple(colour[:3]) for colour in mpl.colormaps["viridis"](np.linspace(0.85, 0, count))]


def log_axis(
    axes: Axes, which: str, ticks: Sequence[float] | None = None, subdivided: bool = False
) -> None:
    """A logarithmic "x" or "y" axis with plain labels: at ``ticks``, 1-2-5 steps or decades."""
    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    if ticks is not None:
        axis.set_ticks(ticks)
        axis.set_minor_locator(NullLocator())
    elif subdivided:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(FuncFormatter(lambda value, _: _tick_label(value)))
    axis.set_minor_formatter(NullFormatter())


def mark_paper(
    axes: Axes, x: Any, y: Any, label: str | None = "Paper", colour: Any = "white"
) -> None:
    """The stars that show the paper's own values, in the colour of the curve that they go with."""
    look: dict[str, Any] = {"markersize": 9, "markeredgewidth": 0.7, "zorder": 5, "clip_on": False}
    axes.plot(x, y, "*", color=INK, markerfacecolor=colour, label=label, **look)


def head_outline(axes: Axes, radius: float) -> None:
    """A head from above, with its nose up, on bare axes."""
    axes.add_patch(Circle((0, 0), radius, fill=False, color=GREY))
    nose = radius * np.array([[-0.1, 0, 0.1], [0.995, 1.1, 0.995]])
    axes.plot(*nose, color=GREY, linewidth=1)
    axes.set_aspect("equal")
    axes.set_axis_off()


def letter_panels(figure: Figure) -> None:
    """Put (a), (b) and so on before the panels' titles. Insets are no panels."""
    panels = [axes for axes in figure.axes if axes.get_subplotspec()]
    if 1 < len(panels) <= MOST_LETTERED:
        for letter, axes in zip(ascii_lowercase, panels, strict=False):
            axes.set_title(f"({letter}) {axes.get_title('left')}")


def with_remark(figure: Figure, remark: str) -> Figure:
    """The figure, with a sentence for its footnote."""
    figure.set_label(remark)
    return figure


def save(figure: Figure, note: str, *targets: Path | str | BinaryIO) -> None:
    """Write the figure with a footnote that names its data. No date goes into the files."""
    footnote = fill(f"{note} {figure.get_label()}".strip(), round(17.5 * figure.get_figwidth()))
    figure.supxlabel(footnote, x=0.01, ha="left", fontsize=LEAST_PT, color="#555555")
    make_legible(figure)
    # Laid out once. Left to itself, each format would do it again, in a whole drawing of its own.
    if engine := figure.get_layout_engine():
        figure.set_dpi(DPI)
        engine.execute(figure)
        figure.set_layout_engine(None)
    for target in targets:
        is_pdf = str(getattr(target, "name", target)).endswith(".pdf")
        metadata = {"CreationDate": None} if is_pdf else {}
        figure.savefig(target, format="pdf" if is_pdf else "png", dpi=DPI, metadata=metadata)


def _tick_label(value: float) -> str:
    if 1e-3 <= value < 1e6:
        return f"{value:,g}"
    return power_of_ten(round(np.log10(value)))
