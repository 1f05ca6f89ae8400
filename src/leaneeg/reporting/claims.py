"""Claims, and the rule that turns a number into a verdict."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from leaneeg.reporting.intervals import Estimate
from leaneeg.reporting.tables import number

VERDICTS = ("holds", "differs", "inconclusive", "untested")
COLUMNS = [
    "id",
    "source",
    "statement",
    "paper_value",
    "value",
    "ci_low",
    "ci_high",
    "evidence",
    "dataset",
    "verdict",
    "kind",
    "people",
    "depends_on",
    "reason",
    "unit",
    "criterion",
]
#: Why a verdict is open, and how a page says it. The first three are for "inconclusive".
REASONS = {
    "reading": "depends on the reading",
    "recording": "depends on the recording",
    "data": "too little data",
    "paper data": "needs the paper's data",
    "circuit": "needs the circuit",
    "simulated": "needs real recordings",
    "premise": "lacks a premise",
}
#: The paper's own result; what follows from its constants; and our question, which it did not ask.
KINDS = ("finding", "arithmetic", "beyond")


@dataclass(frozen=True)
class Claim:
    """An entry of a paper's claims.yaml; docs/architecture.md describes the fields."""

    id: str
    source: str
    statement: str
    paper_value: float | str
    basis: str
    needs: str
    tolerance: float
    at_least: float = -math.inf
    at_most: float = math.inf
    above: float = -math.inf
    below: float = math.inf
    measure: str = ""
    given: dict[str, Any] = field(default_factory=dict)
    kind: str = "finding"
    choices: list[str] = field(default_factory=list)
    general: bool = False
    unit: str = ""
    requires: str = ""
    lacking_premise: str = ""
    presumes: str = ""
    if_below: str = ""
    if_above: str = ""

    @property
    def bounds(self) -> tuple[float, float]:
        """The ends of the criterion."""
        return max(self.at_least, self.above), min(self.at_most, self.below)

    def lacks_its_data(self, recordings: str) -> bool:
        """Whether it is about the paper's own recordings, and these are others."""
        return self.needs == "paper data" != recordings

    @property
    def criterion(self) -> str:
        """The criterion in words."""
        if math.isfinite(self.at_least) and math.isfinite(self.at_most):
            return f"{number(self.at_least)} to {number(self.at_most)}"
        limits = {"at least": self.at_least, "above": self.above}
        limits |= {"at most": self.at_most, "below": self.below}
        return " and ".join(f"{w} {number(x)}" for w, x in limits.items() if math.isfinite(x))

    @property
    def criterion_with_unit(self) -> str:
        """The same, with its unit if it is no pure number."""
        pure = self.unit in ("", "ratio", "correlation", "R²", "NMSE")
        return self.criterion if pure else f"{self.criterion} {self.unit}"

    def evidence(self, recordings: str) -> str:
        """The kind of evidence, given the kind of the tier's recordings."""
        return {"theory": "theory", "circuit": "simulated"}.get(self.needs, recordings)

    def lacks(self, found: Estimate, recordings: str) -> str:
        """The reason why this evidence cannot test the claim; empty if it can."""
        if self.needs == "circuit":
            return "circuit"
        if self.lacking_premise:
            return "premise"
        if self.evidence(recordings) == "simulated":
            return "simulated"
        if self.lacks_its_data(recordings):
            return "paper data"
        if not found.comparable or math.isnan(found.value):
            return "premise"
        return ""

    def verdict(self, found: Estimate, recordings: str) -> str:
        """Holds if the whole interval meets the criterion, and differs if none of it does."""
        if self.lacks(found, recordings):
            return "untested"
        ends = [end for end in (found.low, found.value, found.high) if not math.isnan(end)]
        too_low = [end < self.at_least or end <= self.above for end in ends]
        too_high = [end > self.at_most or end >= self.below for end in ends]
        if all(too_low) or all(too_high):
            return "differs"
        return "inconclusive" if any(too_low + too_high) else "holds"


def load_claims(path: Path) -> dict[str, Claim]:
    """One paper's claims, by their short names."""
    entries = yaml.safe_load(path.read_text(encoding="utf-8"))
    for entry in entries.values():
        entry.pop("possibility", None)  # earlier releases took it, and a user's paper may have it
    return {name: Claim(f"{path.parent.name}.{name}", **entry) for name, entry in entries.items()}
