"""Fig. 6: cumulative energy, and the spatial Nyquist rate."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table().query("degree <= 24")
threshold, printed = 100 * table["threshold"].iloc[0], drawing.paper["nyquist_degrees"]
figure, axes = style.new_figure(1, 2, size=(8.2, 4.0), sharey=True)
for panel, (radii, curves) in zip(axes, table.groupby("radii"), strict=True):
    panel.axhline(threshold, color=style.GREY, linewidth=0.8)
    for index, (ratio, curve) in enumerate(curves.groupby("skull_ratio")):
        limit = curve["nyquist_degree"].iloc[0]
        panel.plot(
            curve["degree"],
            100 * curve["share_below"],
            marker=style.MARKERS[index % 7],
            markersize=3,
            label=f"Skull 1/{ratio:g}: l₀ = {limit} ({limit**2} sensors)",
        )
    style.mark_paper(
        panel,
        [*printed.values()],
        [99] * len(printed),
        "Paper: " + ", ".join(f"{degree} at 1/{ratio}" for ratio, degree in printed.items()),
    )
    panel.set(title=f"Radii {radii}", xlabel="l₀", ylim=(80, 100.6), xticks=range(0, 25, 4))
    panel.legend(loc="lower right", fontsize=8)
axes[0].set_ylabel("Energy in degrees below l₀ (%)")
drawing.save(figure)
