"""How nearly a trial is of low rank."""

import mne
import numpy as np
import pandas as pd

from leaneeg.reporting.tables import stack


def singular_values(trials: mne.BaseEpochs) -> pd.DataFrame:
    """Each test trial's singular values over its largest, and the energy up to each."""
    spectra = {}
    for number, trial in enumerate(trials["split == 'test'"]):
        values = np.linalg.svd(trial, compute_uv=False)
        spectra[number] = pd.DataFrame({"rank": np.arange(len(values)) + 1}).assign(
            relative_size=values / values[0],
            energy_percent=100 * np.cumsum(values**2) / np.sum(values**2),
        )
    return stack(spectra, "trial")
