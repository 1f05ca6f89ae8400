"""What every script does first."""

import logging
import sys
import warnings
from types import TracebackType
from typing import Any

from leaneeg.errors import InputError

logger = logging.getLogger("leaneeg")


def begin(snakemake: Any) -> None:
    """Send progress, warnings and any failure both to the terminal and to the job's log.

    Bad input is shown as its message alone. Anything else is a bug, and keeps its traceback.
    """
    logger.setLevel(logging.INFO)
    logger.addHandler(logging.StreamHandler(sys.stderr))
    logger.addHandler(logging.FileHandler(snakemake.log[0], "w", encoding="utf-8"))
    warnings.showwarning = lambda message, *_, **__: logger.warning("Warning: %s", message)
    if mne := sys.modules.get("mne"):
        mne.set_log_level("error")

    def report(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        details = None if isinstance(error, InputError) else (kind, error, trace)
        logger.error("\nError: %s\n", error, exc_info=details)

    sys.excepthook = report
