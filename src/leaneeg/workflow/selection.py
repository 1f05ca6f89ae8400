"""Which of a tier's recordings each paper reads, judges and shows, and what evidence they are."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from leaneeg.datasets.registry import Dataset
from leaneeg.errors import bad_file, nearest
from leaneeg.recordings.entry import OWN, SIMULATED, Recording
from leaneeg.workflow.catalogue import Paper


@dataclass(frozen=True)
class Selection:
    """A sheet's recordings. ``rows`` is a value of its ``paper`` column."""

    recordings: Sequence[Recording]
    catalogue: Mapping[str, Paper]
    registry: Mapping[str, Dataset]
    unjudged: Mapping[str, Sequence[str]]

    def __post_init__(self) -> None:
        """A config may serve several tiers, so any known data set may be named as unjudged."""
        rows = {row for paper in self.catalogue.values() for row in paper.rows}
        for paper, names in self.unjudged.items():
            if paper not in (papers := sorted({*self.catalogue, *rows})):
                raise bad_file("unjudged", f"unknown paper '{paper}'", nearest(paper, papers))
            for name in names:
                if name not in (known := [*self.registry, OWN, SIMULATED]):
                    raise bad_file("unjudged", f"unknown data set '{name}'", nearest(name, known))

    def on(self, *rows: str) -> list[Recording]:
        """The recordings of these rows, or of all, in the sheet's order."""
        return [each for each in self.recordings if each.paper in rows or not rows]

    def one(self, rows: str, key: str) -> Recording:
        """The recording that a job's wildcard names."""
        return {recording.key: recording for recording in self.on(rows)}[key]

    def judged(self, paper: str) -> list[Recording]:
        """The recordings that a paper's claims are judged on. The others are shown beside them."""
        recordings = self.on(self.catalogue[paper].rows[0])
        return [r for r in recordings if r.dataset not in self.unjudged.get(r.paper, [])]

    def featured(self, paper: str) -> list[Recording]:
        """Those behind a paper's own figures and tables: the judged ones, or else all."""
        return self.judged(paper) or self.on(self.catalogue[paper].rows[0])

    def pictured(self, paper: str) -> list[Recording]:
        """The one recording that a figure shows where it cannot show all; none if there is none."""
        return self.featured(paper)[:1]

    def studied(self, preferred: str = "") -> Recording | None:
        """The recording whose first file the design study takes: the first continuous one."""
        offering = [paper for paper in self.catalogue.values() if paper.design_study < math.inf]
        if preferred not in ["", *(names := [paper.name for paper in offering])]:
            raise bad_file(
                "the config", f"assess.paper is '{preferred}'", nearest(preferred, names)
            )
        offering.sort(key=lambda paper: (paper.name != preferred, paper.design_study))
        candidates = (r for paper in offering for r in self.judged(paper.name))
        return next((r for r in candidates if ".mat" not in r.paths[0].name.lower()), None)

    def datasets(self, *rows: str) -> list[dict[str, str]]:
        """The names, licence and citation of each public data set that the tier or the rows use."""
        used = dict.fromkeys(r.dataset for r in self.on(*rows) if r.dataset in self.registry)
        fields = ("short", "title", "licence", "citation")
        return [{"key": key} | {f: getattr(self.registry[key], f) for f in fields} for key in used]

    @property
    def simulated(self) -> str:
        """A sentence that says so, if the recordings are simulated."""
        used = {recording.dataset for recording in self.recordings}
        if any(self.registry[key].stand_in for key in used if key in self.registry):
            return "A rehearsal on generated stand-ins: simulated data, whatever they are called."
        return "Demo tier, whose recordings are simulated data." if SIMULATED in used else ""

    def evidence(self, paper: str) -> str:
        """The kind of evidence that the judged recordings give."""
        if self.simulated:
            return "simulated"
        return "paper data" if self.has_its_own_data(paper) else "other data"

    def has_its_own_data(self, paper: str) -> bool:
        """Whether a paper is judged on the recordings that it used, or on stand-ins for them."""
        sets = [self.registry.get(recording.dataset) for recording in self.judged(paper)]
        return bool(sets) and all(each and each.paper_data == paper for each in sets)
