"""Fig. 2: spherical harmonics up to degree 4."""

import numpy as np
from matplotlib.patches import Circle

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, axes = style.new_figure(5, 5, size=(6.4, 7.0))
for panel in axes.flat:
    panel.set(aspect="equal", xlim=(-1.05, 1.05), ylim=(-1.05, 1.05))
    panel.set_axis_off()
for (degree, order), rows in drawing.table().groupby(["degree", "order"]):
    grid = rows.pivot(index="polar", columns="azimuth", values="real_part")
    polar, azimuth = np.meshgrid(grid.index, grid.columns, indexing="ij")
    panel, reach = axes[degree, order], grid.abs().max(axis=None)
    panel.pcolormesh(
        np.sin(polar) * np.sin(azimuth),
        np.cos(polar),
        grid,
        cmap="RdBu_r",
        vmin=-reach,
        vmax=reach,
        shading="gouraud",
        rasterized=True,
    )
    panel.add_patch(Circle((0, 0), 1, fill=False, color=style.GREY))
    panel.set_title(f"l = {degree}, m = {order}", loc="center", fontsize=9)
drawing.save(figure)
