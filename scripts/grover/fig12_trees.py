"""Fig. 12: global, sequential and hierarchical referencing."""

import numpy as np

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, axes = style.new_figure(1, 3, size=(8.6, 3.6))
for panel, colour, (name, nodes) in zip(
    axes, style.COLOURS, drawing.table().groupby("referencing", sort=False), strict=False
):
    levels = np.append(0, nodes["level"])
    panel.plot(
        [nodes["node"], nodes["parent"]],
        [nodes["level"], levels[nodes["parent"]]],
        color=style.GREY,
        linewidth=0.9,
    )
    panel.plot(nodes["node"], nodes["level"], "o", color=colour, markersize=6)
    panel.plot(0, 0, "s", color=style.INK, markersize=8)
    deepest = int(levels.max())
    panel.set(
        title=name.capitalize(),
        xlabel="Electrode, along a row",
        xticks=range(0, 16, 5),
        yticks=range(0, deepest + 1, max(1, deepest // 5)),
    )
    panel.invert_yaxis()
axes[0].set_ylabel("Converters summed to reach it")
drawing.save(figure)
