"""What each job leaves among the results: what made its files, and what it had to say."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any


@dataclass
class JobRecord:
    """It is begun with the job. Only one that has ended well has a ``recipe``, and its hashes.

    ``said`` is the result of a job that makes no file. ``error`` is a cause and its remedy.
    ``parts`` are the recipe's, and say what has changed. ``opened`` has the hashes of the files
    that a reader took unforeseen.
    """

    run: int = 0
    recipe: str = ""
    inputs: dict[str, str] = field(default_factory=dict)
    outputs: dict[str, str] = field(default_factory=dict)
    progress: str = ""
    warnings: list[str] = field(default_factory=list)
    said: list[str] = field(default_factory=list)
    error: str = ""
    parts: dict[str, str] = field(default_factory=dict)
    opened: dict[str, str] = field(default_factory=dict)

    @classmethod
    def load(cls, path: Path) -> "JobRecord":
        """One that is missing or spoilt shows nothing."""
        try:
            return cls(**json.loads(path.read_text(encoding="utf-8")))
        except (OSError, ValueError, TypeError):
            return cls()

    def save(self, path: Path) -> None:
        """Write it. Others read it at any time."""
        write_whole(path, json.dumps(asdict(self), indent=1) + "\n")


def record_path(log: str) -> Path:
    """Where the record of the job with this log lies: under records/, as that is under logs/."""
    folder = folder_of(log)
    return (folder / "records" / Path(log).relative_to(folder / "logs")).with_suffix(".json")


def folder_of(log: str) -> Path:
    """The folder that a log's logs/ lies in, which for most jobs is that of the tier."""
    return next(folder.parent for folder in Path(log).parents if folder.name == "logs")


def recipe_of(params: Mapping[str, Any]) -> str:
    """A digest of a job's parameters, among which are its code, settings and recordings."""
    return hashlib.sha256(repr(sorted(params.items())).encode(errors="replace")).hexdigest()


def parts_of(params: Mapping[str, Any]) -> dict[str, str]:
    """A short digest of each parameter, and of each setting."""
    named = {name: value for name, value in params.items() if name != "settings"}
    return {
        name: recipe_of({name: x})[:8] for name, x in (params.get("settings", {}) | named).items()
    }


def warnings_behind(files: Iterable[str], records: Path) -> list[str]:
    """What the jobs warned of that made these files, and those that they were made from."""
    makers: dict[str, JobRecord] = {}
    for record in sorted(map(JobRecord.load, records.rglob("*.json")), key=lambda each: each.run):
        makers |= dict.fromkeys(record.outputs, record)
    seen, waiting, warnings = set(), [Path(file).as_posix() for file in files], set()
    while waiting:
        if (file := waiting.pop()) in makers and file not in seen:
            seen.add(file)
            warnings.update(makers[file].warnings)
            waiting += makers[file].inputs
    return sorted(warnings)


def write_whole(path: Path, text: str) -> None:
    """Replace a file in one step."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_text(text, encoding="utf-8", newline="")
        try:
            draft.replace(path)
        except PermissionError:  # Windows replaces no file that a reader has open
            path.write_text(text, encoding="utf-8")
    finally:
        draft.unlink(missing_ok=True)
