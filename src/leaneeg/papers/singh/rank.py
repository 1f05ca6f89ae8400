"""How redundant a trial is: across its channels, and in time."""

import mne
import numpy as np
import pandas as pd

from leaneeg.arrays import FloatArray
from leaneeg.reporting.tables import stack


def singular_values(trials: mne.BaseEpochs) -> pd.DataFrame:
    """Each test trial's singular values over its largest, and the energy up to each."""
    spectra = {}
    for number, trial in enumerate(trials["split == 'test'"]):
        values = np.linalg.svd(trial, compute_uv=False)
        spectra[number] = pd.DataFrame({"rank": np.arange(len(values)) + 1}).assign(
            relative_size=values / values[0],
            energy_percent=100 * np.cumsum(values**2) / np.sum(values**2),
            oversampling=oversampling(trial),
        )
    return stack(spectra, "trial")


def oversampling(trial: FloatArray) -> float:
    """The Nyquist frequency over the RMS frequency of (channels, times), from its differences."""
    change = np.sqrt(np.square(np.diff(trial)).mean() / np.square(trial).mean())
    return float(np.pi / (2 * np.arcsin(min(change / 2, 1))))


def in_first_quarter(spectra: pd.DataFrame, trial: list[str]) -> pd.DataFrame:
    """The row of each ``trial`` that ends the first quarter of its singular values."""
    full_rank = spectra.groupby(trial)["rank"].transform("max")
    return spectra[spectra["rank"] == np.ceil(full_rank / 4)]
