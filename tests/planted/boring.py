"""Each person's statistics of electrode pairs, with their bootstrap draws."""

import numpy as np
import pandas as pd

from leaneeg.papers.boring.experiment import DEFAULT_READINGS
from planted.study import Planted, people

DRAWS, BLOCKS = 20, 20
#: Within a person, and from one reading to another, as shares of the SD between people.
WITHIN = BETWEEN_READINGS = 0.25


def of(statistic, spread):
    def tables(rng, value, other):
        everyone = people("boring")
        personal = spread * rng.standard_normal(len(everyone))
        readings = [({}, value), ({"nearest": "count"}, value), ({"rejection": "kept"}, other)]
        parts = []
        for reading, mean in readings:
            noise = spread * rng.standard_normal((2, len(everyone), 1 + DRAWS))
            draws = mean + personal[:, None] + BETWEEN_READINGS * noise[0, :, :1]
            draws = draws + WITHIN * noise[1] * (np.arange(1 + DRAWS) > 0)
            rows = everyone.merge(pd.DataFrame({"draw": range(1 + DRAWS)}), how="cross")
            values = dict.fromkeys([statistic, "p10_in_log_bins"], draws.ravel())
            parts.append(rows.assign(**values, **DEFAULT_READINGS | reading))
        table = pd.concat(parts).assign(seconds=180, blocks=BLOCKS)
        is_coarse = table["dataset"] == "eegmmidb"
        return {"draws": table.assign(nearest_angle=np.where(is_coarse, 0.35, 0.23))}

    return tables


def planted(name, true, edge, miss, spread):
    return Planted(f"boring.{name}", of(name, spread), true, edge, miss, f"{spread:g}")


CLAIMS = [
    planted("nearest_correlation", 0.918, 0.868, 0.8, spread=0.04),
    planted("spread_shrinks", 0.5, 1, 1.3, spread=0.15),
    planted("nearest_bit_saving", 1.3, 1, 0.6, spread=0.27),
    planted("regression_r2", 0.697, 0.597, 0.45, spread=0.085),
    planted("projected_bit_saving", 3, 2.5, 2, spread=0.4),
    planted("projected_bit_saving_p10", 2.4, 2, 1.4, spread=0.43),
    planted("mmse_gain", 0, 0.1, 0.2, spread=0.04),
]
