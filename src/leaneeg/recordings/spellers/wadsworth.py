"""The Wadsworth Center's competition sets: BCI Competition II set IIb, and III set II.

Both have 64 channels at 240 Hz, in uncalibrated units, with codes 1 to 6 for columns.
"""

import re
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from leaneeg.errors import bad_file
from leaneeg.recordings.formats.matlab import read_matlab
from leaneeg.recordings.formats.opened import Opened
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.labels import CHANNELS_64
from leaneeg.recordings.spellers.flashes import MATRIX
from leaneeg.recordings.spellers.runs import Run, opened_runs
from leaneeg.recordings.text import read_text

SFREQ = 240.0
FLASHES_PER_CHARACTER = 180
#: The words of set IIb's test session, which the organisers published apart from its files.
_IIB_TEST_WORDS = {
    f"aas012r{run:02}": word
    for run, word in enumerate(["FOOD", "MOOT", "HAM", "PIE", "CAKE", "TUNA", "ZYGOT", "4567"], 1)
}


def open_iib(request: Request) -> Opened:
    """One run of set IIb."""
    path, content = request.path, request.matlab
    targets = content.get(
        "StimulusType",
        lambda: _IIB_TEST_WORDS.get(path.stem.lower()) or read_spelled(path.with_suffix(".txt")),
    )
    return _opened(
        request, [[Run(np.transpose(content["signal"]), content["StimulusCode"], targets)]]
    )


def open_iii(request: Request) -> Opened:
    """One file of set II."""
    return _opened(request, [_characters(request.path, request.matlab, request.name)])


def open_archive(request: Request) -> Opened:
    """The training and the test file of subject A or B, from the competition's zip archive."""
    path, subject = request.path, request.subject[-1:].upper()
    if subject not in ("A", "B"):
        remedy = (
            "Unpack it. Or, for BCI Competition III, name a subject in a sheet that ends in A or B"
        )
        raise bad_file(path, "an archive is no single recording", remedy)
    members = (f"Subject_{subject}_{part}.mat" for part in ("Train", "Test"))
    return _opened(request, [_characters(path, read_matlab(path, name), name) for name in members])


def _opened(request: Request, sessions: list[list[Run]]) -> Opened:
    sfreq = request.sfreq or SFREQ
    opened = opened_runs(request.path, sessions, CHANNELS_64, sfreq, rows_first=False)
    opened.scale_doubt = "it holds uncalibrated counts"
    return opened


def _characters(path: Path, content: dict[str, Any], name: str) -> list[Run]:
    """Each character was stored apart, so each is a run."""
    signals, codes = np.asarray(content.get("Signal")), np.asarray(content.get("StimulusCode"))
    remedy = "Give a file of BCI Competition III set II"
    if signals.ndim != 3 or signals.shape != (*codes.shape, 64):
        raise bad_file(path, f"Signal is {signals.shape} and StimulusCode {codes.shape}", remedy)
    counts = ((codes != 0) & (np.diff(codes.astype(int), prepend=0) != 0)).sum(axis=1)
    if (counts != FLASHES_PER_CHARACTER).any():
        raise bad_file(path, f"a character has not {FLASHES_PER_CHARACTER} flashes", remedy)

    def letter(number: int) -> str:
        subject = re.fullmatch(r"subject_([ab])_test\.mat", name.lower())
        labels = path.with_name(f"true_labels_{subject[1]}.txt" if subject else f"{path.stem}.txt")
        if len(text := read_spelled(labels)) != len(codes):
            cause = f"{len(text)} letters for the {len(codes)} characters of {name}"
            raise bad_file(labels, cause, "Give the text of that file")
        return text[number]

    flags = np.reshape(content["StimulusType"], codes.shape) if "StimulusType" in content else None
    return [
        Run(signals[n].T, codes[n], partial(letter, n) if flags is None else flags[n])
        for n in range(len(codes))
    ]


def read_spelled(path: Path) -> str:
    """The text that a test run spelled, from a file beside it."""
    text = "".join(read_text(path).split()).upper() if path.is_file() else ""
    if not text or not set(text) <= set("".join(MATRIX)):
        cause = "a test run needs the text that it spelled, and this file does not give it"
        raise bad_file(path, cause, "Write the text there, in A-Z, 1-9 and _")
    return text
