"""The tables that BIDS keeps beside a recording."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from leaneeg.errors import bad_file, warn_about
from leaneeg.recordings.companions import sidecars
from leaneeg.recordings.text import find_table, read_text

_TYPES = {"eeg": "eeg", "ecog": "ecog", "seeg": "seeg", "trig": "stim", "ecg": "ecg", "emg": "emg"}
_TYPES |= dict.fromkeys(("eog", "heog", "veog"), "eog")
#: Onsets are in a longer unit than seconds if so many lie in this first share of the recording.
_CROWD, _CROWDED_SHARE = 10, 1 / 30
#: The columns onset and sample may differ by this much, from rounding and from counting from 1.
_SLACK_S, _SLACK_SAMPLES = 0.005, 2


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


def listed_events(path: Path, sfreq: float, duration_s: float) -> pd.DataFrame | None:
    """The ``onset``, ``duration``, ``text`` and ``value`` of each event of events.tsv.

    The text is its trial_type, or else its value. There is no table if none applies or can be used.
    """
    if not (files := sidecars(path, "events")):
        return None
    file, table = files[0], find_table(read_text(files[0], legacy=True), {"onset"})
    if not table:
        warn_about(file, "it has no column onset, so it is not used")
        return None
    header = [re.sub("[ -]", "_", name).replace("trialtype", "trial_type") for name in table.header]
    if not {"trial_type", "value"} & set(header):
        warn_about(file, "it has no column trial_type or value to name events, so it is not used")
        return None
    rows = pd.DataFrame([dict(zip(header, cells, strict=False)) for _, cells in table.rows])
    cells = rows.reindex(columns=["onset", "duration", "sample", "trial_type", "value"])
    cells = cells.astype("str").replace(["n/a", "N/A", ""], np.nan)
    events = cells[["onset", "duration", "sample"]].apply(_numbers)
    events = events.astype(float).replace([-np.inf, np.inf], np.nan)
    events["duration"] = events["duration"].fillna(0).clip(lower=0)
    events["text"] = cells["trial_type"].fillna(cells["value"]).fillna("unnamed")
    events["value"] = cells["value"].fillna("")
    if undated := events["onset"].isna().sum():
        warn_about(file, f"left out {undated} events whose onset is no number")
    events = events.dropna(subset="onset")
    return events if _are_seconds(events, file, sfreq, duration_s) else None


def _numbers(cells: pd.Series) -> pd.Series:
    """A spreadsheet may have written decimal commas."""
    return pd.to_numeric(cells.astype("str").str.replace(",", "."), errors="coerce")


def _are_seconds(events: pd.DataFrame, file: Path, sfreq: float, duration_s: float) -> bool:
    """Warn of onsets that may be in another unit. Those that mostly lie outside are not used."""
    onsets = events["onset"]
    extent = f"its onsets run to {onsets.max():.6g}, and the recording lasts {duration_s:.6g} s"
    if (~onsets.between(0, duration_s)).sum() > len(onsets) / 2:
        warn_about(file, f"{extent}. They cannot be seconds of it, so they are not used")
        return False
    if len(onsets) >= _CROWD and 0 < onsets.max() < _CROWDED_SHARE * duration_s:
        warn_about(file, f"{extent}. Check that they are seconds")
    apart = (onsets * sfreq - events["sample"]).abs() > _SLACK_SAMPLES + _SLACK_S * sfreq
    if apart.any():
        disagreement = f"for {apart.sum()} events, onset and sample disagree at {sfreq:g} Hz"
        warn_about(file, f"{disagreement}. The onsets are taken, as seconds")
    return True
