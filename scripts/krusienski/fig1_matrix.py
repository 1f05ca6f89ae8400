"""Fig. 1: the speller's matrix, with the row and column of D lit."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
cells = drawing.table()
target = cells[cells["label"] == "D"].iloc[0]
figure, axes = style.new_figure(size=(4.6, 4.6))
for cell in cells.itertuples():
    lit = cell.row == target["row"] or cell.column == target["column"]
    axes.text(
        cell.column,
        cell.row,
        cell.label,
        ha="center",
        va="center",
        fontsize=20,
        color="white" if lit else "#8f8f8f",
        weight="bold" if lit else "normal",
    )
axes.set(
    xlim=(-0.6, 5.6),
    ylim=(5.6, -0.6),
    xticks=[],
    yticks=[],
    facecolor="black",
    aspect="equal",
    title="DICE (D)",
)
drawing.save(figure)
