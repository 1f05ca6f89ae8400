"""What Snakemake's process tells ``leaneeg run``: a line of JSON an event, in a file they share."""

import json
import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

_FILE, _LAUNCHER = "LEANEEG_EVENTS", "LEANEEG_LAUNCHER"
Event = dict[str, Any]
_PLANS: list[Callable[[], Event]] = []


def announce(kind: str, **fields: Any) -> None:
    """Add an event, if the run was started by ``leaneeg run``."""
    if path := os.environ.get(_FILE):
        line = json.dumps({"kind": kind, **fields}, default=str) + "\n"
        with suppress(OSError), Path(path).open("ab", buffering=0) as stream:
            stream.write(line.encode())


def announce_later(plan: Callable[[], Event]) -> None:
    """Keep the plan for `announce_start`. Snakemake knows its targets only after it has parsed."""
    _PLANS.append(plan)


def announce_start(dry: bool) -> None:
    """Add the event that opens a run, with its plan."""
    for plan in _PLANS:
        announce("started", dry=dry, plan=plan())


def launcher_pid() -> int:
    """The process of ``leaneeg run``, or 0."""
    return int(os.environ.get(_LAUNCHER, 0))


class Listener:
    """Reads the events of a process that has `environment`."""

    def __init__(self, path: Path) -> None:
        self._path, self._read = path, 0
        path.touch()
        self.environment = os.environ | {_FILE: str(path), _LAUNCHER: str(os.getpid())}

    def new_events(self) -> Iterator[Event]:
        """Those that have been written whole since the last call."""
        with self._path.open("rb") as stream:
            stream.seek(self._read)
            *lines, _ = stream.read().split(b"\n")
        self._read += sum(len(line) + 1 for line in lines)
        return map(json.loads, lines)
