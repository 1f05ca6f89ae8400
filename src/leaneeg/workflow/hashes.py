"""The one cache of what files hold: users' recordings, downloads, results and code.

Snakemake goes by dates, and so misses a file that is replaced by an older one. We go by hashes, and
read a file again only when its size, inode or either of its dates has changed.
"""

import json
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from leaneeg.datasets.receipts import sha256_of
from leaneeg.errors import bad_file
from leaneeg.workflow.records import write_whole

STORE = Path(".snakemake/leaneeg/hashes.json")


class HashCache:
    """``store`` keeps what has been read, between runs. Losing it costs only time."""

    def __init__(self, store: Path = STORE) -> None:
        self._store, self._changed = store, False
        self._known: dict[str, Any] = {}
        #: The `stamp_of` each file that has been asked about, as it first was, by its whole path.
        self.stamps: dict[str, list[int]] = {}
        with suppress(OSError, ValueError, TypeError):
            self._known = dict(json.loads(store.read_text(encoding="utf-8")))

    def sha256(self, path: Path) -> str:
        """The file's hash."""
        return str(self.remembered(path, "sha256", sha256_of))

    def remembered(self, path: Path, what: str, read: Callable[[Path], Any]) -> Any:
        """What ``read`` makes of the file, as JSON's values."""
        try:
            status, key = path.stat(), f"{what} of {path.as_posix()}"
            stamp = [status.st_size, status.st_ino, status.st_mtime_ns, status.st_ctime_ns]
            self.stamps.setdefault(os.path.abspath(path), _stamp(status))  # noqa: PTH100
            if self._known.get(key, {}).get("stamp") != stamp:
                self._known[key], self._changed = {"stamp": stamp, "value": read(path)}, True
        except OSError as error:
            raise bad_file(path, str(error.strerror), "Check its rights") from None
        return self._known[key]["value"]

    def save(self) -> None:
        """Keep what has been read for the next run, and for this one's jobs on a cluster."""
        if self._changed:
            with suppress(OSError):
                write_whole(self._store, json.dumps(self._known))


def stamp_of(path: Path) -> list[int] | None:
    """What changes with any write to a file, and is the same on every machine that sees it."""
    try:
        return _stamp(path.stat())
    except OSError:
        return None


def _stamp(status: os.stat_result) -> list[int]:
    return [status.st_size, status.st_mtime_ns, status.st_ctime_ns]
