"""SWLDA and shrinkage LDA, by bit depth."""

from leaneeg.reporting.panels import series_by_bits
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
drawing.save(series_by_bits(drawing.table(), "measure", "condition"))
