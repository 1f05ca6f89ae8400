"""Fig. 8: point-spread width against depth, by sensor count."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import widths_by_depth
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
figure, axes = style.new_figure()
widths_by_depth(axes, table)
axes.set(ylabel="Point-spread width (cm)", ylim=(0, None))
axes.legend(loc="lower right")
drawing.save(figure, f"Penalty {table['penalty'].iloc[0]:g}.")
