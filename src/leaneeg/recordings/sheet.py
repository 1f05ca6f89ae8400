"""The recordings sheet: which files each paper runs on. Every tier has one."""

import filecmp
import math
import re
from collections.abc import Mapping
from difflib import get_close_matches
from itertools import product
from pathlib import Path
from typing import Any

from leaneeg.errors import InputError, bad_file, listed, nearest, warn_about
from leaneeg.recordings.companions import find_companion
from leaneeg.recordings.entry import OWN, Recording, split_names
from leaneeg.recordings.event_names import parse_event_names
from leaneeg.recordings.text import Table, find_table, read_text

_LISTS = ("reference", "bads", "channels", "events")
#: A stored sheet may have had columns of its own, such as 'units', before these were read.
_NEWER = {"sfreq", "unit", "channels", "events"}


def read_sheet(
    path: Path, schema: Mapping[str, Any], downloads: Path | None = None
) -> list[Recording]:
    """Group a sheet's rows into recordings.

    A user's paths are relative to the sheet. A tier's are ``<set>/<file>`` under ``downloads``.
    """
    if path.is_dir():
        remedy = f"For a BIDS data set, run: leaneeg sheet {path} --paper PAPER --out sheet.csv"
        raise bad_file(path, "it is a folder, and recordings must name a sheet", remedy)
    recordings: dict[tuple[str, str, str], Recording] = {}
    for line, row in _rows(path, schema):
        identity = (row["paper"], row["path"].split("/")[0] if downloads else OWN, row["subject"])
        recording = recordings.setdefault(identity, Recording(*identity))
        file, positions = (
            name and (str(downloads / name) if downloads else _own_file(path, line, name))
            for name in (row["path"], row["positions"])
        )
        file = file if downloads else _the_recording(file)
        if file in recording.files:
            raise bad_file(path, f"line {line} lists {row['path']} again", "Keep one row a file")
        recording.files.append(file)
        recording.splits.append(row["split"])
        recording.hints.append(_hints(path, line, row))
        recording.bads += [name for name in split_names(row["bads"]) if name not in recording.bads]
        for column, value in (
            ("positions", positions),
            ("reference", split_names(row["reference"])),
        ):
            if value and (getattr(recording, column) or value) != value:
                cause = f"line {line} gives subject {row['subject']} a second '{column}'"
                raise bad_file(path, cause, "Give a subject's rows the same one")
            setattr(recording, column, value or getattr(recording, column))
    for recording in recordings.values():
        if set(recording.splits) not in ({""}, {"train", "test"}):
            cause = f"subject {recording.subject} of {recording.paper} has only part of a split"
            raise bad_file(path, cause, "Mark every row, some train and some test, or mark none")
        if not downloads:
            _check_split(path, recording)
    return list(recordings.values())


def _hints(sheet: Path, line: int, row: dict[str, str]) -> dict[str, Any]:
    hints: dict[str, Any] = {"unit": row["unit"], "channels": split_names(row["channels"])}
    if row["sfreq"]:
        text = row["sfreq"].lower().removesuffix("hz").strip()
        # 1,000 and 1.000 are a thousand in one country, and one in another.
        in_doubt = re.fullmatch(r"\d+,\d{3}|\d\d?\.\d{3}", text)
        plain = re.fullmatch(r"\d+([.,]\d*)?(e[-+]?\d\d?)?", text) and not in_doubt
        hints["sfreq"] = float(text.replace(",", ".")) if plain else math.nan
        if not hints["sfreq"] > 0:
            cause = f"line {line} has the sfreq '{row['sfreq']}'"
            raise bad_file(sheet, cause, "Give the samples a second as a number, such as 1000")
    if "=" in row["events"]:
        try:
            hints["events"] = parse_event_names(row["events"])
        except InputError as error:
            raise InputError(f"{sheet}: in line {line}, {error}") from None
    elif row["events"]:
        warn_about(sheet, f"the events of line {line} are ignored, since they are no THEIRS=OURS")
    return {name: value for name, value in hints.items() if value}


def _check_split(sheet: Path, recording: Recording) -> None:
    """No samples may both train and test, under whatever names they are listed."""
    from leaneeg.recordings.formats.brainvision import named_files

    def samples(path: Path) -> Path:
        named = named_files(path) if path.suffix.lower() == ".vhdr" else []
        found = filter(None, (find_companion(path, name) for name in named))
        return next((file for file in found if file.suffix.lower() != ".vmrk"), path)

    files = list(zip(recording.paths, recording.splits, strict=True))
    train, test = ([path for path, split in files if split == part] for part in ("train", "test"))
    for one, other in product(train, test):
        first, second = samples(one), samples(other)
        if first.samefile(second) or (first.stat().st_size and _same_bytes(first, second)):
            cause = f"{one.name} trains and {other.name} tests, but they hold the same samples"
            raise bad_file(sheet, cause, "Test on another recording, or leave the split empty")


def _same_bytes(first: Path, second: Path) -> bool:
    return first.is_file() and second.is_file() and filecmp.cmp(first, second, shallow=False)


def _rows(path: Path, schema: Mapping[str, Any]) -> list[tuple[int, dict[str, str]]]:
    columns, required = schema["properties"], schema["required"]
    text = read_text(path, legacy=True)
    tables = (find_table(text, set(names)) for names in (required, *zip(required, strict=True)))
    table = next(filter(None, tables), Table([], [], [], set(), None))
    header, rows = table.header, table.rows
    for name in filter(None, header):
        if name not in columns:
            if get_close_matches(name, set(columns) - _NEWER, cutoff=0.7):
                raise bad_file(path, f"unknown column '{name}'", nearest(name, columns))
            warn_about(path, f"the column '{name}' is ignored; those read are {listed(columns)}")
        if header.count(name) > 1:
            raise bad_file(path, f"two columns are named '{name}'", "Keep one")
    if (missing := [name for name in required if name not in header]) or not rows:
        cause = f"no column {listed(missing)}" if missing else "no recordings"
        raise bad_file(path, cause, f"Give the header {','.join(required)} and a row a file")

    for line, cells in table.comments:
        paper = dict(zip(header, cells, strict=False)).get("paper", "")
        if paper.lower() in columns["paper"]["enum"]:
            warn_about(path, f"line {line} is left out as a comment. Put a name with # in quotes")
    checked = []
    for line, cells in rows:
        _check_cells(path, table, line, cells)
        cells = [cell.strip() for cell in cells]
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


def _check_cells(path: Path, table: Table, line: int, cells: list[str]) -> None:
    """Refuse a row whose cells have shifted, or that has swallowed the rows after it."""
    for cell in cells:
        later_lines = cell.split("\n")[1:]
        if cell.endswith("\n\n") or any(s.count(table.delimiter or " ") > 1 for s in later_lines):
            raise bad_file(path, f"line {line} opens a quote that it does not close", "Close it")
    # After a list, a blank cell too many shows that the list has spilt into the next column.
    spilt = line in table.overlong and any(
        name in _LISTS and all(cells[index : index + 2])
        for index, name in enumerate(table.header[: len(cells) - 1])
    )
    if spilt or len(cells) > len(table.header):
        cause = f"line {line} has more cells than the {len(table.header)} columns"
        raise bad_file(path, cause, 'Put quotes round lists, as in "M1,M2"')


def _the_recording(path: str) -> str:
    """The readers are slow to import, and only a user's own sheet needs them."""
    from leaneeg.recordings.formats.any_format import the_recording

    return str(the_recording(Path(path)))


def _own_file(sheet: Path, line: int, name: str) -> str:
    for spelling in (name, name.replace("\\", "/")):
        file = sheet.parent / (Path(spelling).expanduser() if spelling[:2] == "~/" else spelling)
        if file.exists():
            return str(file)
    cause = f"line {line} names {name}, and there is no such file in {sheet.parent.resolve()}"
    raise bad_file(sheet, cause, "Paths are relative to the sheet")
