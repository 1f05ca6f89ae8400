"""Fig. 13: correlation against angle, in theory and as measured."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import band, model_correlation
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, (left, right) = style.new_figure(1, 2, size=(8.2, 3.8), sharey=True, sharex=True)
model_correlation(left, drawing.table())
band(right, drawing.table("measured"))
right.set_title("Measured")
for panel in (left, right):
    panel.set_xlabel("Angle between electrodes (rad)")
    panel.legend(loc="upper right")
drawing.save(figure)
