"""A table's layout as Markdown and as LaTeX. No cell, caption or note can act as markup."""

import re

from leaneeg.reporting.fitting import COLUMN_PT, Cell, Part, fitted
from leaneeg.reporting.layout import Layout

_SYMBOLS = {"±": "pm", "×": "times", "σ": "sigma", "µ": "mu", "ℓ": "ell", "∞": "infty", "ρ": "rho"}
_LATEX = {
    **{character: "\\" + character for character in "#$%&_{}"},
    **{symbol: f"$\\{name}$" for symbol, name in _SYMBOLS.items()},
    **{
        raised: f"$^{{{plain}}}$"
        for raised, plain in zip("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789", strict=True)
    },
    # After a row's end, a bare [ or * would be read as its option.
    **{character: f"{{{character}}}" for character in "[]*"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    '"': r"\texttt{\char34}",
    "−": "$-$",
    "≤": r"$\leq$",
    "≥": r"$\geq$",
    "–": "--",
}
_NEEDS = r"% Needs \usepackage{booktabs}. For names in other scripts than Latin, use LuaLaTeX."
_SIZE = r"% It is made to fit in \footnotesize, with \tabcolsep at 4pt."


def markdown(layout: Layout, heading: str = "", caption: str = "") -> str:
    """A table in GitHub's Markdown, between its caption and its notes."""
    alignment = ["---" if place < layout.labels else "---:" for place in range(len(layout.header))]
    header, *rows = ([*map(_as_markdown, row)] for row in (layout.header, *layout.rows))
    table = "\n".join(f"| {' | '.join(row)} |" for row in (header, alignment, *rows))
    title = f"**{_as_markdown(heading)}.** {_as_markdown(caption)}" if heading else ""
    return "\n\n".join(filter(None, [title, table, _as_markdown(" ".join(layout.notes))])) + "\n"


def latex(layout: Layout, heading: str, caption: str, label: str) -> str:
    """A float with booktabs' rules, its caption and its notes, for a two-column article.

    A wide one spans both columns, and one that is too large for a page goes on in further floats.
    """
    lines, parts = [_NEEDS], fitted(layout, f"Table 00: {heading}. {caption}")
    for place, part in enumerate(parts):
        name = "table" if part.width_pt <= COLUMN_PT else "table*"
        title = f"{heading}, continued." if place else f"{heading}. {caption}"
        notes = escaped_for_latex(" ".join(layout.notes))
        lines += [
            rf"\begin{{{name}}}",
            r"\centering\emergencystretch=4em",
            rf"\caption{{{escaped_for_latex(title)}}}",
            *[rf"\label{{tab:{label}}}"] * (place == 0),
            r"\footnotesize\setlength{\tabcolsep}{4pt}\smallskip",
            *_tabular(part),
            *[rf"\par\smallskip\parbox{{\linewidth}}{{\raggedright {notes}}}"]
            * (part is parts[-1]),
            rf"\end{{{name}}}",
        ]
    return "\n".join(lines) + "\n"


def bare_latex(layout: Layout) -> str:
    """The tabular alone, for a float of the reader's own. A large table has several."""
    tabulars = ("\n".join(_tabular(part)) for part in fitted(layout))
    return "\n".join([_NEEDS, _SIZE, "\n\n".join(tabulars)]) + "\n"


def _tabular(part: Part) -> list[str]:
    sides = "l" * part.labels + "r" * (len(part.header) - part.labels)

    def row(cells: list[Cell], anchor: str) -> str:
        return " & ".join(map(_stacked, cells, sides, anchor * len(sides))) + r" \\"

    rows = [row(cells, "t") for cells in part.rows]
    if 0 < part.totals < len(rows):
        rows.insert(-part.totals, r"\midrule")
    rules = [r"\toprule", row(part.header, "b"), r"\midrule", *rows, r"\bottomrule"]
    return [rf"\begin{{tabular}}{{@{{}}{sides}@{{}}}}", *rules, r"\end{tabular}"]


def _stacked(cell: Cell, side: str, anchor: str) -> str:
    """A cell of several lines is a box, which needs no package."""
    lines = [escaped_for_latex(line) for line in cell]
    if len(lines) < 2:
        return "".join(lines)
    box, fill = r"\vtop" if anchor == "t" else r"\vbox", r"\hfil" * (side == "r")
    rows = "".join(rf"{line}\cr " for line in lines)
    return rf"{box}{{\halign{{{fill}\strut#\cr {rows}}}}}"


def _as_markdown(text: str) -> str:
    return re.sub(r"([\\|<>\[\]*`&_~$])", r"\\\1", " ".join(text.split()))


def escaped_for_latex(text: str) -> str:
    """Text that LaTeX prints as it is."""
    return "".join(_LATEX.get(character, character) for character in " ".join(text.split()))
