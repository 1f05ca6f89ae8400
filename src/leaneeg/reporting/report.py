"""The content of a tier's report, or of one paper's, gathered from the results."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from leaneeg.reporting.choices import load_choices
from leaneeg.reporting.claims import KINDS, REASONS, VERDICTS, load_claims
from leaneeg.reporting.conclusions import conclusion, data_behind, untested_cells
from leaneeg.reporting.layout import Layout, fixed, renamed
from leaneeg.reporting.pages import render
from leaneeg.reporting.references import in_words
from leaneeg.reporting.tables import number, read_table, without_rounding_errors

Content = dict[str, Any]
#: The rows of one table that are in sight. A longer one shows its totals, and folds the rest.
MOST_ROWS = 40
_FROM_READINGS = ("rests_on", "remark", "criterion")
_TABLE_FORMS = {".tex": "LaTeX", "_bare.tex": "bare tabular", ".md": "Markdown"}
_FIELD = re.compile(r"\{(\w+)(?:\.(\w+))?(?::(\d))?\}")


@dataclass(frozen=True)
class Report:
    """A page in ``folder``, of these ``papers`` of the tier in ``results``.

    ``record`` is the content of the provenance.json beside it.
    """

    results: Path
    folder: Path
    papers: Mapping[str, Content]
    datasets: Sequence[Mapping[str, str]]
    record: Content

    def page(self, studied: bool, left_out: list[str], simulated: str, warnings: list[str]) -> str:
        """The whole page, with its pictures inside it."""
        claims = {name: self._claims(name) for name in self.papers}
        config = self.record["config"]
        return render(
            "report.html",
            tier=config["data"],
            is_whole=self.folder == self.results,
            counts=count_verdicts(pd.concat(claims.values())),
            untested_cells=untested_cells(
                {p["cited_as"]: claims[n] for n, p in self.papers.items()}
            ),
            papers=[self._section(name, claims[name]) for name in self.papers],
            study=studied and self._study(),
            most_rows=MOST_ROWS,
            left_out=left_out,
            simulated=simulated,
            warnings=warnings,
            datasets=self.datasets,
            provenance=self.record,
            config=yaml.safe_dump(
                config, sort_keys=False, default_flow_style=None, allow_unicode=True
            ),
        )

    def _section(self, name: str, claims: pd.DataFrame) -> Content:
        paper, config = self.papers[name], self.record["config"]
        rows = claims.to_dict("index")
        items = {item: self._item(name, item, entry) for item, entry in paper["items"].items()}
        headline = paper["headline"] and {
            **rows[paper["headline"]["claim"]],
            "item": items[paper["headline"]["item"]],
            "title": paper["headline"]["title"],
            "sentence": fill_in(paper["headline"]["sentence"], claims),
        }
        summary = [
            rows[key] | {part: fill_in(line[part], claims) for part in ("claim", "found")}
            for key, line in paper["summary"].items()
        ]
        choices = load_choices(Path(paper["folder"], "choices.yaml"), config | config.get(name, {}))
        return {
            **paper,
            "name": name,
            "citation": paper["citation"] or in_words(paper["reference"]),
            "conclusion": conclusion(claims, paper["conclusion"]),
            "data": data_behind(claims),
            "headline": headline,
            "summary": summary,
            "own_items": [item for item in items.values() if item["number"]],
            "extras": [item for item in items.values() if not item["number"]],
            "claims": {
                kind: [row for row in rows.values() if row["kind"] == kind] for kind in KINDS
            },
            "claims_file": self._link(self.results / name / "claims.csv"),
            "choices": choices.values(),
            "counts": count_verdicts(claims),
        }

    def _claims(self, name: str) -> pd.DataFrame:
        """A paper's claims by their short names, with all that the page says of each."""
        definitions = load_claims(Path(self.papers[name]["folder"], "claims.yaml"))
        claims = read_table(self.results / name / "claims.csv")
        readings = read_table(self.results / name / "extra_readings.csv").groupby("id")
        claims = claims.assign(
            **{column: claims["id"].map(readings[column].first()) for column in _FROM_READINGS},
            least=claims["id"].map(readings["value"].min()),
            most=claims["id"].map(readings["value"].max()),
            needs=[claim.needs for claim in definitions.values()],
            basis=[claim.basis for claim in definitions.values()],
            **{column: claims[column].map(self._readable) for column in ("dataset", "depends_on")},
            **{c: without_rounding_errors(claims[c]) for c in ("value", "ci_low", "ci_high")},
        )
        return claims.set_axis(list(definitions))

    def _item(self, paper: str, item: str, entry: Content) -> Content:
        stem, is_figure = self.results / paper / item, "draws" in entry
        forms = {".csv": "CSV"} | ({".pdf": "PDF", ".png": "PNG"} if is_figure else _TABLE_FORMS)
        return {
            "schematic": False,
            "is_table": not is_figure,
            **entry,
            "links": {form: self._link(Path(f"{stem}{end}")) for end, form in forms.items()},
            "image": stem.with_suffix(".png").read_bytes() if is_figure else None,
            "layout": None if is_figure else Layout.load(stem.parent / f"work/{item}.json"),
        }

    def _study(self) -> Content:
        answer = (self.results / "assess/answer.txt").read_text(encoding="utf-8")
        image = (self.results / "assess/front.png").read_bytes()
        return {"answer": self._readable(answer), "image": image}

    def _readable(self, text: str) -> str:
        return renamed(text, {dataset["key"]: dataset["short"] for dataset in self.datasets})

    def _link(self, file: Path) -> str:
        return Path(os.path.relpath(file, self.folder)).as_posix()


def fill_in(line: str, claims: pd.DataFrame) -> str:
    """Replace ``{name}`` by that claim's value, and ``{name.paper}`` by the paper's.

    ``{name.least}`` and ``{name.most}`` are its extremes over all readings and recordings.
    ``{name:2}`` has two decimals, as a table that shows it may have. A sentence whose values are
    all unmeasured is left out.
    """

    def value(match: re.Match[str]) -> str:
        if match[2] == "paper":
            return str(claims["paper_value"][match[1]]).removesuffix(".0")
        found = claims[match[2] or "value"][match[1]]
        return fixed(found, int(match[3])) if match[3] else number(found, digits=3)

    def says_something(sentence: str) -> bool:
        ours = [match for match in _FIELD.finditer(sentence) if match[2] != "paper"]
        return not ours or any(pd.notna(claims[each[2] or "value"][each[1]]) for each in ours)

    return _FIELD.sub(value, " ".join(filter(says_something, re.split(r"(?<=\.) (?=[A-Z])", line))))


def count_verdicts(claims: pd.DataFrame) -> dict[str, dict[tuple[str, str], int]]:
    """How many claims of each kind have each verdict and reason, without the zeros."""
    counts = claims.value_counts(["kind", "verdict", "reason"])
    outcomes = list(product(VERDICTS, ["", *REASONS]))
    return {
        kind: {each: int(counts[kind, *each]) for each in outcomes if (kind, *each) in counts}
        for kind in KINDS
    }
