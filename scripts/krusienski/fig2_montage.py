"""Fig. 2: the montage."""

import numpy as np
from matplotlib.patches import Circle

from leaneeg.reporting import style
from leaneeg.reporting.panels import head_outline
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
sites = drawing.table()
figure, axes = style.new_figure(size=(6.0, 6.2))
head_outline(axes, 1.12 * np.hypot(sites["x"], sites["y"]).max())
for site in sites.itertuples():
    axes.add_patch(
        Circle(
            (site.x, site.y),
            0.108,
            facecolor=style.BLUE if site.used else "white",
            edgecolor=style.GREY,
        )
    )
    axes.text(
        site.x,
        site.y,
        site.electrode,
        ha="center",
        va="center",
        fontsize=7,
        color="white" if site.used else style.INK,
        weight="bold" if site.used else "normal",
    )
drawing.save(figure, "The classifier sees the filled electrodes.")
