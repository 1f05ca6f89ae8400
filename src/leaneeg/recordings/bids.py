"""The tables that BIDS keeps beside a recording."""

from pathlib import Path

from leaneeg.errors import bad_file
from leaneeg.recordings.companions import sidecars
from leaneeg.recordings.text import find_table, read_text

_TYPES = {"eeg": "eeg", "ecog": "ecog", "seeg": "seeg", "trig": "stim", "ecg": "ecg", "emg": "emg"}
_TYPES |= dict.fromkeys(("eog", "heog", "veog"), "eog")


def listed_channels(path: Path) -> tuple[dict[str, str], list[str]]:
    """The MNE type that channels.tsv gives each label, and the labels that it calls bad.

    Its units are not used: data sets get them wrong more often than headers do.
    """
    for file in sidecars(path, "channels")[:1]:
        if not (table := find_table(read_text(file, legacy=True), {"name", "type"})):
            raise bad_file(file, "it has no columns name and type", "Mend it, or move it away")
        rows = [dict(zip(table.header, cells, strict=False)) for _, cells in table.rows]
        types = {
            row["name"]: _TYPES.get(kind, "misc")
            for row in rows
            if (kind := row.get("type", "n/a").lower()) not in ("n/a", "")
        }
        return types, [row["name"] for row in rows if row.get("status", "").lower() == "bad"]
    return {}, []
