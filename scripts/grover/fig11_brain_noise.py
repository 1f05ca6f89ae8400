"""Fig. 11: the localisation bound under noise from inside the brain."""

from leaneeg.reporting import style
from leaneeg.reporting.panels import bounds_by_depth
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
sources = drawing.table().groupby("noise_radius_cm")
figure, (axes,) = style.new_figure(1, len(sources), size=(8.2, 3.9), sharey=True, squeeze=False)
for panel, (radius, bounds) in zip(axes, sources, strict=True):
    bounds_by_depth(
        panel, bounds, lambda power: f"Brain noise {power:g}" if power else "Sensor noise only"
    )
    panel.set_title(f"Noise source at radius {radius:g} cm")
axes[0].set_ylabel("Least RMS error √D (cm)")
axes[0].legend()
drawing.save(figure)
