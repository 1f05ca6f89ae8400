"""Text in any script: in a font that has it, or else spelled out, but never as empty boxes."""

from contextlib import suppress
from functools import cache

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

USUAL = "DejaVu Sans"


def make_legible(figure: Figure) -> None:
    """Give each text of the figure a font for the characters that the usual one lacks."""
    for text in figure.findobj(Text):
        lacking = {c for c in text.get_text() if not c.isascii() and _family_of(c) != USUAL}
        if lacking:
            text.set_fontfamily([USUAL, *sorted(set(filter(None, map(_family_of, lacking))))])
            text.set_text(spelled_out(text.get_text()))


def spelled_out(text: str) -> str:
    """The text, with the code point of each character that no installed font has."""
    return "".join(c if c.isascii() or _family_of(c) else f"[U+{ord(c):04X}]" for c in text)


@cache
def _family_of(character: str) -> str:
    names = sorted({font.name for font in font_manager.fontManager.ttflist if font.weight == 400})
    for name in (USUAL, *(name for name in names if "Last Resort" not in name)):
        with suppress(OSError, RuntimeError, ValueError):
            path = font_manager.findfont(
                font_manager.FontProperties(family=[name]), fallback_to_default=False
            )
            if FT2Font(path).get_char_index(ord(character)):
                return name
    return ""
