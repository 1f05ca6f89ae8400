"""The Wadsworth Center's competition sets: BCI Competition II set IIb, and III set II.

Both have 64 channels at 240 Hz, in uncalibrated units, with codes 1 to 6 for columns.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mne
import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.formats.matlab import read_matlab
from leaneeg.recordings.spellers.flashes import MATRIX, annotated_run
from leaneeg.recordings.text import read_text

SFREQ = 240.0
CHANNELS_64 = """
    FC5 FC3 FC1 FCz FC2 FC4 FC6  C5 C3 C1 Cz C2 C4 C6  CP5 CP3 CP1 CPz CP2 CP4 CP6  Fp1 Fpz Fp2
    AF7 AF3 AFz AF4 AF8  F7 F5 F3 F1 Fz F2 F4 F6 F8  FT7 FT8  T7 T8 T9 T10  TP7 TP8
    P7 P5 P3 P1 Pz P2 P4 P6 P8  PO7 PO3 POz PO4 PO8  O1 Oz O2  Iz
""".split()
FLASHES_PER_CHARACTER = 180
#: The words of set IIb's test session, which the organisers published apart from its files.
_IIB_TEST_WORDS = {
    f"aas012r{run:02}": word
    for run, word in enumerate(["FOOD", "MOOT", "HAM", "PIE", "CAKE", "TUNA", "ZYGOT", "4567"], 1)
}


def read_iib(path: Path, content: dict[str, Any]) -> mne.io.BaseRaw:
    """One run of set IIb."""
    targets = content.get("StimulusType")
    if targets is None:
        targets = _IIB_TEST_WORDS.get(path.stem.lower()) or read_spelled(path.with_suffix(".txt"))
    signals, codes = np.asarray(content["signal"], float).T, content["StimulusCode"]
    return annotated_run(path, signals, CHANNELS_64, SFREQ, codes, targets, rows_first=False)


def read_iii(path: Path, content: dict[str, Any], name: str) -> Iterator[mne.io.BaseRaw]:
    """One file of set II. Each character was stored apart, so each is a run.

    They come one at a time, so that the caller can drop most channels before the next is made.
    """
    signals, codes = check_iii(path, content)
    if "StimulusType" in content:
        targets = list(np.reshape(content["StimulusType"], codes.shape))
    else:
        subject = re.fullmatch(r"subject_([ab])_test\.mat", name.lower())
        labels = f"true_labels_{subject[1]}.txt" if subject else f"{path.stem}.txt"
        targets = list(read_spelled(path.with_name(labels)))
        if len(targets) != len(codes):
            cause = f"{len(targets)} letters for the {len(codes)} characters of {name}"
            raise bad_file(path.with_name(labels), cause, "Give the text of that file")
    for signal, code, target in zip(signals, codes, targets, strict=True):
        yield annotated_run(path, signal.T, CHANNELS_64, SFREQ, code, target, rows_first=False)


def check_iii(path: Path, content: dict[str, Any]) -> tuple[np.ndarray, np.ndarray]:
    """The signals (characters, times, 64) and codes (characters, times), if in that layout."""
    signals, codes = np.asarray(content.get("Signal")), np.asarray(content.get("StimulusCode"))
    remedy = "Give a file of BCI Competition III set II"
    if signals.ndim != 3 or signals.shape != (*codes.shape, 64):
        raise bad_file(path, f"Signal is {signals.shape} and StimulusCode {codes.shape}", remedy)
    counts = ((codes != 0) & (np.diff(codes.astype(int), prepend=0) != 0)).sum(axis=1)
    if (counts != FLASHES_PER_CHARACTER).any():
        raise bad_file(path, f"a character has not {FLASHES_PER_CHARACTER} flashes", remedy)
    return signals, codes


def read_iii_archive(path: Path, subject: str) -> Iterator[Iterator[mne.io.BaseRaw]]:
    """The training and the test runs of subject A or B, from the competition's zip archive."""
    if subject[-1].upper() not in "AB":
        raise bad_file(path, f"it has no subject {subject}", "End the subject's name in A or B")
    members = (f"Subject_{subject[-1].upper()}_{part}.mat" for part in ("Train", "Test"))
    return (read_iii(path, read_matlab(path, member), member) for member in members)


def read_spelled(path: Path) -> str:
    """The text that a test run spelled, from a file beside it."""
    text = "".join(read_text(path).split()).upper() if path.is_file() else ""
    if not text or not set(text) <= set("".join(MATRIX)):
        cause = "a test run needs the text that it spelled, and this file does not give it"
        raise bad_file(path, cause, "Write the text there, in A-Z, 1-9 and _")
    return text
