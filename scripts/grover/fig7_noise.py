"""Fig. 7: energy by degree, against three noise spectra."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
spectra = (
    drawing.table()
    .query("1 <= degree <= 60")
    .pivot(index="degree", columns="spectrum", values="energy")
)
signal = spectra.pop("Signal")
figure, axes = style.new_figure()
axes.plot(signal, color=style.INK, label="Signal")
for dashes, (name, noise) in zip(("--", "-.", ":"), spectra.items(), strict=True):
    axes.plot(noise, dashes, label=name)
    if (buried := signal < noise).any():
        degree = buried.idxmax()
        axes.plot(degree, noise[degree], "X", color=style.INK, markersize=8)
        axes.annotate(f"l = {degree}", (degree, noise[degree]), (5, 7), textcoords="offset points")
style.log_axis(axes, "y")
axes.set(xlabel="Degree l", ylabel="Energy of all orders of a degree")
axes.legend(loc="lower left")
drawing.save(figure)
