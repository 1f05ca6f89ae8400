"""The data of Figs. 4 to 7, and the Nyquist rates."""

from itertools import product

import numpy as np
import pandas as pd

from leaneeg.headmodel.bounds import brain_noise
from leaneeg.headmodel.shells import approximate_transfer, four_shell_head, printed_transfer
from leaneeg.headmodel.spectra import DEGREES, degree_energy, energy_below, nyquist_degree
from leaneeg.reporting.tables import THEORY, write_table
from leaneeg.workflow.job import begin

#: Fig. 7's brain noise is white at this radius, and this many times as strong as the cortex.
NOISE_RADIUS_SHARE, NOISE_POWER = 0.99, 0.05

begin(snakemake)
settings, grover, output = snakemake.params.head, snakemake.params.grover, snakemake.output
radii = {"A": settings["radii_cm"], "B": settings["other_radii_cm"]}
heads = {name: four_shell_head(settings, radii_cm=values) for name, values in radii.items()}

degrees = np.append(np.arange(1, 101), [200, 500, 1000, 2000])
exact = [
    pd.DataFrame(
        {
            "radii": name,
            "degree": degrees,
            "exact": head.transfer(degrees),
            "approximate": approximate_transfer(head, degrees),
            "as_printed": printed_transfer(head, degrees),
        }
    )
    for name, head in heads.items()
]
write_table(pd.concat(exact), output.approximation, dataset=THEORY)

degrees = DEGREES[:101]
spectra = [
    pd.DataFrame(
        {
            "radii": name,
            "degree": degrees,
            "transfer": head.transfer(degrees),
            "energy": degree_energy(head)[degrees],
        }
    )
    for name, head in heads.items()
]
write_table(pd.concat(spectra), output.transfer, dataset=THEORY)

orders, white = 2 * degrees + 1, grover["sensor_noise"]
noise = {
    "Signal": degree_energy(heads["A"])[degrees],
    f"(1) Sensor noise, {100 * white:g} a harmonic": 100 * white * orders,
    f"(2) Sensor noise, {white:g} a harmonic": white * orders,
    "(3) Brain noise": NOISE_POWER
    * orders
    * brain_noise(heads["A"], NOISE_RADIUS_SHARE * radii["A"][0])[degrees],
}
write_table(
    pd.DataFrame({"degree": degrees, **noise}).melt(
        "degree", var_name="spectrum", value_name="energy"
    ),
    output.noise,
    dataset=THEORY,
)

curves, rates, share = [], [], grover["energy_share"]
for name, ratio in product(radii, settings["skull_ratios"]):
    head = four_shell_head(settings, radii_cm=radii[name], skull_ratio=ratio)
    limit, columns = nyquist_degree(head, share), {"radii": name, "skull_ratio": ratio}
    curves.append(
        pd.DataFrame(
            {
                **columns,
                "degree": degrees,
                "share_below": energy_below(head)[degrees],
                "nyquist_degree": limit,
                "threshold": share,
            }
        )
    )
    energy = np.cumsum(orders * printed_transfer(head, degrees) ** 2)
    rates.append(
        {
            **columns,
            "degrees": limit,
            "sensors": limit**2,
            "degrees_as_printed": 1 + np.searchsorted(energy, share * energy[-1]),
        }
    )
write_table(pd.concat(curves), output.cumulative, dataset=THEORY)
write_table(pd.DataFrame(rates), output.nyquist, dataset=THEORY)
