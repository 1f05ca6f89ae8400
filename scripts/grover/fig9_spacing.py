"""Fig. 9: the spacing of icosahedral grids, and two of them."""

import numpy as np
from scipy.spatial import ConvexHull

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
spacing = drawing.table()
figure, (left, *globes) = style.new_figure(1, 3, size=(9.0, 3.7), width_ratios=(3, 2, 2))
left.fill_between(
    spacing["sensors"],
    spacing["least_mm"],
    spacing["most_mm"],
    alpha=0.25,
    linewidth=0,
    label="Least to most",
)
left.plot(spacing["sensors"], spacing["mean_mm"], marker="o", markersize=3, label="Mean")
style.mark_paper(left, 10_000, drawing.paper["spacing_10k"])
style.log_axis(left, "x")
style.log_axis(left, "y", [3, 5, 10, 20, 50])
left.set(xlabel="Sensors", ylabel="Distance to the nearest (mm)")
left.legend()
for panel, (count, grid) in zip(globes, drawing.table("grids").groupby("sensors"), strict=True):
    points = grid[["x", "y", "z"]].to_numpy()
    hull = ConvexHull(points)
    facing = hull.simplices[hull.equations[:, 2] > 1e-9]
    panel.triplot(points[:, 0], points[:, 1], facing, color=style.GREY, linewidth=0.5)
    panel.plot(*points[np.unique(facing), :2].T, "o", markersize=2.5)
    panel.set_title(f"{count} sensors", loc="center")
    panel.set_aspect("equal")
    panel.set_axis_off()
drawing.save(figure)
