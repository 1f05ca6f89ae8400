"""ECoG sets with layouts of their own: BCI Competition III set I, Kramer et al.'s, and pt01."""

import warnings
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from leaneeg.arrays import IntArray
from leaneeg.errors import InputError, bad_file
from leaneeg.recordings.events import STATE, TRIAL, UNLABELLED
from leaneeg.recordings.formats.lazy import joined_parts
from leaneeg.recordings.formats.opened import Opened
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.text import read_text

SFREQ, KRAMER_SFREQ = 1000.0, 400.0
KRAMER_CLASSES = {"pre_eeg_raw": "before a seizure", "ict_eeg_raw": "seizure"}
_NO_UNIT = "its source states no unit"
_LAYOUT = "Give a file of BCI Competition III set I: X (trials, 64, 3000), and Y of ±1 to train"


def is_competition(request: Request) -> bool:
    """Its variable X has three axes."""
    return len(getattr(request.variables.get("X"), "shape", ())) == 3


def open_competition(request: Request) -> Opened:
    """The trials end to end, each annotated with its class. A test file has those beside it."""
    path, trials = request.path, request.matlab["X"]
    if trials.shape[1:] != (64, 3000):
        raise bad_file(path, f"X has the shape {trials.shape}", _LAYOUT)
    opened = _grid(list(trials), request.sfreq or SFREQ)
    try:
        classes = ["finger" if y < 0 else "tongue" for y in _classes(request, len(trials))]
    except InputError as error:
        opened.unlabelled, classes = error, [UNLABELLED] * len(trials)
    seconds = np.full(len(trials), trials.shape[2] / opened.raw.info["sfreq"])
    opened.raw.annotations.append(seconds.cumsum() - seconds, seconds, [TRIAL + c for c in classes])
    return opened


def _classes(request: Request, count: int) -> IntArray:
    if "Y" in request.matlab:
        labels = np.ravel(request.matlab["Y"]).astype(int)
        if len(labels) != count or set(labels) != {-1, 1}:
            raise bad_file(request.path, f"Y is not {count} labels of both −1 and +1", _LAYOUT)
        return labels
    published = request.path.with_name("true_labels.txt")
    if len(labels := read_competition_labels(published)) != count:
        cause = f"{len(labels)} labels for the {count} trials of {request.name}"
        raise bad_file(published, cause, "Give the labels of that file")
    return labels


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


def is_kramer(request: Request) -> bool:
    """Its one variable is named for its class."""
    return bool(KRAMER_CLASSES.keys() & request.variables.keys())


def open_kramer(request: Request) -> Opened:
    """Ten seconds of an 8 × 8 grid and two strips, and their class. Values are taken as µV."""
    variable = min(KRAMER_CLASSES.keys() & request.matlab.keys())
    signals = np.asarray(request.matlab[variable], float).T
    if signals.ndim != 2 or len(signals) != 76:
        raise bad_file(
            request.path, f"{variable} is not 76 channels of numbers", "Download it again"
        )
    opened = _grid([signals], request.sfreq or KRAMER_SFREQ)
    opened.scale_doubt = _NO_UNIT
    opened.raw.annotations.append(0, opened.raw.duration, STATE + KRAMER_CLASSES[variable])
    return opened


def open_pt01(request: Request) -> Opened:
    """The seizure epoch. Its unit is not stated; nanovolts gives ECoG's usual size."""
    import rdata  # slow to import, and only this file needs it

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # rdata has no constructor for the package's own class
        epoch = rdata.read_rda(request.path).get("pt01EcoG")
    if epoch is None:
        raise bad_file(request.path, "it holds no pt01EcoG", "Give EZFragility's pt01EcoG.rda")
    labels = [str(name) for name in epoch.table.coords["dim_0"].values]
    opened = _grid([epoch.table.values], request.sfreq or SFREQ, "nV", labels)
    opened.scale_doubt = _NO_UNIT
    return opened


def _grid(
    parts: list[np.ndarray], sfreq: float, unit: str = "uV", labels: Sequence[str] = ()
) -> Opened:
    count = len(parts[0])
    labels = labels or [f"G{number + 1}" for number in range(count)]
    return Opened(
        joined_parts(parts, sfreq, "ecog"), [unit] * count, [1.0] * count, labels, typed=True
    )
