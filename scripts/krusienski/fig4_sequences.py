"""Fig. 4: spelling accuracy against the number of sequences, by bit depth."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
groups = drawing.table().groupby("available")
figure, (axes,) = style.new_figure(
    1, len(groups), size=(max(6.4, 3.2 * len(groups)), 4.0), sharey=True, squeeze=False
)
for panel, (available, table) in zip(axes, groups, strict=True):
    lines = table.groupby("bits")
    for index, ((bits, line), colour) in enumerate(
        zip(lines, style.ordered_colours(len(lines)), strict=True)
    ):
        panel.plot(
            line["sequences"],
            line["accuracy"],
            marker=style.MARKERS[index % 7],
            color=colour,
            label=f"{bits} bit{'s' * (bits > 1)}",
        )
    if available == 15:
        style.mark_paper(
            panel,
            [15.4, 15.4],
            [drawing.paper["accuracy_1bit"], drawing.paper["accuracy_12bit"]],
            "Paper, 1 and 12 bits",
        )
    panel.set(
        title=f"{available} sequences (subjects: {table['subjects'].max()})",
        xlabel="Sequences averaged",
        xticks=range(1, available + 1, 2),
        ylim=(0, 103),
    )
axes[0].set_ylabel("Characters right (%)")
axes[-1].legend(loc="lower right")
drawing.save(figure)
