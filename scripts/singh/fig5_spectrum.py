"""Fig. 5: the converter's output spectrum."""

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
figure, axes = style.new_figure(1, 2, size=(8.4, 3.9), sharey=True)
for panel, (model, lines) in zip(axes, drawing.table().groupby("model", sort=False), strict=True):
    panel.vlines(lines["frequency_hz"], -160, lines["level_db"], linewidth=0.5, rasterized=True)
    figures = (
        "SNR {snr_db:.2f} dB\nSFDR {sfdr_db:.2f} dB\nSNDR {sndr_db:.2f} dB\nENOB {enob:.2f}".format(
            **lines.iloc[0]
        )
    )
    panel.text(0.04, 0.95, figures, transform=panel.transAxes, va="top")
    panel.set(title=model.replace("_", " ").capitalize(), xlabel="Frequency (Hz)", ylim=(-135, 5))
axes[1].axhline(
    -drawing.paper["table1"]["sfdr_db"],
    color=style.INK,
    linestyle="--",
    linewidth=0.8,
    label="Paper's largest spur",
)
axes[1].legend(loc=(0.02, 0.52))
axes[0].set_ylabel("Level (dB relative to the tone)")
drawing.save(figure)
