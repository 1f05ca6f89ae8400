"""The content of a tier's report, gathered from its results."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from leaneeg.reporting.claims import VERDICTS, Claim, load_claims
from leaneeg.reporting.pages import render
from leaneeg.reporting.tables import for_reading, number, read_table


def report_page(
    results: Path,
    papers: Mapping[str, Mapping[str, Any]],
    definitions: Sequence[Path],
    left_out: Sequence[str],
    datasets: Sequence[Mapping[str, str]],
    studied: bool,
) -> str:
    """The report of the tier in ``results``. ``definitions`` has each paper's claims.yaml."""
    record = json.loads((results / "provenance.json").read_text())
    study = studied and {
        "answer": (results / "assess/answer.txt").read_text(encoding="utf-8"),
        "image": (results / "assess/front.png").read_bytes(),
    }
    sections = [
        paper_section(name, paper, load_claims(file), results / name)
        for (name, paper), file in zip(papers.items(), definitions, strict=True)
    ]
    return render(
        "report.html",
        tier=record["config"]["data"],
        counts=count_verdicts(read_table(results / "claims.csv")),
        papers=sections,
        left_out=left_out,
        study=study,
        datasets=datasets,
        provenance=record,
        config=yaml.safe_dump(
            record["config"], sort_keys=False, default_flow_style=None, allow_unicode=True
        ),
    )


def paper_section(
    name: str, paper: Mapping[str, Any], definitions: Mapping[str, Claim], folder: Path
) -> dict[str, Any]:
    """One paper's summary, claims, figures and tables."""
    claims = read_table(folder / "claims.csv")
    claims.index = pd.Index([claim.partition(".")[2] for claim in claims["id"]])
    rows = [
        {**row, "criterion": definitions[key].criterion, "basis": definitions[key].basis}
        for key, row in claims.to_dict("index").items()
    ]
    items = [
        {
            "heading": item_heading(item),
            "caption": entry["caption"],
            "image": (folder / f"{item}.png").read_bytes() if "draws" in entry else None,
            "table": None if "draws" in entry else for_reading(read_table(folder / f"{item}.csv")),
        }
        for item, entry in paper["items"].items()
    ]
    summary = [
        {
            "claim": fill_in(line["claim"], claims),
            "found": fill_in(line["found"], claims),
            "verdict": claims["verdict"][key],
        }
        for key, line in paper["summary"].items()
    ]
    counts = count_verdicts(claims)
    return {
        **paper,
        "name": name,
        "summary": summary,
        "claims": rows,
        "items": items,
        "counts": counts,
    }


def fill_in(line: str, claims: pd.DataFrame) -> str:
    """Replace each ``{name}`` by that claim's value, and ``{name.paper}`` by the paper's."""

    def value(match: re.Match[str]) -> str:
        if match[2]:
            return str(claims["paper_value"][match[1]])
        return number(claims["value"][match[1]], digits=3)

    return re.sub(r"\{(\w+)(\.paper)?\}", value, line)


def count_verdicts(claims: pd.DataFrame) -> dict[str, int]:
    """How many claims have each verdict."""
    return {verdict: int((claims["verdict"] == verdict).sum()) for verdict in VERDICTS}


def item_heading(item: str) -> str:
    """'fig2_correlation' is 'Fig. 2', and 'extra_tree_bits' is 'Beyond the paper'."""
    match = re.match(r"(fig|table)(\d+)_", item)
    return f"{'Fig.' if match[1] == 'fig' else 'Table'} {match[2]}" if match else "Beyond the paper"
