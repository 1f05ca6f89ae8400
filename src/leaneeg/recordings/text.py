"""Small text files, as editors and spreadsheets save them."""

import codecs
import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

from leaneeg.errors import bad_file, warn_about

MAX_BYTES = 16 * 2**20
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}

#: A line number, and the line's cells.
Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Table:
    """A lower-case header, and the rows and comments under it, without their trailing blanks.

    ``overlong`` has the lines that have more cells than the header if blanks are counted.
    """

    header: list[str]
    rows: list[Row]
    comments: list[Row]
    overlong: set[int]
    delimiter: str | None


def wide_encoding(opening: bytes) -> str | None:
    """UTF-16 or UTF-32, if a file's first bytes show it."""
    encoding = next((name for mark, name in _MARKS.items() if opening.startswith(mark)), None)
    if encoding is None and b"\0" in opening[:2]:
        return "utf-16-be" if opening[0] == 0 else "utf-16-le"
    return encoding


def read_text(path: Path, legacy: bool = False) -> str:
    """UTF-8, -16 or -32 text with plain line ends.

    Other bytes are ambiguous. With ``legacy`` they are taken, aloud, for Excel's Windows-1252. That
    suits a file whose words are checked against something else, such as paths or channels.
    """
    if path.is_dir():
        raise bad_file(path, "it is a folder", "Give a file")
    if not path.is_file():
        raise bad_file(path, f"no such file in {path.parent.resolve()}", "Check the path")
    if path.stat().st_size > MAX_BYTES:
        raise bad_file(path, "over 16 MB, too large for a table or config", "Check the path")
    content = path.read_bytes()
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise bad_file(path, "a workbook, not text", "Save it as CSV (UTF-8)")
    try:
        text = content.decode(wide_encoding(content) or "utf-8")
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        text = content.decode("cp1252", "replace")
        if not legacy or wide_encoding(content) or "\ufffd" in text:
            raise bad_file(path, f"line {line} is not UTF-8", "Save the file as UTF-8") from None
        warn_about(path, f"line {line} is not UTF-8, so the file is read as Windows-1252")
    return re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))


def split_rows(text: str, delimiter: str | None) -> list[Row]:
    """Trimmed cells, without blank rows, comments and trailing blanks. None splits at spaces."""
    lines = text.split("\n")
    rows = _all_rows(text, delimiter)
    return [(line, _trimmed(cells)) for line, cells in rows if not _is_comment(lines[line - 1])]


def find_table(text: str, required: set[str]) -> Table | None:
    """The table whose header has the ``required`` columns.

    The header settles the delimiter, and whatever stands above it is a title.
    """
    lines = text.split("\n")
    for delimiter in ("\t", ";", ",", "|", None):
        rows = _all_rows(text, delimiter)
        for index, (line, names) in enumerate(rows):
            header = [_column_name(cell) for cell in _trimmed(names)]
            if required <= set(header) and not _is_comment(lines[line - 1]):
                below = [(n, _trimmed(cells)) for n, cells in rows[index + 1 :] if cells != names]
                return Table(
                    header,
                    [(n, cells) for n, cells in below if not _is_comment(lines[n - 1])],
                    [(n, cells) for n, cells in below if _is_comment(lines[n - 1])],
                    {n for n, cells in rows[index + 1 :] if len(cells) > len(names)},
                    delimiter,
                )
    return None


def _all_rows(text: str, delimiter: str | None) -> list[Row]:
    """Each row that is not blank, with the line that it starts on."""
    if delimiter is None:
        return [(n, line.split()) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    # A quote that is never closed takes in these line ends, and shows by them.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            rows.append((line, [cell.strip(" \t\0\xa0\u3000") for cell in cells]))
            line = reader.line_num + 1
    except csv.Error:
        return []
    return [(line, cells) for line, cells in rows if any(cells)]


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max(index for index, cell in enumerate(cells) if cell) + 1]


def _is_comment(line: str) -> bool:
    return line.lstrip().startswith("#")


def _column_name(cell: str) -> str:
    """'X (mm)' is 'x'."""
    return re.sub(r"\s*[(\[].*[)\]]$", "", cell.strip()).casefold()
