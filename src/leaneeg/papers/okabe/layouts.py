"""Table 1, as the paper prints it."""

import pandas as pd

from leaneeg.reporting.layout import Layout, fixed

SCHEMES = {
    "Nyquist sampling": "Nyquist sampling",
    "Uniform intervals": "Conventional (Uniform Distribution)",
    "Normal intervals": "Proposal (Normal Distribution)",
}


def table1_figure_of_merit(table: pd.DataFrame) -> Layout:
    """The three figures of merit."""
    merits = table.set_index("scheme")
    rows = [
        [name, *(fixed(merits[column][scheme], 1) for column in ("by_equation_5", "paper"))]
        for scheme, name in SCHEMES.items()
    ]
    scaled = fixed(merits["scaled_by_samples"]["Normal intervals"], 1)
    notes = [
        "The paper quotes its first two rows from measurements of a circuit that we do not have.",
        "Ours follows its equation 5, where fewer conversions lower the power and the rate alike.",
        f"By the convention of the table's own first two rows, the third is {scaled}.",
    ]
    return Layout(["Sampling", "FoM [fJ/conv], ours", "FoM [fJ/conv], paper"], rows, notes)
