"""The content of a tier's report, gathered from its results."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from leaneeg.reporting.claims import VERDICTS, Claim
from leaneeg.reporting.tables import for_reading, number, read_table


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
