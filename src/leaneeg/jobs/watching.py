"""The files that a job reads beside its inputs, and whether they are as its run found them."""

import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from types import FrameType
from typing import Any

from leaneeg.methods.targets import as_typed, is_local
from leaneeg.workflow.hashes import stamp_of

_READERS = "leaneeg.recordings.", "mne.io."
_NO_RECORDINGS = "/proc/", "/sys/", "/etc/", "/usr/", "/dev/null", "/dev/urandom"
_NOR_THESE = ".py", ".pyc", ".so", "mne-python.json", "mne-python.json.lock"


class Watch:
    """A run hashes the files that a recording's name and header lead it to expect.

    A reader may open others, as when one part of a FIF file names the next. Those are ``opened``.
    """

    def __init__(self, params: Mapping[str, Any]) -> None:
        recordings = filter(None, [params.get("recording"), *params.get("recordings", [])])
        self._planned = [file for recording in recordings for file in recording["hashes"]]
        self._opened: dict[str, list[int] | None] = {}
        if self._planned:  # the user's own recordings; a download's files are all registered
            sys.addaudithook(self._note)
        self._planned += params.get("methods", {}).get("sources", {})

    @property
    def opened(self) -> list[str]:
        """The further files that readers have opened, and that are still there."""
        expected = {Path(file).resolve() for file in self._planned}
        files = (Path(file) for file in list(self._opened))
        return [as_typed(f) for f in files if f.resolve() not in expected and is_local(f)]

    def changed(self, stamps: Mapping[str, list[int]]) -> list[str]:
        """Those of its recordings, methods and code that differ from the run's ``stamps``."""
        code = (getattr(module, "__file__", None) for module in _our_modules())
        files = [os.path.abspath(file) for file in (*self._planned, *filter(None, code))]  # noqa: PTH100
        before = {file: self._opened[os.path.abspath(file)] for file in self.opened}  # noqa: PTH100
        before |= {as_typed(file): stamps[file] for file in files if file in stamps}
        return [file for file, stamp in before.items() if stamp_of(Path(file)) != stamp]

    def _note(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event != "open" or not isinstance(arguments[0], str | bytes | os.PathLike):
            return
        with suppress(OSError, ValueError):
            file, flags = os.path.abspath(os.fsdecode(arguments[0])), arguments[2]  # noqa: PTH100
            is_data = not (file.startswith(_NO_RECORDINGS) or file.endswith(_NOR_THESE))
            if is_data and not flags & os.O_CREAT and _is_reading(sys._getframe()):
                self._opened.setdefault(file, stamp_of(Path(file)))


def _is_reading(frame: FrameType | None) -> bool:
    """Whether a reader is at work, and is not merely importing something."""
    while frame:
        if (module := str(frame.f_globals.get("__name__"))).startswith(_READERS):
            return True
        frame = None if module.startswith("importlib") else frame.f_back
    return False


def _our_modules() -> Iterator[object]:
    return (module for name, module in list(sys.modules.items()) if name.startswith("leaneeg."))
