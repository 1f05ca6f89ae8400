"""Fig. 10: the localisation bound under white sensor noise."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import bounds_by_depth
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
figure, axes = style.new_figure(1, 2, size=(8.2, 3.9), sharey=True)
titles = {"printed": "As printed, √(2 / (2l + 1))", "orthonormal": "Orthonormal, √(4π / (2l + 1))"}
for panel, (normalisation, title) in zip(axes, titles.items(), strict=True):
    bounds_by_depth(panel, table[table["normalisation"] == normalisation], "Noise {:g} σ₀²".format)
    panel.set_title(title)
axes[0].set_ylabel("Least RMS error √D (cm)")
axes[0].legend()
drawing.save(figure)
