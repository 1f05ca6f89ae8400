"""``leaneeg assess --apply``: recordings through the answer, each with a check of its limits."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from leaneeg.assess.answering.folder import SUMMARY_COLUMNS, write_received, write_study
from leaneeg.assess.study import Study
from leaneeg.reporting.tables import as_csv
from leaneeg.terminal.held_warnings import warnings_printed


def apply_study(study: Study, sources: Mapping[Path, Path]) -> None:
    """Write each file from its recording. The summary beside them always has those done so far."""
    rows = []
    for path, recording in sources.items():
        with warnings_printed():
            reception, is_within = study._receive(recording)
            write_received(reception.raw, path)
            figures = reception.figures
            rows.append({"file": str(recording), **figures, "within_limits": is_within})
            write_study(path.parent, {"summary.csv": as_csv(pd.DataFrame(rows)[SUMMARY_COLUMNS])})
            print(f"Received: {path.resolve()}")
            print(f"          {_in_words(figures, is_within)}", flush=True)


def _in_words(figures: Mapping[str, float], is_within: bool) -> str:
    mean, peak = figures["bits_per_second"], figures["peak_bits_per_second"]
    result = "within the limits" if is_within else "over a limit"
    return (
        f"An error of {figures['error']:.2g}, at {mean:,.0f} bit/s ({peak:,.0f} at worst), "
        f"which is {result} on the signal."
    )
