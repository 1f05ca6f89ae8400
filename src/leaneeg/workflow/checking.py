"""What is compared of a run, with what tolerances, and where its accepted values lie."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from leaneeg.recordings.yaml_files import read_yaml
from leaneeg.workflow.catalogue import Paper
from leaneeg.workflow.plan import Plan

#: The tiers whose recordings and settings are ours, so that we can say what they give.
_PUBLISHED = "demo", "sample"


def tolerances_of(papers: Mapping[str, Paper]) -> dict[str, Any]:
    """The fields of `Tolerances`, as plain values."""
    claims, tables = {}, {}
    scores: dict[str, float] = {}
    for name, paper in papers.items():
        for claim, entry in read_yaml(paper.folder / "claims.yaml").items():
            claims[f"{name}.{claim}"] = float(entry["tolerance"])
        if checked := paper.headline.get("checked"):
            tables[f"{name}/{paper.headline['item']}.csv"] = checked
        scores |= paper.comparison.get("tolerances", {})
    return {"claims": claims, "tables": tables, "scores": scores}


def checked_files(plan: Plan, tolerances: Mapping[str, Any]) -> list[str]:
    """The tables that are compared beside the claims, named from the tier's folder."""
    tables = [name for name in tolerances["tables"] if name.partition("/")[0] in plan.papers]
    return tables + ["methods/scores.csv"] * bool(plan.methods)


def accepted_values(plan: Plan) -> Path:
    """The file that `check` reads: the project's own, or else ours for a tier that is ours."""
    own = own_values(plan)
    is_ours = plan.tier in _PUBLISHED and not (plan.config["expected"] or own.exists())
    return plan.root / own if is_ours else own


def own_values(plan: Plan) -> Path:
    """The project's own, which `accept` writes."""
    return Path(plan.config["expected"] or f"resources/expected/{plan.tier}.csv").expanduser()
