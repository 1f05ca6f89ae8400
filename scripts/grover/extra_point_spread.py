"""Fig. 8 by penalty, and with sensor noise."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import widths_by_depth
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
figure, axes = style.new_figure(1, 3, size=(9.6, 3.9))
for panel, condition in zip(axes, ("paper", "weak", "noisy"), strict=True):
    rows = table[table["condition"] == condition]
    widths_by_depth(panel, rows)
    noise = f"SNR {rows['snr_db'].iloc[0]:g} dB" if condition == "noisy" else "no noise"
    panel.set(title=f"Penalty {rows['penalty'].iloc[0]:g}, {noise}", xlabel="Depth (cm)")
    panel.set_ylim(0, None)
axes[1].sharey(axes[0])
quiet = table.loc[table["condition"] != "noisy", "ci_high"].max()
axes[0].set(ylabel="Point-spread width (cm)", ylim=(0, 1.05 * quiet))
figure.legend(*axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=5)
drawing.save(figure, "The right panel has its own scale.")
