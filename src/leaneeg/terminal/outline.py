"""What is said of a run before it starts, and of the downloads that it could not make."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from leaneeg.workflow.items import Items
from leaneeg.workflow.ownership import run_number
from leaneeg.workflow.plan import Plan
from leaneeg.workflow.records import JobRecord, record_path
from leaneeg.workflow.sources import DOWNLOADS


def outline_of(plan: Plan, targets: Iterable[str], partial: bool) -> dict[str, Any]:
    """What ``leaneeg run`` says of a run of these targets. A ``partial`` one leaves jobs out."""
    names = {Path(target).as_posix() for target in targets} or {"all"}
    whole = bool(names & {"all", (plan.results / "report.html").as_posix()})
    words = {part for name in names for part in name.split("/")}
    items = {
        (paper, item): entry
        for paper in plan.catalogue
        for item, entry in Items(plan, paper).entries.items()
        if entry["target"] in names
    }
    words |= {paper for paper, _ in items}
    if "methods" in names:
        words |= {name for name, paper in plan.catalogue.items() if paper.comparison}
    named = [] if whole else [paper for paper in plan.papers if paper in words]
    judged = [paper for paper in plan.papers if whole or names & {paper, "check", "accept"}]
    paged = [paper for paper in plan.papers if paper in names]
    paged += ["methods"] * bool("methods" in names or ("all" in names and plan.methods))
    return {
        "run": run_number(),
        "tier": plan.tier,
        "results": str(plan.results),
        "elsewhere": {} if partial else _made_elsewhere(plan, names),
        "whole": whole and not partial,
        "papers": {paper: plan.catalogue[paper].cited_as for paper in judged if not partial},
        "pages": [str(plan.results / name / "report.html") for name in paged if not partial],
        "items": [Items(plan, paper).shown(item)[0] for paper, item in items if not partial],
        "mirror": plan.config["mirror"],
        "missing": _absent(plan, named),
        "warnings": plan.warnings,
    }


def missing_downloads(plan: Plan) -> str:
    """Why each file could not be had in this run, where to get it and where to put it."""
    logs = (DOWNLOADS / f"logs/{file.name}.log" for file in plan.sources.downloads(plan.sheet.on()))
    records = (JobRecord.load(record_path(str(log))) for log in logs)
    if not (errors := [each.error for each in records if each.error and each.run == run_number()]):
        return ""
    count = "1 file is" if len(errors) == 1 else f"{len(errors)} files are"
    return "\n".join([f"{count} missing, so their papers and the report are not made.", *errors])


def _made_elsewhere(plan: Plan, targets: set[str]) -> dict[str, str]:
    """What these targets make and where, if none of them writes among the tier's results."""
    places = {"benchmark": ("Ratios", str(plan.results.parent / "benchmark/ratios.csv"))}
    if plan.sources.downloads(plan.sheet.on()):
        places["fetch"] = ("Recordings", str(DOWNLOADS))
    return dict(places[target] for target in sorted(targets)) if targets <= set(places) else {}


def _absent(plan: Plan, papers: list[str]) -> list[dict[str, Any]]:
    """The files of these papers, or of all if none is named, that are not yet here."""
    recordings = plan.sheet.on(*(row for paper in papers for row in plan.catalogue[paper].rows))
    wanted = plan.sources.downloads(recordings)
    return [{"name": f.name, "size": f.size} for f in wanted if not (DOWNLOADS / f.name).exists()]
