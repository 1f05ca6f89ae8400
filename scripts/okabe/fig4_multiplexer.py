"""Fig. 4: the multiplexer's timing, conventional and proposed."""

import numpy as np

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, axes = style.new_figure(2, size=(7.4, 4.4), sharex=True)
for panel, (sigma, table) in zip(axes, drawing.table().groupby("sigma", sort=False), strict=True):
    for block, times in table.groupby("block")["time_ms"]:
        panel.axvspan(
            times.min() - 1.5,
            times.max() + 1.5,
            color="#eeeeee" if block % 2 else "#dde9f2",
            linewidth=0,
        )
    panel.plot(table["time_ms"], table["channel"], "o", markersize=6)
    scheme = f"Proposed: normal, σ = {sigma:g}" if np.isfinite(sigma) else "Conventional: uniform"
    last = table["channel"].max()
    panel.set(
        title=f"{scheme} ({len(table)} conversions)",
        ylabel="Channel",
        yticks=range(1, last + 1),
        ylim=(last + 0.6, 0.4),
    )
axes[1].set_xlabel("Time (ms)")
drawing.save(figure, "Each shaded stretch is one block.")
