"""What each run leaves among the records: its inputs, and the state of the files that it read."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from leaneeg.drift.inputs import Inputs
from leaneeg.workflow.records import JobRecord, write_whole

_FOLDER = "records/runs"


@dataclass
class RunRecord:
    """A job's record names its run. ``stamps`` are those of the files that it was planned on."""

    inputs: Inputs = field(default_factory=dict)
    stamps: dict[str, list[int]] = field(default_factory=dict)

    @classmethod
    def load(cls, results: Path, run: int) -> "RunRecord":
        """One that is missing or spoilt shows nothing."""
        try:
            return cls(
                **json.loads((results / _FOLDER / f"{run}.json").read_text(encoding="utf-8"))
            )
        except (OSError, ValueError, TypeError):
            return cls()

    def save(self, results: Path, run: int) -> None:
        """Write it, and remove those of runs of which no job's record is left."""
        named = {str(JobRecord.load(file).run) for file in (results / "records").rglob("*.json")}
        for earlier in (results / _FOLDER).glob("*.json"):
            if earlier.stem not in named:
                earlier.unlink(missing_ok=True)
        write_whole(results / _FOLDER / f"{run}.json", json.dumps(asdict(self)) + "\n")
