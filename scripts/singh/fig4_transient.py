"""Fig. 4: a few conversions, step by step."""

import numpy as np
from scipy.interpolate import CubicSpline

from leaneeg.reporting import style
from leaneeg.workflow.drawing import Drawing

drawing = Drawing(snakemake)
steps = drawing.table()
times, tick = steps["time_ms"], steps["time_ms"].diff().iloc[1]
figure, (top, bottom) = style.new_figure(2, size=(7.4, 4.6), sharex=True, height_ratios=(4, 1))
smooth = np.linspace(0, times.max(), 400)
top.plot(smooth, CubicSpline(times, steps["input_v"])(smooth), color=style.GREY, label="Input")
top.step(times, steps["held_v"], "--", where="post", color=style.VERMILION, label="Held sample")
top.stairs(
    steps["dac_v"],
    [*times, times.max() + tick],
    baseline=None,
    color=style.BLUE,
    linewidth=1.6,
    label="Capacitor array",
)
bottom.plot(times + tick / 2, steps["bit"], "s", markersize=3.5)
top.set(ylabel="Voltage (V)")
bottom.set(xlabel="Time (ms)", ylabel="Bit", yticks=[0, 1], ylim=(-0.4, 1.4))
figure.legend(loc="outside upper center", ncols=3)
drawing.save(figure)
