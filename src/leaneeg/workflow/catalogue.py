"""The papers of a project, found by their folders under resources/papers/."""

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from leaneeg.recordings.yaml_files import read_yaml

#: The item that every paper gets.
READINGS = "extra_readings"
_READINGS_ENTRY = {
    "draws": [],
    "title": "Each claim under each reading",
    "caption": "A reading is one way to settle what the paper leaves open. Each row changes one "
    "choice, or shows each recording alone. Bars are 95% intervals. A single recording decides "
    "only where a claim is said to hold in general.",
}
_ROMAN = dict(enumerate("I II III IV V VI VII VIII IX X".split(), 1))


@dataclass(frozen=True)
class Paper:
    """A paper.yaml; docs/architecture.md describes the fields."""

    folder: Path
    cited_as: str
    topic: str
    summary: dict[str, dict[str, str]]
    items: dict[str, dict[str, Any]]
    citation: str = ""
    reference: dict[str, Any] = field(default_factory=dict)
    conclusion: dict[str, str] = field(default_factory=dict)
    headline: dict[str, Any] = field(default_factory=dict)
    errata: list[dict[str, str]] = field(default_factory=list)
    departures: list[str] = field(default_factory=list)
    comparison: dict[str, Any] = field(default_factory=dict)
    printed: dict[str, Any] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    rows: list[str] = field(default_factory=list)
    roman_tables: bool = False
    order: float = math.inf
    design_study: float = math.inf

    @property
    def name(self) -> str:
        """Its target, config section and package."""
        return self.folder.name


def find_papers(root: Path) -> dict[str, Paper]:
    """Every paper, in the report's order. ``printed`` takes in the paper's value of each claim."""
    papers = []
    for file in sorted(root.glob("resources/papers/*/paper.yaml")):
        entry, claims = read_yaml(file), read_yaml(file.with_name("claims.yaml"))
        claimed = {name: claim["paper_value"] for name, claim in claims.items()}
        entry["printed"] = claimed | entry.get("printed", {})
        entry.setdefault("rows", [file.parent.name])
        items = {READINGS: _READINGS_ENTRY | entry["items"].pop(READINGS, {})} | entry["items"]
        entry["items"] = {
            item: _naming(file.parent.name, item, entry.get("roman_tables", False)) | fields
            for item, fields in items.items()
        }
        papers.append(Paper(file.parent, **entry))
    return {paper.name: paper for paper in sorted(papers, key=lambda paper: paper.order)}


def _naming(paper: str, item: str, roman_tables: bool) -> dict[str, str]:
    """An item's target, its number in the paper if it has one, and a title if it gives none."""
    head, _, subject = item.partition("_")
    title = subject.replace("_", " ").capitalize()
    if not (numbered := re.fullmatch(r"(fig|table)(\d+)", head)):
        return {"target": f"{paper}_{item}", "number": "", "title": title}
    kind, count = numbered.groups()
    table = f"Table {_ROMAN[int(count)] if roman_tables and kind == 'table' else count}"
    number = f"Fig. {count}" if kind == "fig" else table
    return {"target": f"{paper}_{head}", "number": number, "title": title}


def sheet_schema(root: Path, papers: dict[str, Paper] | None = None) -> dict[str, Any]:
    """The schema of a sheet's row, with the names that its ``paper`` column can have."""
    schema = read_yaml(root / "workflow/schemas/recordings.schema.yaml")
    rows = [row for paper in (papers or find_papers(root)).values() for row in paper.rows]
    schema["properties"]["paper"]["enum"] = list(dict.fromkeys(rows))
    return schema
