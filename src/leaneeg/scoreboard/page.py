"""Write each paper's figure and table of methods, and the page that has them all."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from leaneeg.reporting import style
from leaneeg.reporting.layout import renamed
from leaneeg.reporting.pages import render
from leaneeg.reporting.tables import datasets_of, people_in_words
from leaneeg.reporting.typesetting import bare_latex, latex, markdown
from leaneeg.scoreboard.faults import faults_in_words
from leaneeg.scoreboard.figure import draw
from leaneeg.scoreboard.layouts import differences_layout, scores_layout
from leaneeg.scoreboard.protocol import Protocol
from leaneeg.scoreboard.results import Results
from leaneeg.scoreboard.sentences import sentence

SHOWS_NOTHING = "Simulated data shows nothing about real EEG."


@dataclass(frozen=True)
class Scoreboard:
    """``own`` has the kind of each of the user's methods. ``simulated`` says so, if they are."""

    scores: pd.DataFrame
    differences: pd.DataFrame
    faults: pd.DataFrame
    protocols: Mapping[str, Protocol]
    own: Mapping[str, str]
    datasets: Sequence[Mapping[str, str]]
    simulated: str

    def sentences(self) -> list[str]:
        """What each of the user's methods has done in each paper, or why it has no scores."""
        lines = []
        for method, kind in self.own.items():
            papers = [results for results in self._papers if method in results.methods]
            lines += [f"{r.protocol.cited_as}: {sentence(r, method, kind)}" for r in papers]
            if not papers and method not in set(self.faults["method"]):
                lines.append(f"{method} was not run, since the sheet has no rows that suit it.")
        return lines + [SHOWS_NOTHING] * bool(lines and self.simulated)

    def save(self, page: Path) -> None:
        """Write the page, and the figures and tables beside it."""
        text = render(
            "methods.html",
            sections=[self._saved(results, page.parent) for results in self._papers],
            sentences=[line for line in self.sentences() if line != SHOWS_NOTHING],
            faults=faults_in_words(self.faults),
            simulated=SHOWS_NOTHING * bool(self.simulated),
            datasets=[each for each in self.datasets if each["key"] in set(self.scores["dataset"])],
        )
        page.write_text(text, encoding="utf-8")

    @cached_property
    def _papers(self) -> list[Results]:
        """A metric that no recording can give is left out, as characters may be."""
        papers = []
        for name, protocol in self.protocols.items():
            scores, differences = (t[t["paper"] == name] for t in (self.scores, self.differences))
            scored = {k: v for k, v in protocol.metrics.items() if k in set(scores["metric"])}
            protocol = replace(protocol, metrics=scored or protocol.metrics)
            papers.append(Results(protocol, scores, differences))
        return papers

    def _saved(self, results: Results, folder: Path) -> dict[str, Any]:
        """Write a paper's figure and table, and give what the page shows of it."""
        protocol, source = results.protocol, self._source(results)
        stem, layout = folder / protocol.name, scores_layout(results, source)
        style.save(draw(results), source, f"{stem}.png", f"{stem}.pdf")
        heading = f"{protocol.title}, after {protocol.cited_as.removesuffix('.')}"
        texts = {
            ".md": markdown(layout, heading, protocol.caption),
            ".tex": latex(layout, heading, protocol.caption, f"methods_{protocol.name}"),
            "_bare.tex": bare_latex(layout),
        }
        for suffix, text in texts.items():
            Path(f"{stem}{suffix}").write_text(text, encoding="utf-8")
        own = [method for method in results.methods if method in self.own]
        return {
            "protocol": protocol,
            "people": results.people,
            "image": stem.with_suffix(".png").read_bytes(),
            "scores": layout,
            "differences": {method: differences_layout(results, method) for method in own},
        }

    def _source(self, results: Results) -> str:
        short_names = {each["key"]: each["short"] for each in self.datasets}
        names = renamed(datasets_of(results.scores), short_names)
        source = f"Data: {names} ({people_in_words(results.people)})."
        return f"{source} {SHOWS_NOTHING}" if self.simulated else source
