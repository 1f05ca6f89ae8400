"""The `methods` target of one run: which methods run in which paper, and where their scores go."""

from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from leaneeg.errors import bad_file
from leaneeg.methods.table import BUILT_IN, Method
from leaneeg.workflow.method_sources import method_sources
from leaneeg.workflow.plan import Plan

#: The key of the job that our methods share.
OURS = "built-in"
FORMS = ".png", ".pdf", ".md", ".tex", "_bare.tex"


class Comparison:
    """A paper takes part if its paper.yaml has a ``comparison``, and its rules `include` it."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self.folder = plan, plan.results / "methods"
        self._scores: dict[str, list[str]] = {}
        self._conditions: dict[str, list[str] | None] = {}
        self._sources: dict[str, dict[str, str]] = {}

    def include(
        self, paper: str, shared: Iterable[str], ours: bool, conditions: list[str] | None = None
    ) -> None:
        """Take in a paper, with the ``shared`` files of scores that its own jobs write.

        ``ours`` says whether more of our methods are left to run. ``conditions`` limits the scores.
        """
        if paper in self._plan.papers:
            keys = [OURS] * ours + list(self._fitting(paper, self._plan.methods))
            files = (
                self.scores(paper, key, recording.key)
                for key in keys
                for recording in self._plan.sheet.on(paper)
            )
            self._scores[paper], self._conditions[paper] = [*shared, *files], conditions

    def scores(self, paper: str, key: str = "{method}", recording: str = "{recording}") -> str:
        """The output of the job that runs a method on a recording."""
        return (self.folder / f"work/{paper}/{key}/{recording}.csv").as_posix()

    def entries(self, paper: str, key: str, without: Iterable[str] = ()) -> dict[str, Any]:
        """The parameters of that job: its methods, and a digest of what a user's is made of."""
        if key == OURS:
            ours = self._fitting(paper, BUILT_IN)
            return {"entries": [asdict(ours[name]) for name in ours if name not in without]}
        method = self._plan.methods[key]
        if key not in self._sources:
            self._sources[key] = method_sources(method, self._plan.hashes)
        return {"entries": [asdict(method)], "sources": self._sources[key]}

    def all_scores(self) -> dict[str, list[str]]:
        """Each paper's files of scores. A method that cannot be loaded is refused now."""
        for key in self._plan.methods:
            self.entries("", key)
        if not self._scores:
            papers = [name for name, paper in self._plan.catalogue.items() if paper.comparison]
            remedy = f"Add some for {' or '.join(papers)}"
            raise bad_file(self._plan.config["recordings"], "no rows to run methods on", remedy)
        return self._scores

    def described(self) -> dict[str, Any]:
        """What the tables and the page must know of the papers and the user's methods."""
        papers = {
            name: {"name": name, "cited_as": self._plan.catalogue[name].cited_as}
            | self._plan.catalogue[name].comparison
            | {"conditions": self._conditions[name]}
            for name in self._scores
        }
        return {"papers": papers, "own": {m.name: m.kind for m in self._plan.methods.values()}}

    def shown(self) -> list[Path]:
        """Each paper's figure and table."""
        return [self.folder / f"{paper}{form}" for paper in self._scores for form in FORMS]

    def _fitting(self, paper: str, methods: dict[str, Method]) -> dict[str, Method]:
        protocol = self._plan.catalogue[paper].comparison
        return {
            key: method
            for key, method in methods.items()
            if method.kind in protocol["stated_at"]
            and not (method.multichannel and protocol.get("one_channel"))
        }
