"""Set-up of the Snakemake process itself."""

import fcntl
import os
import shlex
import sys
import warnings
from pathlib import Path

from leaneeg.errors import bad_file


def show_warnings_plainly() -> None:
    """A warning is for the user, who has no use for the line of code that gave it."""
    warnings.formatwarning = lambda message, *_, **__: f"Warning: {message}\n"


def make_interpreter_shell_safe() -> None:
    """Snakemake puts ``sys.executable`` into commands unquoted, which a space in it would break."""
    if shlex.quote(sys.executable) != sys.executable:
        folder, sys.executable = os.path.split(sys.executable)
        os.environ["PATH"] = folder + os.pathsep + os.environ.get("PATH", "")


def share_library(folder: Path) -> None:
    """Have jobs import the library in ``folder``, if there is one, and not an installed one."""
    if (folder / "leaneeg").is_dir():
        paths = [str(folder), os.environ.get("PYTHONPATH", "")]
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, paths))


def lock(folder: Path) -> None:
    """Keep other runs out of ``folder`` until this process ends.

    It stands in for Snakemake's lock, which outlives a killed run and then blocks the next one.
    """
    folder.mkdir(parents=True, exist_ok=True)
    descriptor = os.open(folder / ".lock", os.O_CREAT | os.O_RDWR, 0o666)
    try:
        fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise bad_file(folder, "another run is writing here", "Wait for it, or stop it") from None
    except OSError as error:  # some cluster file systems have no locks
        print(
            f"Warning: {folder} cannot be locked ({error}). Start one run at a time.",
            file=sys.stderr,
        )
