"""Small text files, as editors and spreadsheets save them."""

import codecs
import csv
import io
import re
from pathlib import Path

from leaneeg.errors import bad_file

MAX_BYTES = 16 * 2**20
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}

#: A line number, and the line's cells.
Row = tuple[int, list[str]]


def read_text(path: Path) -> str:
    """UTF-8, -16 or -32 text with plain line ends. A legacy code page is ambiguous, so refused."""
    if not path.is_file():
        raise bad_file(path, "no such file", "Check the path")
    if path.stat().st_size > MAX_BYTES:
        raise bad_file(path, "over 16 MB, too large for a table or config", "Check the path")
    content = path.read_bytes()
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise bad_file(path, "a workbook, not text", "Save it as CSV (UTF-8)")
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise bad_file(path, f"line {line} is not UTF-8", "Save the file as UTF-8") from None
    return re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))


def split_rows(text: str, delimiter: str | None) -> list[Row]:
    """Trimmed cells, without blank rows, comments and trailing blanks. None splits at spaces."""
    if delimiter is None:
        rows = [(number, line.split()) for number, line in enumerate(text.split("\n"), 1)]
    else:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        except csv.Error:
            return []
    for _, cells in rows:
        while cells and not cells[-1]:
            cells.pop()
    return [(number, cells) for number, cells in rows if cells and not cells[0].startswith("#")]


def find_table(text: str, required: set[str]) -> tuple[list[str], list[Row]] | None:
    """The lower-case header that has the ``required`` columns, and the rows under it.

    The header settles the delimiter, and whatever stands above it is a title.
    """
    for delimiter in ("\t", ";", ",", "|", None):
        rows = split_rows(text, delimiter)
        for index, (_, cells) in enumerate(rows):
            header = [_column_name(cell) for cell in cells]
            if required <= set(header):
                return header, [row for row in rows[index + 1 :] if row[1] != cells]
    return None


def _column_name(cell: str) -> str:
    """'X (mm)' is 'x'."""
    return re.sub(r"\s*[(\[].*[)\]]$", "", cell).casefold()
