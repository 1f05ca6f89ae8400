"""References to papers and data sets, in words and as BibTeX."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from leaneeg import __version__
from leaneeg.reporting.typesetting import escaped_for_latex
from leaneeg.reporting.verdicts import joined

Reference = Mapping[str, Any]
OURS = {
    "key": "leaneeg",
    "title": "leaneeg: five papers on low-power EEG sensing, regenerated and tested",
    "howpublished": f"Software by the leaneeg contributors, version {__version__}",
}
_ENTRY_TYPES = {"journal": "article", "booktitle": "inproceedings"}


def in_words(reference: Reference) -> str:
    """Those of the BibTeX fields that are known, as a reference list has them."""
    field = {name: str(value) for name, value in reference.items()}.get
    issue = field("volume", "") + (f"({field('number')})" if field("number") else "")
    parts = [
        joined(reference["author"], "and"),
        f"“{field('title')}”",
        f"{field('journal') or field('booktitle', '')} {issue}".strip(),
        field("pages", ""),
        field("year", ""),
        field("doi") and f"doi:{field('doi')}",
    ]
    return ", ".join(filter(None, parts)) + "."


def bibtex(papers: Mapping[str, Reference], datasets: Sequence[Mapping[str, str]]) -> str:
    """An entry for leaneeg and each paper, and for each data set one that says whom to cite."""
    entries = [_entry(name, reference) for name, reference in {"leaneeg": OURS, **papers}.items()]
    for dataset in datasets:
        note = f"Data set. Cite {dataset['citation']} Licence: {dataset['licence']}"
        fields = {"key": dataset["short"], "title": dataset["title"], "note": note}
        entries.append(_entry(dataset["key"], fields))
    return "\n".join(entries)


def _entry(key: str, reference: Reference) -> str:
    kind = next((kind for field, kind in _ENTRY_TYPES.items() if field in reference), "misc")
    lines = []
    for field, value in reference.items():
        text = " and ".join(value) if field == "author" else str(value)
        text = text if field == "doi" else escaped_for_latex(re.sub('"([^"]*)"', r"“\1”", text))
        lines.append(
            f"  {field} = {{{{{text}}}}}," if field == "title" else f"  {field} = {{{text}}},"
        )
    return "\n".join([f"@{kind}{{{key},", *lines, "}\n"])
