"""Fig. 6: σ from 0.9, beside uniform intervals."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import error_and_samples
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
uniform = table.iloc[-1]
figure, errors, samples = error_and_samples(table.iloc[:-1])
errors.axhspan(
    uniform["nmse"] - uniform["nmse_se"],
    uniform["nmse"] + uniform["nmse_se"],
    color=style.VERMILION,
    alpha=0.15,
    linewidth=0,
)
errors.axhline(uniform["nmse"], color=style.VERMILION, linestyle="--", label="Uniform intervals")
samples.axhline(uniform["samples"], color=style.VERMILION, linestyle="--")
style.mark_paper(samples, [1.2, 1.2], [drawing.paper["m_sigma_1_2"], drawing.paper["m_uniform"]])
errors.legend()
samples.legend(loc="lower right")
drawing.save(figure)
