"""Fig. 5: NMSE and M against σ."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import error_and_samples
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, _, samples = error_and_samples(drawing.table())
style.mark_paper(samples, [0.3, 1.2], [drawing.paper["m_sigma_0_3"], drawing.paper["m_sigma_1_2"]])
samples.legend(loc="lower right")
drawing.save(figure)
