"""Worst-channel error against total bits, for three referencing trees."""

from leaneeg.reporting import style
from leaneeg.reporting.tables import number
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
costs = drawing.table()
figure, (left, right) = style.new_figure(1, 2, size=(8.2, 4.0))
for marker, (name, line) in zip(
    style.MARKERS, costs.groupby("referencing", sort=False), strict=False
):
    left.plot(line["total_bits"], line["worst_error_uv"], marker=marker, label=name.capitalize())
    saved = None if name == "global" else f"{number(line['bits_saved'].mean(), 2)} on average"
    right.plot(line["worst_error_uv"], line["bits_saved"], marker=marker, label=saved)
left.set(
    xlabel=f"Total bits a sample, over {costs['channels'].iloc[0]} channels",
    ylabel="RMS error of the worst channel (µV)",
)
right.set(xlabel="RMS error of the worst channel (µV)", ylabel="Bits saved a channel")
right.margins(y=0.15)
style.log_axis(left, "y")
style.log_axis(right, "x")
right.set_title("Against global, at equal error")
left.legend()
right.legend(loc="center")
clipped = costs["clipped_share"].max()
drawing.save(
    figure, f"Up to {100 * clipped:.2g}% of samples clip." if clipped else "No sample clips."
)
