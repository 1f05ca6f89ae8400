"""Electrode position files: .sfp, .locs, .ced, CSV and BIDS electrodes.tsv."""

import re
from pathlib import Path

import mne
import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import bad_file
from leaneeg.headmodel.sensors import fit_sphere, off_the_head
from leaneeg.recordings.labels import STANDARD_MONTAGE, is_numbered_cap, tidy_labels
from leaneeg.recordings.text import Row, find_table, read_text, split_rows

HEAD_RADIUS_M = 0.095
_NAME_COLUMNS = ("name", "labels", "label", "electrode", "sensor", "channel", "ch_name")
_BLANK = {"", "n/a", "na", "nan", "null", "none", "#n/a", "-", "[]"}
#: Rows that a spreadsheet adds to a table.
_SUMMARY = re.compile(r"(grand |sub)?totals?|sum|mean|average|median|min|max|count|units?", re.I)
_LENGTH_UNIT = re.compile(r"[(\[]?([mc]?m|deg(rees)?|°)[)\]]?", re.IGNORECASE)
#: Where each fiducial lies when the nose is on +y.
_FIDUCIALS = {
    **dict.fromkeys(("fidnz", "nasion", "nas"), (0, 1, 0)),
    **dict.fromkeys(("fidt9", "lpa"), (-1, 0, 0)),
    **dict.fromkeys(("fidt10", "rpa"), (1, 0, 0)),
}


def read_positions(path: Path) -> dict[str, FloatArray]:
    """Each electrode's position in metres, in the file's order, with the nose on +y.

    Fiducials are left out, and a row without coordinates is NaN. The unit is the power of ten
    that makes the head a human size.
    """
    text = read_text(path, legacy=True)
    polar = path.suffix.lower() in (".loc", ".locs", ".eloc")
    rows = list(filter(_is_electrode, _headed_rows(path, text, polar) or _bare_rows(text, polar)))
    points = np.array([_point(path, row, polar) for row in rows]).reshape(-1, 3)
    placed = np.isfinite(points).all(axis=1)
    if placed.sum() < 4:
        cause = f"{placed.sum()} electrodes with coordinates, and a head needs 4"
        raise bad_file(path, cause, "Give a row an electrode, with the columns name, x, y, z")
    labels = [cells[0] for _, cells in rows]
    for (line, (label, *_)), known in zip(rows, placed, strict=True):
        if known and not label:
            raise bad_file(path, f"line {line} has no name", "Name each electrode")
        if known and labels.count(label) > 1:
            raise bad_file(path, f"{label} (line {line}) is listed twice", "Keep one row of it")
    names = tidy_labels(labels)
    electrode = np.array([name.casefold() not in _FIDUCIALS for name in names])
    if np.linalg.matrix_rank(points[placed] - points[placed].mean(axis=0)) < 3:
        raise bad_file(path, "all positions lie in one plane", "Give positions in three dimensions")
    on_scalp = np.flatnonzero(placed & electrode)
    if len(on_scalp) < 4:
        raise bad_file(path, "it has too few electrodes beside its fiducials", "Give at least 4")
    for stray in on_scalp[off_the_head(points[on_scalp])]:
        line, (label, *_) = rows[stray]
        cause = f"{label} (line {line}) lies off the head that the others form"
        raise bad_file(path, cause, "Check its numbers and their decimal points")
    centre, radius = fit_sphere(points[on_scalp])
    points = points @ _nose_to_y(names, points - centre, path.suffix.lower())
    points *= 10 ** np.round(np.log10(HEAD_RADIUS_M / radius))
    return {name: point for name, point, kept in zip(names, points, electrode, strict=True) if kept}


def standard_positions(montage: str = STANDARD_MONTAGE) -> dict[str, FloatArray]:
    """The positions of one of MNE's montages, in metres."""
    return dict(mne.channels.make_standard_montage(montage).get_positions()["ch_pos"])


def _is_electrode(row: Row) -> bool:
    _, (label, *cells) = row
    return not (_SUMMARY.fullmatch(label.rstrip(":")) or all(map(_LENGTH_UNIT.fullmatch, cells)))


def _headed_rows(path: Path, text: str, polar: bool) -> list[Row]:
    """Rows as a label and its coordinates, if the file names its columns."""
    axes = ["theta", "radius"] if polar else ["x", "y", "z"]
    for name in _NAME_COLUMNS:
        if table := find_table(text, {name, *axes}):
            header, rows = table.header, table.rows
            for line, cells in rows:
                if len(cells) > len(header):
                    cause = f"line {line} has {len(cells)} cells under {len(header)} columns"
                    raise bad_file(path, cause, "Write decimal points, or part cells with ;")
            columns = [header.index(column) for column in (name, *axes)]
            padded = [(line, cells + [""] * len(header)) for line, cells in rows]
            return [(line, [cells[i] for i in columns]) for line, cells in padded]
    return []


def _bare_rows(text: str, polar: bool) -> list[Row]:
    """Rows of ``label x y z``, or EEGLAB's ``index theta radius label``, under any title."""
    columns = (3, 1, 2) if polar else (0, 1, 2, 3)

    def is_position(cells: list[str]) -> bool:
        return len(cells) == 4 and all(_number(cells[i]) is not None for i in columns[1:])

    splits = (split_rows(text, delimiter) for delimiter in ("\t", ";", ",", "|", None))
    rows = max(splits, key=lambda rows: sum(is_position(cells) for _, cells in rows))
    first = next((i for i, (_, cells) in enumerate(rows) if is_position(cells)), len(rows))
    return [
        (line, [cells[i] for i in columns] if len(cells) == 4 else [cells[0], " ".join(cells)])
        for line, cells in rows[first:]
    ]


def _point(path: Path, row: Row, polar: bool) -> FloatArray:
    line, (_, *cells) = row
    numbers = [_number(cell) for cell in cells]
    if None in numbers or len(numbers) != (2 if polar else 3):
        cause = f"line {line} has '{' '.join(cells)}' where coordinates should be"
        raise bad_file(path, cause, "Give plain numbers, or n/a")
    values = np.array(numbers, float)
    if not polar:
        return values if values.any() else np.full(3, np.nan)  # 0 0 0 stands for "unknown"
    azimuth, from_vertex = np.radians(values[0]), np.pi * values[1]
    ring = np.sin(from_vertex)
    return np.array([ring * np.sin(azimuth), ring * np.cos(azimuth), np.cos(from_vertex)])


def _number(cell: str) -> float | None:
    cell = cell.replace("\u2212", "-")
    if cell.lower() in _BLANK:
        return np.nan
    plain = re.fullmatch(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", cell)
    return float(cell.replace(",", ".")) if plain else None


def _nose_to_y(names: list[str], centred: FloatArray, suffix: str) -> FloatArray:
    """The quarter turn about z that best puts fiducials and 10-05 names where they belong."""
    turns = [np.linalg.matrix_power([[0, 1, 0], [-1, 0, 0], [0, 0, 1]], n) for n in range(4)]
    standard = {} if is_numbered_cap(names) else standard_positions()
    agreement = np.zeros(4)
    for name, point in zip(names, np.nan_to_num(centred), strict=True):
        landmark = _FIDUCIALS.get(name.casefold(), standard.get(name))
        if landmark is not None:
            agreement += [point @ turn @ landmark for turn in turns]
    return turns[int(agreement.argmax()) if agreement.any() else int(suffix == ".ced")]
