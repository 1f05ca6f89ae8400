"""How a paper compares methods, from the ``comparison`` of its paper.yaml."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Protocol:
    """docs/architecture.md describes the fields. ``conditions`` limits the scores, if it is set."""

    name: str
    cited_as: str
    title: str
    caption: str
    against: str
    stated_at: Mapping[str, str]
    axis: str
    headings: Mapping[str, str]
    metrics: Mapping[str, str]
    case: str
    timed: str
    tolerances: Mapping[str, float]
    rival_names: Mapping[str, str] = field(default_factory=dict)
    spread: bool = False
    one_channel: bool = False
    conditions: Sequence[str] | None = None

    def heading(self, condition: str) -> str:
        """A condition as a reader sees it, such as "2:1" or "σ = 1.2"."""
        return self.headings.get(condition, self.headings["any"]).format(condition)


def protocols_of(described: Mapping[str, Any]) -> dict[str, Protocol]:
    """Each paper's, from the plain values that a job is given."""
    return {name: Protocol(**fields) for name, fields in described["papers"].items()}


def in_order(conditions: Iterable[str]) -> list[str]:
    """The distinct conditions, by their size. One that is a word comes last."""
    return sorted(set(conditions), key=lambda text: math.inf if text.isalpha() else float(text))
