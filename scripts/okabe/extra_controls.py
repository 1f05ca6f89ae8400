"""Each recovery method's error, under each clock."""

import numpy as np

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
clocks = table.groupby("clock", sort=False)["samples"].first()
figure, axes = style.new_figure(size=(7.6, 4.4))
for index, (method, rows) in enumerate(table.groupby("method")):
    label = {"gp": "Gaussian process", "linear": "Linear", "spline": "Spline"}.get(method, method)
    style.error_bars(
        axes,
        np.arange(len(rows)) + 0.12 * (index - 2),
        rows,
        index,
        linestyle="none",
        markersize=6,
        label=label,
    )
axes.set(
    ylabel="NMSE (squared)",
    ylim=(0, None),
    xticks=range(len(clocks)),
    xticklabels=[f"{clock}\nM = {samples:.0f}" for clock, samples in clocks.items()],
)
figure.legend(loc="outside upper center", ncols=3)
drawing.save(figure)
