"""A table's layout as Markdown and as LaTeX. No cell, caption or note can act as markup."""

import re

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
    "–": "--",
}
#: The width of one column of a two-column article.
COLUMN_PT = 252
_NEEDS = r"% Needs \usepackage{booktabs}. For names in other scripts than Latin, use LuaLaTeX."


def markdown(layout: Layout, heading: str = "", caption: str = "") -> str:
    """A table in GitHub's Markdown, between its caption and its notes."""
    alignment = ["---" if place < layout.labels else "---:" for place in range(len(layout.header))]
    header, *rows = ([*map(_as_markdown, row)] for row in (layout.header, *layout.rows))
    table = "\n".join(f"| {' | '.join(row)} |" for row in (header, alignment, *rows))
    title = f"**{_as_markdown(heading)}.** {_as_markdown(caption)}" if heading else ""
    return "\n\n".join(filter(None, [title, table, _as_markdown(" ".join(layout.notes))])) + "\n"


def latex(layout: Layout, heading: str, caption: str, label: str) -> str:
    """A float with booktabs' rules, its caption and its notes. A wide one spans both columns."""
    header, *rows = (
        " & ".join(map(escaped_for_latex, row)) + r" \\" for row in (layout.header, *layout.rows)
    )
    if layout.totals:
        rows.insert(-layout.totals, r"\midrule")
    columns = "l" * layout.labels + "r" * (len(layout.header) - layout.labels)
    float_name = "table" if width_pt(layout) <= COLUMN_PT else "table*"
    lines = [
        _NEEDS,
        rf"\begin{{{float_name}}}",
        r"\centering",
        rf"\caption{{{escaped_for_latex(f'{heading}. {caption}')}}}",
        rf"\label{{tab:{label}}}",
        r"\footnotesize\setlength{\tabcolsep}{4pt}\smallskip",
        rf"\begin{{tabular}}{{@{{}}{columns}@{{}}}}",
        *(r"\toprule", header, r"\midrule", *rows, r"\bottomrule"),
        r"\end{tabular}",
        rf"\par\smallskip\parbox{{\linewidth}}{{{escaped_for_latex(' '.join(layout.notes))}}}",
        rf"\end{{{float_name}}}",
    ]
    return "\n".join(lines) + "\n"


def width_pt(layout: Layout) -> float:
    """At least the width of the table in LaTeX, at 8 pt in Times or Computer Modern."""
    columns = zip(layout.header, *layout.rows, strict=True)
    widths = [max(map(_text_pt, column)) for column in columns]
    return sum(widths) + 8 * (len(widths) - 1)


def _text_pt(text: str) -> float:
    narrow = sum(character in " .,:;'()[]ijlftr!-" for character in text)
    wide = sum(c.isupper() or c in "mw%&@#=+<>" or not c.isascii() for c in text)
    return 4.4 * len(text) - 1.3 * narrow + 2.4 * wide


def _as_markdown(text: str) -> str:
    return re.sub(r"([\\|<>\[\]*`&_~$])", r"\\\1", " ".join(text.split()))


def escaped_for_latex(text: str) -> str:
    """Text that LaTeX prints as it is."""
    return "".join(_LATEX.get(character, character) for character in " ".join(text.split()))
