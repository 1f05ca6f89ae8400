"""Bits a sensor against the number of sensors, on a random walk."""

import seaborn as sns

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, axes = style.new_figure()
sns.lineplot(
    drawing.table(),
    x="sensors",
    y="bits_a_sensor",
    hue="referencing",
    style="referencing",
    markers=True,
    palette=list(style.COLOURS[:3]),
    ax=axes,
)
style.log_axis(axes, "x")
axes.set(xlabel="Sensors", ylabel="Bits a sensor")
axes.legend(title=None)
drawing.save(figure)
