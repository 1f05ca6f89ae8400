"""A recording as a sheet lists it."""

import hashlib
import re
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

#: The data set of a user's own files.
OWN = "own"
SIMULATED = "simulated"


@dataclass
class Recording:
    """One subject's files for one paper. A split is "train", "test" or "" for each file.

    ``hints`` has what a file's row says of its ``sfreq``, ``unit``, ``channels`` and ``events``.
    ``hashes`` has those of all that is read with a user's files, so that a change reruns a job.
    """

    paper: str
    dataset: str
    subject: str
    files: list[str] = field(default_factory=list)
    splits: list[str] = field(default_factory=list)
    positions: str = ""
    reference: list[str] = field(default_factory=list)
    bads: list[str] = field(default_factory=list)
    hints: list[dict[str, Any]] = field(default_factory=list)
    hashes: dict[str, str] = field(default_factory=dict)

    def hints_for(self, path: Path) -> dict[str, Any]:
        """The arguments of `read_recording` for one of the files."""
        return self.hints[self.paths.index(path)] if self.hints else {}

    @property
    def key(self) -> str:
        """A name that is safe in paths and commands, whatever the subject is called."""
        plain = re.sub(r"[^a-z0-9]+", "-", self.subject.lower()).strip("-")[:40]
        if self.dataset == OWN:
            plain += "-" + hashlib.sha256(self.subject.encode()).hexdigest()[:8]
        return f"{self.dataset}-{plain}"

    @property
    def number(self) -> int:
        """What seeds this recording's own random draws, whatever sheet lists it, and where."""
        return zlib.crc32(self.subject.encode())

    @property
    def columns(self) -> dict[str, str]:
        """What names the recording in a table."""
        labels = {OWN: "own recordings", SIMULATED: "simulated data"}
        return {"dataset": labels.get(self.dataset, self.dataset), "subject": self.subject}

    @property
    def paths(self) -> list[Path]:
        """The files, in the sheet's order."""
        return [Path(file) for file in self.files]


def split_names(cell: str) -> list[str]:
    """A list of channels, with commas or semicolons."""
    return [name.strip() for name in re.split(r"[,;]", cell) if name.strip()]
