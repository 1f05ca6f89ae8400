"""A speller's flashes, as annotations such as ``target/row/3``, or just ``NonTarget``."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import mne
import numpy as np

from leaneeg.arrays import BoolArray, IntArray
from leaneeg.errors import bad_file

MATRIX = ("ABCDEF", "GHIJKL", "MNOPQR", "STUVWX", "YZ1234", "56789_")
SIDE = 6
FLASH = re.compile(
    r"(?:.*/)?(?P<non>non[-_ ]?)?target(?:/(?P<line>row|column)/(?P<number>[1-9]\d*)|/.*)?",
    re.IGNORECASE,
)
#: Flashes with no row or column are scored in blocks of so many, as many as a usual character has.
BLOCK = 180
_REMEDY = "Give a speller that flashes rows and columns; docs/own-recordings.md has the layouts"


@dataclass(frozen=True)
class Flashes:
    """Each flash's onset sample, code, target flag and character, and the (rows, columns).

    Codes count the columns from 0, and then the rows. Where those are not known, the shape is
    (0, 0), and blocks of flashes stand in for characters.
    """

    onsets: IntArray
    codes: IntArray
    is_target: BoolArray
    characters: IntArray
    shape: tuple[int, int]

    @property
    def can_spell(self) -> bool:
        """Whether the row or column of each flash is known."""
        return self.shape != (0, 0)

    @property
    def matrix(self) -> Sequence[Sequence[str]]:
        """The usual letters, or for another size each cell's row and column, as in r1c2."""
        if self.shape == (SIDE, SIDE):
            return MATRIX
        n_rows, n_columns = self.shape
        return [[f"r{row + 1}c{col + 1}" for col in range(n_columns)] for row in range(n_rows)]


def find_flashes(texts: Iterable[str]) -> dict[int, re.Match[str]]:
    """The annotations that are flashes, by their places.

    Plain ones count only if none has a row or column, and if they are of both kinds.
    """
    matches = {i: match for i, match in enumerate(map(FLASH.fullmatch, texts)) if match}
    if located := {index: match for index, match in matches.items() if match["line"]}:
        return located
    return matches if len({bool(match["non"]) for match in matches.values()}) == 2 else {}


def flash_kind(match: re.Match[str]) -> str:
    """Either "target" or "nontarget"."""
    return "nontarget" if match["non"] else "target"


def code_flashes(
    path: Path,
    codes: np.ndarray,
    targets: np.ndarray | str,
    rows_first: bool,
    shape: tuple[int, int],
) -> tuple[IntArray, list[str]]:
    """Each flash's onset and annotation, from a code for every sample, 0 between flashes.

    ``targets`` flags target samples, or is the text that was spelled.
    """
    codes = np.ravel(codes).astype(int)
    onsets = np.flatnonzero((codes != 0) & (np.diff(codes, prepend=0) != 0))
    if set(codes[onsets]) != set(range(1, sum(shape) + 1)):
        cause = f"the flash codes run to {codes.max()}, not over 1 to {sum(shape)}"
        raise bad_file(path, cause, _REMEDY)
    n_columns = shape[1]
    flashed = (codes[onsets] - 1 + n_columns * rows_first) % sum(shape)
    if isinstance(targets, str):
        is_target = _spelling(path, targets, flashed, _characters(onsets))
    else:
        is_target = np.ravel(targets)[onsets] > 0
    return onsets, describe(flashed, is_target, n_columns)


def describe(codes: IntArray, is_target: BoolArray, n_columns: int = SIDE) -> list[str]:
    """The annotation of each flash."""
    return [
        ("target/" if hit else "nontarget/")
        + (f"column/{code + 1}" if code < n_columns else f"row/{code - n_columns + 1}")
        for code, hit in zip(codes, is_target, strict=True)
    ]


def read_flashes(raw: mne.io.BaseRaw, path: Path | str) -> Flashes:
    """The flashes of an annotated run, checked to be whole sequences of every character."""
    if not (found := find_flashes(raw.annotations.description)):
        remedy = "Name them with the sheet's column events; docs/own-recordings.md has the layouts"
        raise bad_file(path, "no annotations such as target/row/3, or Target and NonTarget", remedy)
    seconds, matches = raw.annotations.onset[list(found)] - raw.first_time, list(found.values())
    onsets = np.round(seconds * raw.info["sfreq"]).astype(int)
    is_target = np.array([not match["non"] for match in matches])
    if not matches[0]["line"]:
        return Flashes(onsets, 0 * onsets, is_target, _blocks(is_target), (0, 0))
    is_row = np.array([match["line"].lower() == "row" for match in matches])
    numbers = np.array([int(match["number"]) for match in matches])
    n_rows, n_columns = (int(numbers[which].max(initial=0)) for which in (is_row, ~is_row))
    codes, n_codes = numbers - 1 + n_columns * is_row, n_rows + n_columns
    flashes = Flashes(onsets, codes, is_target, _characters(onsets), (n_rows, n_columns))
    for character in range(flashes.characters[-1] + 1):
        own = flashes.characters == character
        counts = np.bincount(codes[own], minlength=n_codes)
        if counts.min() != counts.max():
            cause = f"character {character + 1} has {counts.sum()} flashes, not whole sequences"
            remedy = "Check that the run is whole, with a pause between characters"
            raise bad_file(path, f"{cause} of {n_codes}", remedy)
        if len(set(is_row[own & is_target])) < 2:
            cause = f"character {character + 1} has no target row and column"
            raise bad_file(path, cause, "Give a copy-spelling run")
    return flashes


def codes_of(letter: str) -> tuple[int, int]:
    """The codes of the column and row that hold a letter."""
    row, column = divmod("".join(MATRIX).index(letter), SIDE)
    return column, SIDE + row


def _characters(onsets: IntArray) -> IntArray:
    """A pause of more than twice the usual interval starts a character."""
    intervals = np.diff(onsets, prepend=onsets[0])
    return np.cumsum(intervals > 2 * np.median(intervals))


def _blocks(is_target: BoolArray) -> IntArray:
    """Each block has at least `BLOCK` flashes, and both kinds. The last takes what is left over."""
    starts = [0]
    while (stop := starts[-1] + BLOCK) < len(is_target):
        while stop < len(is_target) and not np.ptp(is_target[starts[-1] : stop].astype(int)):
            stop += 1
        if len(is_target) - stop < BLOCK or not np.ptp(is_target[stop:].astype(int)):
            break
        starts.append(stop)
    return np.searchsorted(starts, np.arange(len(is_target)), "right") - 1


def _spelling(path: Path, text: str, codes: IntArray, characters: IntArray) -> BoolArray:
    if len(text) != characters[-1] + 1 or not set(text) <= set("".join(MATRIX)):
        cause = f"its {characters[-1] + 1} characters cannot spell '{text}'"
        raise bad_file(path, cause, "Give the text that this run spelled, in A-Z, 1-9 and _")
    return (np.array([codes_of(letter) for letter in text])[characters] == codes[:, None]).any(
        axis=1
    )
