"""Fig. 3: the shells."""

import numpy as np
from matplotlib.patches import Circle

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
shells = drawing.table()
figure, axes = style.new_figure(size=(7.0, 4.2))
for shell, colour in reversed(
    list(zip(shells.itertuples(), ("#e9d5e1", style.BLUE, "#bbbbbb", style.ORANGE), strict=True))
):
    label = f"{shell.shell}\nr = {shell.radius_cm:g} cm, σ = {shell.conductivity:.2g}"
    axes.add_patch(Circle((0, 0), shell.radius_cm, facecolor=colour, edgecolor="none", label=label))
outer, arc = shells["radius_cm"].max(), np.linspace(0, 0.7)
axes.plot(
    [0, 0, outer * np.sin(0.7)],
    [1.08 * outer, 0, outer * np.cos(0.7)],
    color=style.INK,
    linewidth=1,
)
axes.plot(0.3 * outer * np.sin(arc), 0.3 * outer * np.cos(arc), color=style.INK, linewidth=1)
axes.text(0.1 * outer, 0.34 * outer, "θ")
axes.text(0, 1.1 * outer, "z", ha="center")
axes.set(aspect="equal", xlim=(-1.05 * outer, 1.05 * outer), ylim=(-1.05 * outer, 1.18 * outer))
axes.set_axis_off()
figure.legend(loc="outside right center", labelspacing=1.2)
drawing.save(figure, "θ is the polar angle; the azimuth φ turns about z.")
