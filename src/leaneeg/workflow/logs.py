"""A job's log: what every script does first, and what others read from it."""

import logging
import sys
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from types import TracebackType
from typing import Any

from leaneeg.errors import InputError, RecordingWarning

logger = logging.getLogger("leaneeg")
_WARNING = "Warning: "


def begin(snakemake: Any) -> None:
    """Send progress, warnings and any failure both to the terminal and to the job's log.

    Bad input is shown as its message alone. Anything else is a bug, and keeps its traceback.
    """
    logger.setLevel(logging.INFO)
    logger.addHandler(logging.StreamHandler(sys.stderr))
    logger.addHandler(logging.FileHandler(snakemake.log[0], "w", encoding="utf-8"))
    warnings.showwarning = _show_warning
    if mne := sys.modules.get("mne"):
        mne.set_log_level("error")

    def report(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        details = None if isinstance(error, InputError) else (kind, error, trace)
        logger.error("\nError: %s\n", error, exc_info=details)

    sys.excepthook = report


def warnings_in(logs: Iterable[Path]) -> list[str]:
    """What these logs say of the user's data, each thing once."""
    lines = (line for log in logs for line in _text(log).splitlines())
    return list(dict.fromkeys(s.removeprefix(_WARNING) for s in lines if s.startswith(_WARNING)))


def warnings_about(files: Sequence[str], folder: Path) -> list[str]:
    """The warnings on these files. A folder of logs also has those of files no longer listed."""
    beginnings = tuple(f"{file}: " for file in files)
    return [
        said for said in warnings_in(sorted(folder.rglob("*.log"))) if said.startswith(beginnings)
    ]


def error_in(log: Path) -> str:
    """The cause and remedy that a failed job logged, or "". A bug gives its last line."""
    _, failed, error = _text(log).rpartition("\nError: ")
    message, is_bug, trace = error.strip().partition("\nTraceback (most recent call last)")
    if is_bug:
        return f"{trace.splitlines()[-1]}. This is a bug; the log has its traceback."
    return message.strip() if failed else ""


def last_line(log: Path) -> str:
    """What a job said last."""
    return _text(log).rstrip().rpartition("\n")[2]


def _text(log: Path) -> str:
    return log.read_text(encoding="utf-8", errors="replace") if log.is_file() else ""


def _show_warning(message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> None:
    label = _WARNING if issubclass(category, RecordingWarning) else f"{category.__name__} - "
    logger.warning("%s%s", label, message)
