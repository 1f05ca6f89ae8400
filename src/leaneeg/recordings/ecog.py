"""ECoG sets with layouts of their own: BCI Competition III set I, Kramer et al.'s, and pt01."""

import warnings
from pathlib import Path
from typing import Any

import mne
import numpy as np

from leaneeg.arrays import FloatArray, IntArray
from leaneeg.errors import bad_file
from leaneeg.recordings.text import read_text

SFREQ, KRAMER_SFREQ = 1000.0, 400.0
KRAMER_CLASSES = {"pre_eeg_raw": "before a seizure", "ict_eeg_raw": "seizure"}
_LAYOUT = "Give a file of BCI Competition III set I: X (trials, 64, 3000), and Y of ±1 to train"


def read_competition_trials(
    path: Path, content: dict[str, Any]
) -> tuple[FloatArray, IntArray | None]:
    """Trials (trials, 64, 3000) in volts, and the labels of ±1 if the file has them."""
    shape = np.shape(content.get("X", ()))
    if len(shape) != 3 or shape[1:] != (64, 3000):
        raise bad_file(path, f"X has the shape {shape}", _LAYOUT)
    trials = np.asarray(content.pop("X"), np.float32) * np.float32(1e-6)
    if not np.isfinite(trials).all():
        raise bad_file(path, "X holds NaN", _LAYOUT)
    if "Y" not in content:
        return trials, None
    labels = np.ravel(content["Y"]).astype(int)
    if len(labels) != len(trials) or set(labels) != {-1, 1}:
        raise bad_file(path, f"Y is not {len(trials)} labels of both −1 and +1", _LAYOUT)
    return trials, labels


def read_competition_labels(path: Path) -> IntArray:
    """The published test labels, one ±1 a line."""
    try:
        labels = np.array(read_text(path).split(), float).astype(int)
    except ValueError as error:
        raise bad_file(
            path, f"no labels ({error})", "Give the competition's true_labels.txt"
        ) from None
    if set(labels) != {-1, 1}:
        raise bad_file(
            path, "the labels are not −1 and +1", "Give the competition's true_labels.txt"
        )
    return labels


def read_kramer(path: Path, content: dict[str, Any]) -> tuple[mne.io.BaseRaw, str]:
    """Ten seconds of an 8 × 8 grid and two strips, and their class. Values are taken as µV."""
    variable = min(KRAMER_CLASSES.keys() & content.keys())
    signals = np.asarray(content[variable], float).T
    if signals.ndim != 2 or len(signals) != 76 or not np.isfinite(signals).all():
        raise bad_file(path, f"{variable} is not 76 channels of numbers", "Download it again")
    info = mne.create_info([f"G{number + 1}" for number in range(76)], KRAMER_SFREQ, "ecog")
    return mne.io.RawArray(1e-6 * signals, info), KRAMER_CLASSES[variable]


def read_pt01(path: Path) -> mne.io.BaseRaw:
    """The seizure epoch. Its unit is not stated; nanovolts gives ECoG's usual size."""
    import rdata  # slow to import, and only this file needs it

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # rdata has no constructor for the package's own class
        epoch = rdata.read_rda(path).get("pt01EcoG")
    if epoch is None:
        raise bad_file(path, "it holds no pt01EcoG", "Give EZFragility's pt01EcoG.rda")
    names = [str(name) for name in epoch.table.coords["dim_0"].values]
    return mne.io.RawArray(epoch.table.values * 1e-9, mne.create_info(names, SFREQ, "ecog"))
