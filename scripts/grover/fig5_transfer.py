"""Fig. 5: the transfer function, and the energy of each degree."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, (left, right) = style.new_figure(1, 2, size=(8.0, 3.6))
for marker, (radii, table) in zip(
    "os", drawing.table().query("degree <= 30").groupby("radii"), strict=True
):
    left.plot(
        table["degree"], table["transfer"], marker=marker, markersize=3, label=f"Radii {radii}"
    )
    right.plot(table["degree"], table["energy"], marker=marker, markersize=3)
left.set(xlabel="Degree l", ylabel="Transfer function H(l)")
right.set(xlabel="Degree l", ylabel="Energy (2l + 1) H(l)²")
left.legend()
drawing.save(figure, "Radii A are those of the paper's text, and B those of its Fig. 4.")
