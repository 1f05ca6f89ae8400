"""Bit saving against angle, by the level of independent sensor noise."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
lines = drawing.table().groupby("noise_share")
figure, axes = style.new_figure()
for (noise, line), colour in zip(lines, style.ordered_colours(len(lines)), strict=True):
    axes.plot(
        line["angle"],
        line["bit_saving"],
        color=colour,
        label=f"Noise {noise:.0%}" if noise else "No noise",
    )
style.mark_paper(axes, 0.031, drawing.paper["projected_bit_saving"], "Paper's projection")
style.log_axis(axes, "x", subdivided=True)
axes.set(xlabel="Angle between electrodes (rad)", ylabel="Bits saved (Gaussian, head model)")
axes.legend()
drawing.save(figure)
