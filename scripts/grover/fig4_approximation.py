"""Fig. 4: the exact and the approximate transfer function."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table().query("radii == 'B' and degree <= 100")
figure, (left, right) = style.new_figure(1, 2, size=(8.0, 3.8))
left.plot(table["degree"], table["exact"], label="Exact")
left.plot(table["degree"], table["approximate"], "--", label="Corollary 1")
left.plot(table["degree"], table["as_printed"].abs(), ":", label="Theorem 1 as printed (size)")
right.plot(table["degree"], table["approximate"] / table["exact"], "--", color=style.VERMILION)
right.axhline(1, color=style.GREY, linewidth=0.8)
style.log_axis(left, "y")
left.set(xlabel="Degree l", ylabel="Transfer function H(l)")
right.set(xlabel="Degree l", ylabel="Corollary 1 over exact")
left.legend(loc="lower left")
drawing.save(figure)
