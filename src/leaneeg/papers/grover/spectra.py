"""Section III-A: the transfer function and the spatial Nyquist rate, for Figs. 4 to 7."""

from typing import Any

import numpy as np
import pandas as pd

from leaneeg.headmodel import HeadModel
from leaneeg.headmodel.bounds import brain_noise
from leaneeg.headmodel.shells import (
    approximate_transfer,
    four_shell_head,
    head_with,
    printed_transfer,
)
from leaneeg.headmodel.spectra import degree_energy, energy_below, nyquist_degree
from leaneeg.reporting.tables import stack

#: The radii of the paper's text, and of its Fig. 4.
RADII = ("A", "B")
DEGREES = np.arange(101)
ORDERS = 2 * DEGREES + 1
#: Fig. 7's brain noise is white at this radius, and this many times as strong as the cortex.
NOISE_RADIUS_SHARE, NOISE_POWER = 0.99, 0.05
#: Its sensor noise has this energy in every degree: the authors' two levels, and a quiet one.
FLAT_NOISES, QUIET_NOISE = (0.1, 0.01), 0.001
#: The authors' plot of Fig. 6 has this skull too.
PLOTTED_SKULL_RATIO = 60


def fig4_approximation(head: dict[str, Any]) -> pd.DataFrame:
    """Fig. 4: Theorem 1 as proved and as printed, and Corollary 1."""
    degrees, curves = np.append(DEGREES[1:], [200, 500, 1000, 2000]), {}
    for radii in RADII:
        model = head_with(head, radii, head["skull_ratio"])
        curves[radii] = pd.DataFrame({"degree": degrees}).assign(
            exact=model.transfer(degrees),
            approximate=approximate_transfer(model, degrees),
            as_printed=printed_transfer(model, degrees),
        )
    return stack(curves, "radii")


def fig5_transfer(head: dict[str, Any]) -> pd.DataFrame:
    """Fig. 5: the transfer function, and the energy of each degree."""
    models = {radii: head_with(head, radii, head["skull_ratio"]) for radii in RADII}
    curves = {
        radii: pd.DataFrame({"degree": DEGREES}).assign(
            transfer=model.transfer(DEGREES), energy=degree_energy(model)[DEGREES]
        )
        for radii, model in models.items()
    }
    return stack(curves, "radii")


def fig6_cumulative_energy(head: dict[str, Any], energy_share: float) -> pd.DataFrame:
    """Fig. 6: the share of the energy below each degree (equation 6)."""
    head = head | {"skull_ratios": sorted({*head["skull_ratios"], PLOTTED_SKULL_RATIO})}
    curves = {
        key: pd.DataFrame({"degree": DEGREES}).assign(
            share_below=energy_below(model)[DEGREES],
            nyquist_degree=nyquist_degree(model, energy_share),
            threshold=energy_share,
        )
        for key, model in _all_heads(head).items()
    }
    return stack(curves, "radii", "skull_ratio")


def fig7_noise(head: dict[str, Any]) -> pd.DataFrame:
    """Fig. 7: the energy of each degree, for the signal and for three kinds of noise."""
    model = four_shell_head(head)
    brain = NOISE_POWER * brain_noise(model, NOISE_RADIUS_SHARE * model.radii[0])[DEGREES]
    spectra = {
        "Signal": degree_energy(model)[DEGREES],
        **{f"({n}) Sensor noise of {level:g}": level for n, level in enumerate(FLAT_NOISES, 1)},
        f"(3) Brain noise, over sensor noise of {QUIET_NOISE:g}": brain * ORDERS + QUIET_NOISE,
    }
    table = pd.DataFrame({"degree": DEGREES, **spectra})
    return table.melt("degree", var_name="spectrum", value_name="energy")


def extra_nyquist(head: dict[str, Any], energy_share: float) -> pd.DataFrame:
    """The Nyquist degree and sensor count of each head, and what the misprint would give."""
    rows = []
    for (radii, skull_ratio), model in _all_heads(head).items():
        degree = nyquist_degree(model, energy_share)
        misprinted = np.cumsum(ORDERS * printed_transfer(model, DEGREES) ** 2)
        rows.append(
            {
                "radii": radii,
                "skull_ratio": skull_ratio,
                "degrees": degree,
                "sensors": degree**2,
                "degrees_as_printed": 1 + misprinted.searchsorted(energy_share * misprinted[-1]),
            }
        )
    return pd.DataFrame(rows)


def _all_heads(head: dict[str, Any]) -> dict[tuple[str, float], HeadModel]:
    return {
        (radii, ratio): head_with(head, radii, ratio)
        for radii in RADII
        for ratio in head["skull_ratios"]
    }
