"""Fig. 2: where the next sample can fall."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
ticks = drawing.table()
figure, axes = style.new_figure(size=(6.8, 2.7))
looks = {
    "sampled": ("o", style.BLUE, style.BLUE, "Sample"),
    "skipped": ("x", style.GREY, "none", "Never next"),
    "possible": ("o", style.BLUE, "white", "Can be next"),
}
for state, (marker, colour, face, label) in looks.items():
    times = ticks.loc[ticks["state"] == state, "time_ms"]
    axes.plot(
        times,
        0 * times,
        marker,
        color=colour,
        markerfacecolor=face,
        markersize=10,
        markeredgewidth=1.4,
        label=label,
    )
for height, (word, interval) in enumerate(
    zip(("Shortest", "Longest"), times.agg(["min", "max"]), strict=True), 1
):
    axes.annotate(
        "",
        (interval, height),
        (0, height),
        arrowprops={"arrowstyle": "<->", "color": style.INK, "shrinkA": 0, "shrinkB": 0},
    )
    axes.text(interval / 2, height + 0.15, f"{word} interval, {interval} Δt", ha="center")
axes.set(xlabel="Time (Δt = 1 ms)", xticks=ticks["time_ms"], yticks=[], ylim=(-0.6, 2.8))
axes.spines["left"].set_visible(False)
axes.legend(loc="upper right")
drawing.save(figure)
