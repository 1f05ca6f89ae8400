"""Every recovery method's error, at both ratios."""

import numpy as np

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

NAMES = {
    "completion": "Completion",
    "bsbl": "BSBL",
    "sparse": "Sparse",
    "linear": "Linear",
    "spline": "Spline",
    "gp": "Gaussian process",
    "gp_uncalibrated": "The same, uncalibrated",
}

drawing = Drawing(snakemake)
recordings = drawing.table().groupby(["dataset", "subject"], sort=False)
columns = min(2, len(recordings))
rows = -(-len(recordings) // columns)
figure, axes = style.new_figure(
    rows, columns, size=(4.4 + 2.2 * columns, 1 + 3 * rows), sharey=True, squeeze=False
)
for panel, (name, table) in zip(axes.flat, recordings, strict=False):
    for index, (ratio, bars) in enumerate(table.groupby("ratio")):
        bars = bars.set_index("method").loc[list(NAMES)]
        places = np.arange(len(bars)) + 0.38 * (index - 0.5)
        reach = np.abs([bars["value"] - bars["ci_low"], bars["ci_high"] - bars["value"]])
        panel.barh(
            places,
            bars["value"],
            0.36,
            xerr=reach,
            color=(style.BLUE, style.ORANGE)[index],
            label=f"{ratio}:1",
            error_kw={"linewidth": 0.9},
        )
    panel.set(
        title=", ".join(name),
        xlabel="NMSE (not squared)",
        yticks=range(len(NAMES)),
        yticklabels=NAMES.values(),
        ylim=(len(NAMES) - 0.4, -0.6),
    )
for spare in axes.flat[len(recordings) :]:
    spare.set_axis_off()
axes[0, 0].legend(loc="lower right")
drawing.save(figure)
