"""Fig. 1: a low and a high spatial frequency, from brain to scalp."""

import numpy as np
from matplotlib.patches import Circle

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

#: Where the two surfaces are drawn, and how far a unit of potential stands off them.
SURFACES, HEIGHT = {"brain": 1.0, "scalp": 1.5}, 0.2

drawing = Drawing(snakemake)
figure, axes = style.new_figure(1, 2, size=(7.2, 4.1))
for panel, colour, (degree, wave) in zip(
    axes, (style.VERMILION, style.BLUE), drawing.table().groupby("degree"), strict=True
):
    for surface, radius in SURFACES.items():
        panel.add_patch(Circle((0, 0), radius, fill=False, color=style.GREY, linestyle=":"))
        reach = radius + HEIGHT * wave[surface]
        panel.plot(reach * np.sin(wave["angle"]), reach * np.cos(wave["angle"]), color=colour)
    panel.text(0, 0, "Brain", ha="center", va="center")
    panel.text(0, -1.78, "Scalp", ha="center", va="center")
    panel.set(
        title=f"Degree {degree}: {wave['scalp'].max():.0%} reaches the scalp",
        aspect="equal",
        xlim=(-1.8, 1.8),
        ylim=(-1.9, 1.8),
    )
    panel.set_axis_off()
drawing.save(figure, "The radii are not to scale.")
