"""Fig. 7: one frame's schedule at the proposed σ."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

SHOWN = 60

drawing = Drawing(snakemake)
series = drawing.table()
series["interval"] = series["time_ms"].diff()
figure, (left, right) = style.new_figure(1, 2, size=(8.2, 3.5), sharey=True, width_ratios=(3, 1))
for index, (channel, rows) in enumerate(series.head(SHOWN).groupby("channel")):
    left.plot(
        rows["time_ms"],
        rows["interval"],
        style.MARKERS[index],
        markersize=5.5,
        label=f"Channel {channel}",
    )
counts = series["interval"].value_counts()
right.bar_label(right.barh(counts.index, counts, 0.5, color=style.GREY), padding=2)
left.set(
    title=f"σ = {series['sigma'].iloc[0]:g}, M = {(series['channel'] == 1).sum()}",
    xlabel="Time (ms)",
    ylabel="Interval before the conversion (ms)",
    yticks=sorted(counts.index),
)
right.set(xlabel="Count in the frame", xlim=(0, 1.25 * counts.max()))
figure.legend(loc="outside upper center", ncols=6)
drawing.save(figure)
