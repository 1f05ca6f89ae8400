"""Fig. 3: bit saving against the logarithm of the angle, and its extrapolation."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import band
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
lines = drawing.table("lines")
target, nearest, _ = lines["angle"].unique()
figure, axes = style.new_figure(size=(6.6, 4.4))
axes.axvspan(target, nearest, color="#eeeeee", label="Extrapolated")
axes.axhline(0, color=style.GREY, linewidth=0.6)
for name, line in lines.groupby("line"):
    label = {"mean": "Fit to all pairs", "p10": "Fits to the percentiles"}.get(name)
    axes.plot(
        line["angle"],
        line["bit_saving"],
        "-" if name == "mean" else "--",
        color=style.INK,
        linewidth=1,
        label=label,
    )
    axes.annotate(
        f"{line['bit_saving'].iloc[0]:.2f}",
        (target, line["bit_saving"].iloc[0]),
        (-8, 0),
        textcoords="offset points",
        ha="right",
        va="center",
        fontsize=9,
    )
band(axes, drawing.table())
style.mark_paper(axes, target, drawing.paper["projected_bit_saving"])
style.log_axis(axes, "x", [target, 0.1, 0.3, 1, 3])
axes.set(xlabel="Angle between electrodes (rad)", ylabel="Bits saved", xlim=(0.6 * target, 3.3))
axes.legend()
drawing.save(figure)
