"""Fit a table to a two-column article, by breaking its lines and, if need be, cutting it in parts.

Widths are in points, at 8 pt. They are estimated so as to hold in Times and in Computer Modern.
"""

from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate
from math import ceil

from leaneeg.reporting.layout import Layout

COLUMN_PT, PAGE_PT, GAP_PT = 252, 516, 8
#: The lines that a page holds between a table's rules. That of LaTeX's own article is the shortest.
PAGE_LINES = 53
#: A caption is set at 10 pt, so it is so much wider and taller.
CAPTION_SCALE = 1.25
#: A column of words is made no narrower than this.
LEAST_PT = 70
_WIDTHS = {" .,:;'il![]": 2.9, "jftr()-s": 3.4, "0123456789/aceogz–": 4.3, "MWm%@": 8.8}
#: A cell's lines.
Cell = list[str]


@dataclass(frozen=True)
class Part:
    """As much of a `Layout` as one float holds."""

    header: list[Cell]
    rows: list[list[Cell]]
    labels: int
    totals: int
    width_pt: float


def fitted(layout: Layout, caption: str = "") -> list[Part]:
    """The table within a column if broken headings allow it, and else within the page.

    Each part leaves room on its page for the caption and the notes.
    """
    columns = [list(column) for column in zip(layout.header, *layout.rows, strict=True)]
    whole = [max(map(text_pt, column)) for column in columns]
    narrow = [max(map(text_pt, [*heading.split(), *cells, ""])) for heading, *cells in columns]
    room = COLUMN_PT if _total(narrow) <= COLUMN_PT else PAGE_PT
    if _total(narrow) <= room:
        widths = _shared(narrow, whole, room)
    else:
        words = [min(width, LEAST_PT) for width in narrow[: layout.labels]]
        widths = _shared([*words, *narrow[layout.labels :]], narrow, room)
    return [
        part
        for shown in _side_by_side(widths, layout.labels)
        for part in _parts(layout, caption, widths, shown)
    ]


def text_pt(text: str) -> float:
    """At least the width of a line."""

    def width(character: str) -> float:
        usual = 4.8 if character.isascii() and character.islower() else 7
        return next((pt for letters, pt in _WIDTHS.items() if character in letters), usual)

    return sum(map(width, text))


def _total(widths: list[float]) -> float:
    return sum(widths) + GAP_PT * (len(widths) - 1)


def _shared(least: list[float], most: list[float], room: float) -> list[float]:
    """Widths between the two, which each get the same share of the room that is to spare."""
    wanted = _total(most) - _total(least)
    share = min(1, max(0, room - _total(least) - 0.01) / wanted) if wanted else 0
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]


def _side_by_side(widths: list[float], labels: int) -> Iterator[list[int]]:
    """The columns of each part. Every one has those that name the rows."""
    shown = list(range(labels))
    for column in range(labels, len(widths)):
        if len(shown) > labels and _total([widths[each] for each in (*shown, column)]) > PAGE_PT:
            yield shown
            shown = list(range(labels))
        shown.append(column)
    yield shown


def _parts(layout: Layout, caption: str, widths: list[float], shown: list[int]) -> Iterator[Part]:
    header, *rows = (
        [_broken(row[column], widths[column]) for column in shown]
        for row in (layout.header, *layout.rows)
    )
    width = _total([widths[column] for column in shown])
    float_pt = COLUMN_PT if width <= COLUMN_PT else PAGE_PT
    caption_lines = ceil(CAPTION_SCALE * len(_broken(caption, float_pt / CAPTION_SCALE)))
    note_lines = len(_broken(" ".join(layout.notes), float_pt))
    free_lines = PAGE_LINES - caption_lines - note_lines - max(map(len, header))
    row_lines = max((len(cell) for row in rows for cell in row), default=1)
    per_part = max(1, free_lines // row_lines)
    for start in range(0, len(rows) or 1, per_part):
        totals = layout.totals if start + per_part >= len(rows) else 0
        yield Part(header, rows[start : start + per_part], layout.labels, totals, width)


def _broken(text: str, width: float) -> Cell:
    """The text in lines, which break between words if they can."""
    lines, rest = [], " ".join(text.split())
    while text_pt(rest) > width + 1e-6:
        fits = max(1, bisect(list(accumulate(map(text_pt, rest))), width + 1e-6))
        end = space if (space := rest.rfind(" ", 0, fits + 1)) > 0 else fits
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return [*lines, rest]
