"""The one rule that finds a recording's trials and their classes, for the papers and for assess."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import listed, warn_about
from leaneeg.recordings.events import TRIAL, is_cue, trigger_events

#: With no marked cues, the classes are the kinds of event that recur so often, if there are two
#: to so many, and if they lie so far apart that a rhythm can change between them.
FEWEST_TRIALS, MOST_CLASSES, LEAST_INTERVAL_S = 4, 8, 1.0
#: A trial is cut short if it lasts less than this share of what three quarters of them do.
SHORT_SHARE = 0.9
_NO_EVENT = re.compile(r"bad|edge|boundary|new segment|start/", re.IGNORECASE)


@dataclass(frozen=True)
class Cues:
    """The class of each annotation that is a cue, by its place. ``doubt`` says why there are none.

    Cues that ``span_trials`` last as long as their trials. ``inferred`` ones merely recur.
    """

    classes: dict[int, str]
    span_trials: bool = False
    inferred: bool = False
    doubt: str = ""

    def warn_if_inferred(self, path: Path) -> None:
        """Name the kinds of event that are taken for classes."""
        if self.inferred:
            kinds = listed(dict.fromkeys(self.classes.values()))
            warn_about(path, f"no cue is marked class/NAME, so {kinds} are taken as the classes")


def find_cues(raw: mne.io.BaseRaw) -> Cues:
    """``trial/NAME``; else ``class/NAME``, T1 and T2; else the events that recur.

    If no annotation recurs, the steps of a marker channel are added to the annotations.
    """
    texts = _texts(raw)
    if trials := {i: _class_of(text) for i, text in texts.items() if text.startswith(TRIAL)}:
        return Cues(trials, span_trials=True)
    if marked := {i: _class_of(text) for i, text in texts.items() if is_cue(text)}:
        return Cues(marked)
    if "stim" in raw and not _recurring(texts):
        samples, codes = trigger_events(raw.get_data("stim")[0])
        raw.annotations.append(raw.first_time + samples / raw.info["sfreq"], 0 * samples, codes)
        texts = _texts(raw)
    kinds = _recurring(texts)
    classes = {index: text for index, text in texts.items() if text in kinds}
    if len(kinds) < 2:
        return Cues({})
    if len(kinds) > MOST_CLASSES:
        return Cues({}, doubt=f"{len(kinds)} kinds of event recur, too many to be its classes")
    if (interval := np.median(np.diff(raw.annotations.onset[list(classes)]))) < LEAST_INTERVAL_S:
        doubt = f"its cues are {interval:.2g} s apart, which is too short to decode a rhythm in"
        return Cues({}, doubt=doubt)
    return Cues(classes, inferred=True)


def trial_length(durations: FloatArray, path: Path) -> float:
    """The seconds that are taken of each whole trial. The few that are shorter are left out."""
    usual = np.percentile(durations, 25, method="higher")
    length = float(durations[durations >= SHORT_SHARE * usual].min())
    if short := np.count_nonzero(durations < length):
        warn_about(path, f"left out {short} trials that are shorter than the others' {length:g} s")
    return length


def _texts(raw: mne.io.BaseRaw) -> dict[int, str]:
    return dict(enumerate(raw.annotations.description.tolist()))


def _class_of(text: str) -> str:
    return text.partition("/")[2] or text


def _recurring(texts: dict[int, str]) -> list[str]:
    counts = Counter(text for text in texts.values() if not _NO_EVENT.match(text))
    return [text for text, count in counts.items() if count >= FEWEST_TRIALS]
