"""Channel labels as laboratories write them, turned into names and MNE channel types."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import mne

from leaneeg.errors import bad_file, nearest

STANDARD_MONTAGE = "colin27_1005"
_OLD_NAMES = {"T3": "T7", "T4": "T8", "T5": "P7", "T6": "P8"}
_TYPE_PREFIX = re.compile(r"(EEG|EOG|ECG|EKG|EMG|POL)[ _:]+(?=\S)", re.IGNORECASE)
_REFERENCE_SUFFIX = re.compile(r"\s*-\s*(REF|LE|RE|AR|AVG?)\d?$", re.IGNORECASE)
_TYPE_PATTERNS = {
    "stim": r"^(status|trig(ger)?s?\b|sti ?\d|stim\b|markers?\b|events?\b)",
    "eog": r"eog|^(loc|roc)\b|^(hl|hr|vb)$",
    "ecg": r"e[ck]g",
    "emg": r"emg|^chin",
    "misc": r"^(pol |exg|ex\d|gsr|erg|resp|plet|temp|s[ap]o2|pulse|photic|aux|dc ?\d|acc|gyro|"
    r"airflow|flow|thor|abd|snore|ibi|bursts|suppr|reref|battery)|^(eeg )?[am][12]-[am][12]$",
}


def channel_type(label: str) -> str:
    """The MNE type that a label declares or implies. Anything else is EEG."""
    label = label.strip().lower()
    for kind, pattern in _TYPE_PATTERNS.items():
        if re.search(pattern, label) or re.search(pattern, label.removeprefix("eeg ")):
            return kind
    return "eeg"


def tidy_label(label: str) -> str:
    """'EEG FP1-REF' and 'Fp1.' are 'Fp1'; 'T3' is 'T7'. A bipolar pair keeps both ends."""
    label = label.strip().rstrip(".")
    if (prefix := _TYPE_PREFIX.match(label)) and prefix[1].upper() == "EEG":
        label = label[prefix.end() :]
        label = f"EEG {label}" if label.isdigit() else label
    elif prefix and label[prefix.end() :].upper().startswith(prefix[1].upper()):
        label = label[prefix.end() :]  # 'ECG ECG1'
    label = _REFERENCE_SUFFIX.sub("", label) or label
    ends = [_OLD_NAMES.get(end.upper(), end) for end in label.split("-")]
    return "-".join(_standard_names().get(end.casefold(), end) for end in ends)


def tidy_labels(labels: Sequence[str]) -> list[str]:
    """Tidy and distinct names. Labels that come out the same are numbered, as MNE does."""
    names = [tidy_label(label) or "unnamed" for label in labels]
    for index, label in enumerate(labels):
        old = next((old for old in _OLD_NAMES if re.search(rf"\b{old}\b", label.upper())), None)
        if old and names.count(names[index]) > 1 and _OLD_NAMES[old] in map(str.upper, labels):
            names[index] = old  # a file with both T3 and T7 keeps them apart
    counts, seen = Counter(names), Counter[str]()
    for index, name in enumerate(names):
        if counts[name] > 1:
            while (numbered := f"{name}-{seen[name]}") in names:
                seen[name] += 1
            names[index] = numbered
    return names


def is_numbered_cap(names: Sequence[str]) -> bool:
    """Whether names count holes in a cap (A1, A2, …), so that C3 is not the 10-20 system's C3."""
    return sum(bool(re.fullmatch(r"(A([3-9]|\d\d)|[BDE]\d+)", name)) for name in names) >= 4


def find_channels(wanted: Sequence[str], names: Sequence[str], path: Path | str) -> list[str]:
    """The recording's names for channels that a user asks for, however they spell them."""
    known = {name.casefold(): name for name in names}
    found = []
    for label in wanted:
        name = known.get(label.casefold()) or known.get(tidy_label(label).casefold())
        if name is None:
            raise bad_file(path, f"no channel {label}", nearest(label, names))
        found.append(name)
    return found


@cache
def _standard_names() -> dict[str, str]:
    montage = mne.channels.make_standard_montage(STANDARD_MONTAGE)
    return {name.casefold(): name for name in montage.ch_names}
