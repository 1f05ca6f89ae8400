"""Fig. 3: single-trial accuracy by bit depth, with two measures that imbalance cannot flatter."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
figure, axes = style.new_figure(1, 3, size=(8.2, 3.6), sharey=True)
titles = {"accuracy": "Accuracy", "balanced_accuracy": "Balanced accuracy", "recording_auc": "AUC"}
for panel, (measure, title) in zip(axes, titles.items(), strict=True):
    rows = table[table["measure"] == measure]
    panel.errorbar(rows["bits"], rows["mean"], rows["sem"].fillna(0), marker="o", capsize=2)
    style.log_axis(panel, "x", rows["bits"].tolist())
    panel.set(title=title, xlabel="Bits")
axes[0].axhline(
    100 * 5 / 6, color=style.GREY, linestyle="--", linewidth=1, label="Always saying no"
)
axes[0].set_ylabel("Percent")
axes[0].legend(loc="lower right")
drawing.save(figure)
