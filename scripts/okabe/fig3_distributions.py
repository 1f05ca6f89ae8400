"""Fig. 3: the distributions of the interval."""

import numpy as np

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
shortest, longest = table["interval_ms"].agg(["min", "max"])
figure, axes = style.new_figure()
for index, (sigma, rows) in enumerate(table.groupby("sigma")):
    colour, normal = style.COLOURS[index], np.isfinite(sigma)
    axes.plot(
        rows["interval_ms"],
        rows["probability"],
        style.MARKERS[index],
        color=colour,
        markersize=6,
        label=f"Normal, σ = {sigma:g}" if normal else "Uniform",
    )
    offsets = np.linspace(0, longest - shortest)
    density = rows["probability"].iloc[-1] * np.exp(-0.5 * (offsets / sigma) ** 2)
    axes.plot(longest - offsets, density, color=colour, linewidth=1.1)
    if normal:
        axes.plot(longest + offsets, density, ":", color=colour, linewidth=1.1)
axes.set(xlabel="Interval (ms)", ylabel="Probability")
axes.legend(loc="upper left")
drawing.save(figure)
