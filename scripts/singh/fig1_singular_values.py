"""Fig. 1: the decay of singular values."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, (left, right) = style.new_figure(1, 2, size=(8.0, 3.7))
for index, (name, table) in enumerate(drawing.table().groupby(["dataset", "subject"], sort=False)):
    dashes = ("-", "--", ":")[index % 3]
    left.plot(table["rank"], table["relative_size"], dashes, label=", ".join(name))
    right.plot(table["rank"], table["energy_percent"], dashes)
left.set(xlabel="Rank", ylabel="Singular value over the largest")
right.set(xlabel="Rank", ylabel="Energy up to that rank (%)")
for panel in (left, right):
    panel.locator_params("x", integer=True)
left.legend()
drawing.save(figure)
