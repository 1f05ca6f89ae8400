"""The recordings sheet: which files each paper runs on. Every tier has one."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from leaneeg.errors import bad_file, listed, nearest, warn_about
from leaneeg.recordings.text import find_table, read_text

#: The data set of a user's own files.
OWN = "own"
SIMULATED = "simulated"


@dataclass
class Recording:
    """One subject's files for one paper. A split is "train", "test" or "" for each file."""

    paper: str
    dataset: str
    subject: str
    files: list[str] = field(default_factory=list)
    splits: list[str] = field(default_factory=list)
    positions: str = ""
    reference: list[str] = field(default_factory=list)
    bads: list[str] = field(default_factory=list)

    @property
    def key(self) -> str:
        """A name that is safe in paths and commands, whatever the subject is called."""
        plain = re.sub(r"[^a-z0-9]+", "-", self.subject.lower()).strip("-")[:40]
        if self.dataset == OWN:
            plain += "-" + hashlib.sha256(self.subject.encode()).hexdigest()[:8]
        return f"{self.dataset}-{plain}"

    @property
    def columns(self) -> dict[str, str]:
        """What names the recording in a table."""
        labels = {OWN: "own recordings", SIMULATED: "simulated data"}
        return {"dataset": labels.get(self.dataset, self.dataset), "subject": self.subject}

    @property
    def paths(self) -> list[Path]:
        """The files, in the sheet's order."""
        return [Path(file) for file in self.files]


def read_sheet(
    path: Path, schema: Mapping[str, Any], downloads: Path | None = None
) -> list[Recording]:
    """Group a sheet's rows into recordings.

    A user's paths are relative to the sheet. A tier's are ``<set>/<file>`` under ``downloads``.
    """
    recordings: dict[tuple[str, str, str], Recording] = {}
    for line, row in _rows(path, schema):
        identity = (row["paper"], row["path"].split("/")[0] if downloads else OWN, row["subject"])
        recording = recordings.setdefault(identity, Recording(*identity))
        file, positions = (
            name and (str(downloads / name) if downloads else _own_file(path, line, name))
            for name in (row["path"], row["positions"])
        )
        if file in recording.files:
            raise bad_file(path, f"line {line} lists {row['path']} again", "Keep one row a file")
        recording.files.append(file)
        recording.splits.append(row["split"])
        recording.bads += [name for name in _names(row["bads"]) if name not in recording.bads]
        for column, value in (("positions", positions), ("reference", _names(row["reference"]))):
            if value and (getattr(recording, column) or value) != value:
                cause = f"line {line} gives subject {row['subject']} a second '{column}'"
                raise bad_file(path, cause, "Give a subject's rows the same one")
            setattr(recording, column, value or getattr(recording, column))
    for recording in recordings.values():
        if set(recording.splits) not in ({""}, {"train", "test"}):
            cause = f"subject {recording.subject} of {recording.paper} has only part of a split"
            raise bad_file(path, cause, "Mark every row, some train and some test, or mark none")
    return list(recordings.values())


def _rows(path: Path, schema: Mapping[str, Any]) -> list[tuple[int, dict[str, str]]]:
    columns, required = schema["properties"], schema["required"]
    text = read_text(path)
    tables = (find_table(text, set(names)) for names in (required, *zip(required, strict=True)))
    header, rows = next(filter(None, tables), ([], []))
    for name in filter(None, header):
        if name not in columns:
            if get_close_matches(name, columns, cutoff=0.7):
                raise bad_file(path, f"unknown column '{name}'", nearest(name, columns))
            warn_about(path, f"the column '{name}' is ignored; those read are {listed(columns)}")
        if header.count(name) > 1:
            raise bad_file(path, f"two columns are named '{name}'", "Keep one")
    if (missing := [name for name in required if name not in header]) or not rows:
        cause = f"no column {listed(missing)}" if missing else "no recordings"
        raise bad_file(path, cause, f"Give the header {','.join(required)} and a row a file")

    checked = []
    for line, cells in rows:
        if len(cells) > len(header):
            cause = f"line {line} has {len(cells)} cells under {len(header)} columns"
            raise bad_file(path, cause, 'Put quotes round lists, as in "M1,M2"')
        row = dict.fromkeys(columns, "") | dict(zip(header, cells, strict=False))
        for name, rule in columns.items():
            if name in required and not row[name]:
                raise bad_file(path, f"line {line} has no {name}", "Fill it in, or remove the line")
            if name not in required and row[name].lower() in ("n/a", "na", "-"):
                row[name] = ""
            if "enum" in rule and row[name]:
                row[name] = row[name].lower()
                if row[name] not in rule["enum"]:
                    cause = f"line {line} has the unknown {name} '{row[name]}'"
                    raise bad_file(path, cause, nearest(row[name], rule["enum"]))
        checked.append((line, row))
    return checked


def _own_file(sheet: Path, line: int, name: str) -> str:
    for spelling in (name, name.replace("\\", "/")):
        file = sheet.parent / (Path(spelling).expanduser() if spelling[:2] == "~/" else spelling)
        if file.is_file():
            return str(file)
    cause = f"line {line} names {name}, and there is no such file"
    raise bad_file(sheet, cause, "Paths are relative to the sheet")


def _names(cell: str) -> list[str]:
    return [name.strip() for name in re.split(r"[,;]", cell) if name.strip()]
