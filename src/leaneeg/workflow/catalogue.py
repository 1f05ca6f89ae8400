"""The papers of a project, found by their folders under resources/papers/."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from leaneeg.workflow.yaml_files import read_yaml

#: The item that every paper gets.
READINGS = "extra_readings"
_READINGS_CAPTION = (
    "Each claim under each reading of what the paper leaves open, one choice at a time, and on "
    "each recording, with 95% intervals. A single recording counts only where a claim is said to "
    "hold in general; an interval on it lies within one person."
)


@dataclass(frozen=True)
class Paper:
    """A paper.yaml; docs/architecture.md describes the fields."""

    folder: Path
    cited_as: str
    topic: str
    citation: str
    summary: dict[str, dict[str, str]]
    items: dict[str, dict[str, Any]]
    departures: list[str] = field(default_factory=list)
    printed: dict[str, Any] = field(default_factory=dict)
    rows: list[str] = field(default_factory=list)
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
        entry["items"] = {READINGS: {"draws": [], "caption": _READINGS_CAPTION}} | entry["items"]
        papers.append(Paper(file.parent, **entry))
    return {paper.name: paper for paper in sorted(papers, key=lambda paper: paper.order)}


def sheet_schema(root: Path) -> dict[str, Any]:
    """The schema of a sheet's row, with the names that its ``paper`` column can have."""
    schema = read_yaml(root / "workflow/schemas/recordings.schema.yaml")
    rows = [row for paper in find_papers(root).values() for row in paper.rows]
    schema["properties"]["paper"]["enum"] = list(dict.fromkeys(rows))
    return schema
