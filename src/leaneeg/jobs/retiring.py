"""A provenance.json describes the results beside and below it, or it is not there."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

RECORD, RETIRED = "provenance.json", "provenance.earlier.json"


def retire_records(outputs: Sequence[str]) -> None:
    """Rename the records of the paper and the tier that these files, results/<tier>/..., are in.

    Neither record takes in the comparison of methods.
    """
    if any(Path(output).name == RECORD for output in outputs):
        return  # a paper's page is no part of the tier's record
    recorded = [Path(output) for output in outputs if Path(output).parts[2:3] != ("methods",)]
    folders = {folder for output in recorded for folder in output.parents}
    for folder in folders:
        if folder.parts[:1] == ("results",) and len(folder.parts) > 1:
            with suppress(FileNotFoundError):  # there is none, or another job was first
                (folder / RECORD).replace(folder / RETIRED)
