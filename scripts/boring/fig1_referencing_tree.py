"""Fig. 1: a three-level referencing tree on a scalp."""

import numpy as np

from leaneeg.reporting import style
from leaneeg.reporting.panels import head_outline
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
nodes = drawing.table()
figure, axes = style.new_figure(size=(6.0, 5.6))
head_outline(axes, max(np.pi / 2, 1.05 * np.hypot(nodes["x"], nodes["y"]).max()))
for index, (level, own) in enumerate(nodes.groupby("level")):
    if level:
        parents = nodes.loc[own["parent"]]
        axes.plot(
            [own["x"], parents["x"]],
            [own["y"], parents["y"]],
            color=style.COLOURS[index],
            linewidth=1.0,
            alpha=0.6,
            zorder=1,
        )
    axes.plot(
        own["x"],
        own["y"],
        style.MARKERS[2 - index],
        color=style.COLOURS[index],
        markersize=11 - 3 * index,
        label=f"Level {level} ({len(own)})",
        zorder=4 - index,
    )
figure.legend(loc="outside upper center", ncols=3)
drawing.save(figure)
