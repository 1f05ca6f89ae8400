"""A provenance.json describes the results beside and below it, or it is not there."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

RECORD, RETIRED = "provenance.json", "provenance.earlier.json"


def retire_records(outputs: Sequence[str], results: Path) -> None:
    """Rename the records of the paper and the tier that these files are in.

    Neither takes in the comparison of methods, nor a paper's page.
    """
    files = [Path(output) for output in outputs]
    if any(file.name == RECORD for file in files):
        return
    recorded = (file for file in files if not file.is_relative_to(results / "methods"))
    for folder in {folder for file in recorded for folder in file.parents}:
        if folder.is_relative_to(results):
            with suppress(FileNotFoundError):  # there is none, or another job was first
                (folder / RECORD).replace(folder / RETIRED)


def remove_retired(outputs: Sequence[str]) -> None:
    """A record that has been made again leaves no earlier one beside it."""
    for file in (Path(output) for output in outputs if Path(output).name == RECORD):
        file.with_name(RETIRED).unlink(missing_ok=True)
