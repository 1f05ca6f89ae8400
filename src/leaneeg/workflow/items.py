"""A paper's figures and tables in one run: their files, and what each is made from."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from leaneeg.errors import bad_file
from leaneeg.workflow.plan import Plan

Entry = dict[str, Any]


@dataclass(frozen=True)
class Items:
    """The items of one paper of the plan."""

    plan: Plan
    paper: str

    @property
    def entries(self) -> dict[str, Entry]:
        """Those of its paper.yaml, without those whose recordings the sheet lacks."""
        listed = self.plan.catalogue[self.paper].items.items()
        return {k: v for k, v in listed if "needs" not in v or self.plan.sheet.on(v["needs"])}

    def batches(self) -> dict[str, dict[str, Entry]]:
        """The items that each job presents. Those with the same sources share one's imports."""
        batches: dict[str, dict[str, Entry]] = {}
        for item, entry in self.entries.items():
            batch = item if entry.get("apart") else entry.get("batch")
            batches.setdefault(f"{self.paper}_{batch}" if batch else self.paper, {})[item] = entry
        return batches

    def outputs(self) -> list[str]:
        """The figures and tables, their data, and the claims."""
        self._require(self.plan.catalogue[self.paper].rows[0], self.paper)
        shown = [file for item in self.entries for file in self.shown(item)]
        return [self._file("claims.csv"), *shown, *self.tables(self.entries)]

    def of_target(self, item: str) -> list[str]:
        """What one item's target makes."""
        entry = self.plan.catalogue[self.paper].items[item]
        if rows := entry.get("rests_on") or entry.get("needs"):
            self._require(rows, entry["target"])
        return [*self.shown(item), *self.tables([item])]

    def shown(self, item: str) -> list[str]:
        """The files that show an item: a figure's PNG and PDF, or a table's Markdown and LaTeX."""
        suffixes = (
            (".png", ".pdf") if "draws" in self.entries[item] else (".md", ".tex", "_bare.tex")
        )
        return [self._file(f"{item}{suffix}") for suffix in suffixes]

    def layouts(self, items: Iterable[str]) -> list[str]:
        """What the report sets these items' tables from."""
        tables = (item for item in items if "draws" not in self.entries[item])
        return [self._file(f"work/{item}.json") for item in tables]

    def tables(self, items: Iterable[str]) -> list[str]:
        """The CSVs that these figures and tables are made from."""
        stems = []
        for item in items:
            stems += [item, *(f"{item}_{part}" for part in self.entries[item].get("draws", []))]
        return [self._file(f"{stem}.csv") for stem in stems]

    def extents(self, item: str) -> list[str]:
        """The files that say how much of each recording the item rests on."""
        entry = self.entries[item]
        if not (rows := entry.get("rests_on")):
            return []
        recordings = {
            "all": self.plan.sheet.on(rows),
            "judged": self.plan.sheet.featured(self.paper),
            "first": self.plan.sheet.pictured(self.paper),
        }[entry.get("recordings", "all")]
        return [self.plan.extent(rows, recording.key).as_posix() for recording in recordings]

    def described(self) -> Entry:
        """What the report says of the paper, as plain values."""
        paper = self.plan.catalogue[self.paper]
        fields = "cited_as topic citation reference conclusion headline summary".split()
        fields += ["errata", "departures"]
        texts = {name: getattr(paper, name) for name in fields}
        return texts | {"folder": str(paper.folder), "items": self.entries}

    def _file(self, name: str) -> str:
        return (self.plan.results / self.paper / name).as_posix()

    def _require(self, rows: str, target: str) -> None:
        if not self.plan.sheet.on(rows):
            sheet = self.plan.config["recordings"]
            raise bad_file(sheet, f"no rows for {rows}", f"Add some to run {target}")
