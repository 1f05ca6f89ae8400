"""``leaneeg sheet``: the rows of a recordings sheet for a BIDS data set."""

import csv
import io
import os
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from leaneeg.errors import InputError, bad_file, nearest
from leaneeg.recordings.bids_tree import find_runs
from leaneeg.recordings.event_names import parse_event_names
from leaneeg.workflow.catalogue import find_papers
from leaneeg.workflow.checkout import workflow_root


def write_sheet(
    root: Path, papers: Sequence[str], task: str | None, events: str | None, out: Path | None
) -> None:
    """Write a new file, or else print the sheet with paths from the working folder."""
    names = dict.fromkeys(map(_rows_for, papers))
    extra = {"events": events} if parse_event_names(events) else {}
    if out and os.path.lexists(out):
        raise bad_file(out, "it exists, and is not overwritten", "Name a new file, or move it away")
    runs, folder = find_runs(root, task), out.parent if out else Path()
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    rows.writerow(["paper", "subject", "path", "split", *extra])
    from_sheet = _relative(root, folder)
    paths = [from_sheet / run.path.relative_to(root) for run in runs]
    for paper in names:
        for run, path in zip(runs, paths, strict=True):
            rows.writerow([paper, run.subject, path.as_posix(), run.split, *extra.values()])
    if not out:
        print(text.getvalue(), end="")
        return
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with out.open("x", encoding="utf-8", newline="") as stream:
            stream.write(text.getvalue())
    except OSError as error:
        raise bad_file(out, f"it cannot be written ({error.strerror})", "Name another") from None
    people = len({run.subject for run in runs})
    print(f"Listed {len(runs):,} files of {people:,} subjects in {out}.", file=sys.stderr)
    setting = shlex.quote(f"recordings={out.as_posix()}")
    print(f"Run them with: leaneeg run --config data=own {setting}", file=sys.stderr)


def _rows_for(paper: str) -> str:
    """What a sheet calls a paper. One paper may run on another's rows."""
    catalogue = find_papers(workflow_root())
    known = {name: each.rows[0] for name, each in catalogue.items()}
    known |= {rows: rows for each in catalogue.values() for rows in each.rows}
    if paper.lower() not in known:
        raise InputError(f"There is no paper '{paper}'. {nearest(paper, known)}")
    return known[paper.lower()]


def _relative(root: Path, folder: Path) -> Path:
    try:
        return Path(os.path.relpath(root.resolve(), folder.resolve()))
    except ValueError:  # on another of Windows' drives
        return root.resolve()
