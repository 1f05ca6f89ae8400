"""Fig. 2: correlation against angle, in theory and as measured."""

import numpy as np

from leaneeg.reporting import style
from leaneeg.reporting.panels import band, model_correlation
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
paper, pairs = drawing.paper, drawing.table("pairs")
figure, (top, bottom) = style.new_figure(2, size=(6.6, 7.0), sharex=True, height_ratios=(2, 3))
model_correlation(top, drawing.table("theory"))
style.mark_paper(top, paper["theory_angle_rad"], paper["theory_correlation"])
top.legend()

bottom.plot(
    pairs["angle"], pairs["correlation"], ".", color="#cccccc", markersize=2, rasterized=True
)
band(bottom, drawing.table())
style.mark_paper(bottom, np.mean(paper["nearest_angles_rad"]), paper["nearest_correlation"])
bottom.set(
    title="Measured",
    xlabel="Angle between electrodes (rad)",
    ylabel="Correlation",
    ylim=(None, 1.65),
    yticks=[-0.5, 0, 0.5, 1],
)
bottom.legend(loc="upper left")

nearest = pairs[pairs["nearest"]]
inset = bottom.inset_axes((0.64, 0.7, 0.35, 0.25))
inset.plot(nearest["angle"], nearest["correlation"], ".", color=style.GREY)
inset.axhline(nearest["correlation"].mean(), color=style.BLUE)
style.mark_paper(inset, np.mean(paper["nearest_angles_rad"]), paper["nearest_correlation"])
inset.set_title(
    f"Nearest {len(nearest)} pairs: mean {nearest['correlation'].mean():.3f}", fontsize=8
)
inset.tick_params(labelsize=7)
inset.locator_params(nbins=4)
drawing.save(figure)
