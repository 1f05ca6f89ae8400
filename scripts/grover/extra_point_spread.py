"""Fig. 8 by penalty, and with sensor noise."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import widths_by_depth
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
table = drawing.table()
figure, axes = style.new_figure(1, 3, size=(9.6, 3.9), sharey=True)
for panel, condition in zip(axes, ("paper", "weak", "noisy"), strict=True):
    rows = table[table["condition"] == condition]
    widths_by_depth(panel, rows)
    noise = f"SNR {rows['snr_db'].iloc[0]:g} dB" if condition == "noisy" else "no noise"
    panel.set(title=f"Penalty {rows['penalty'].iloc[0]:g}, {noise}", xlabel="Depth (cm)")
axes[0].set(ylabel="Point-spread width (cm)", ylim=(0, None))
axes[0].legend(loc="lower right")
drawing.save(figure)
