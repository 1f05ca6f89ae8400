"""Channel labels as laboratories write them, turned into names and MNE channel types."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import mne

from leaneeg.errors import bad_file, nearest

STANDARD_MONTAGE = "colin27_1005"
#: The cap of the Wadsworth Center's spellers, in the order of its files.
CHANNELS_64 = """
    FC5 FC3 FC1 FCz FC2 FC4 FC6  C5 C3 C1 Cz C2 C4 C6  CP5 CP3 CP1 CPz CP2 CP4 CP6  Fp1 Fpz Fp2
    AF7 AF3 AFz AF4 AF8  F7 F5 F3 F1 Fz F2 F4 F6 F8  FT7 FT8  T7 T8 T9 T10  TP7 TP8
    P7 P5 P3 P1 Pz P2 P4 P6 P8  PO7 PO3 POz PO4 PO8  O1 Oz O2  Iz
""".split()
_OLD_NAMES = {"T3": "T7", "T4": "T8", "T5": "P7", "T6": "P8"}
_TYPE_PREFIX = re.compile(r"(EEG|EOG|ECG|EKG|EMG|POL)[ _:.-]+(?=\S)", re.IGNORECASE)
_REFERENCE_SUFFIX = re.compile(r"\s*-\s*(REF|LE|RE|AR|AVG?)\d?$", re.IGNORECASE)
_TYPE_PATTERNS = {
    "stim": r"^(status|trig(ger)?s?(\b|\d)|sti ?\d|stim\b|markers?(\b|\d|_)|events?\b)",
    "eog": r"eog|^([lr]oc|[lr][lu]c)\b|^(hl|hr|vb)$",
    "ecg": r"e[ck]g",
    "emg": r"emg|^chin|\bleg\b|^[lr]?leg|^[lr]at\d?$|^tib",
    "misc": r"^(gsr|eda\b|erg|resp|plet|ppg|temp|s[ap]o2|pulse|photic|dc ?\d|acc|gyro|"
    r"mag[xyz_]|airflow|flow|nasal|thor|chest|abd|snore|ibi|bursts|suppr|reref|battery|bip ?\d|"
    r"time|counter|interpolated|sample|index|package|seq|analog|digital|other|imp[ _e]|"
    r"(raw_)?[ce]q([_.]|$)|mot\.|pow\.|pm\.)|\baux|pressure|quality|^(eeg )?[am][12]-[am][12]$",
}
#: The words that say beyond doubt what a channel is. The patterns above only hint at it.
_PLAIN_WORD = re.compile(
    r"status|trig(ger)?s?|sti|stim\w*|markers?|events?|[lr]oc|[lr][lu]c|chin|[lr]?legs?|tib\w*|gsr|"
    r"eda|resp\w*|pleth?|ppg|temp(erature)?|s[ap]o|pulse|photic|acc(el\w*)?[xyz]?|gyro\w*|"
    r"mag[xyz]?|(air)?flow|nasal|thor(ax)?|chest|abd(o|omen)?|snore|battery|time\w*|counter|"
    r"interpolated|index|aux|pressure|quality|[ce]q|mot|pow|pm|imp(edance)?|dc|sample|package"
)
_BODY_SIGNAL = re.compile("e[ckom]g")
_CLOCK = re.compile(
    r"time|^(t|ts|secs?|seconds|ms|min(ute)?s?|clock|date|t_(m?s|min))$", re.IGNORECASE
)
#: General-purpose inputs. They are the EEG only where no other channel is.
_EXTERNAL = re.compile(r"exg|ex\d|pol x\d", re.IGNORECASE)
#: Nihon Kohden puts it before every name that is no scalp site's, whatever the channel records.
_POL = re.compile(r"^\s*pol[ _:.-]+", re.IGNORECASE)
#: A cap, grid or board numbers its contacts. So many under one name are taken for that.
_SERIES = 4


def channel_types(labels: Sequence[str], typed: bool = False) -> list[str]:
    """The MNE type of each channel, or "unknown" for one that stands among known EEG unexplained.

    EEG is what says so, has a 10-05 name, or is one of a numbered series. If no channel is known
    for EEG, or the file is ``typed`` and calls them so, the unknown ones are.
    """
    kinds = []
    for label, in_series in zip(labels, _in_series(labels), strict=True):
        plain = _POL.sub("", label).strip().lower()
        spellings = plain, re.sub(r"^eeg[ _:.-]+", "", plain)
        declared = (k for k, p in _TYPE_PATTERNS.items() if any(re.search(p, s) for s in spellings))
        is_eeg = typed or says_eeg(label) or is_electrode(label) or in_series
        is_external = _EXTERNAL.match(spellings[1]) or _EXTERNAL.match(label)
        usual = "external" if is_external else "eeg" if is_eeg else "unknown"
        kinds.append(next(declared, usual))
    if "eeg" in kinds:
        meaning = {"external": "misc"}
    else:
        meaning = {"external": "eeg"} | ({} if "external" in kinds else {"unknown": "eeg"})
    return [meaning.get(kind, kind) for kind in kinds]


def say_what_they_are(labels: Sequence[str]) -> list[bool]:
    """Whether each label has a plain word, such as ECG, for something other than the brain.

    Most words do not vouch for a numbered series: ACC1 to ACC8 may be depth contacts.
    """
    answers = []
    for label, in_series in zip(labels, _in_series(labels), strict=True):
        words = re.findall("[a-z]+", label.lower())
        is_plain = not in_series and any(map(_PLAIN_WORD.fullmatch, words))
        answers.append(is_plain or bool(_BODY_SIGNAL.search(label.lower())))
    return answers


def _in_series(labels: Sequence[str]) -> list[bool]:
    names = (tidy_label(_POL.sub("", label)).partition("-")[0] for label in labels)
    stems = [re.sub(r"\d+$", "#", name) for name in names]
    counts = Counter(stems)
    return [stem.endswith("#") and counts[stem] >= _SERIES for stem in stems]


def says_eeg(label: str) -> bool:
    """Whether it starts with "EEG"."""
    return label.strip().lower().startswith("eeg")


def is_electrode(label: str) -> bool:
    """Whether it starts with a name of the 10-05 system."""
    first_end = tidy_label(_POL.sub("", label)).partition("-")[0].casefold()
    return first_end in _standard_names() or first_end in ("cb1", "cb2")


def is_numbered(label: str) -> bool:
    """Whether it ends in a number, as a cap's, grid's or board's contacts do."""
    return label.strip()[-1:].isdigit()


def is_clock(label: str) -> bool:
    """Whether it says that it holds times."""
    return bool(_CLOCK.search(label.strip()))


def without_shared_reference(labels: Sequence[str], is_eeg: Sequence[bool]) -> list[str]:
    """'Fp1-CPz' is 'Fp1', if several EEG channels and all of them end so."""
    ends = [tidy_label(label).partition("-") for label in labels]
    references = [reference for (_, _, reference), eeg in zip(ends, is_eeg, strict=True) if eeg]
    if len(references) < 2 or len(set(references)) > 1 or not references[0][:1].isalpha():
        return list(labels)
    return [
        first.strip() if eeg else label
        for label, (first, _, _), eeg in zip(labels, ends, is_eeg, strict=True)
    ]


def tidy_label(label: str) -> str:
    """'EEG FP1-REF' and 'Fp1.' are 'Fp1'; 'T3' is 'T7'. A bipolar pair keeps both ends."""
    label = label.strip().rstrip(".")
    if (prefix := _TYPE_PREFIX.match(label)) and prefix[1].upper() == "EEG":
        label = label[prefix.end() :]
        label = f"EEG {label}" if label.isdigit() else label
    elif prefix and label[prefix.end() :].upper().startswith(prefix[1].upper()):
        label = label[prefix.end() :]  # 'ECG ECG1'
    if label[:4].upper() == "RAW_" and label[4:].casefold() in _standard_names():
        label = label[4:]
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
        if name is None and not any("-" in each for each in names):  # a shared reference was cut
            name = known.get(tidy_label(label).partition("-")[0].casefold())
        if name is None:
            raise bad_file(path, f"no channel {label}", nearest(label, names))
        found.append(name)
    return found


@cache
def _standard_names() -> dict[str, str]:
    montage = mne.channels.make_standard_montage(STANDARD_MONTAGE)
    return {name.casefold(): name for name in montage.ch_names}
