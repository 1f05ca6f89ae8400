"""Progress as whole lines, which stay readable when jobs share a terminal or write to a log."""

import logging
import time
from collections.abc import Iterator, Sequence
from typing import TypeVar

logger = logging.getLogger(__name__)
T = TypeVar("T")


class Progress:
    """Logs how far a task is, at most once in ``every_s`` seconds. A total of 0 is unknown."""

    def __init__(self, task: str, total: int, every_s: float = 10) -> None:
        self._task, self._total, self._every_s = task, total, every_s
        self._done = 0
        self._started = self._shown = time.monotonic()

    def advance(self, amount: int = 1) -> None:
        """Count ``amount`` more as done."""
        self._done += amount
        now = time.monotonic()
        if now - self._shown < self._every_s or not self._done:
            return
        self._shown = now
        if share := self._total and self._done / self._total:
            left_s = (now - self._started) * (1 - share) / share
            logger.info("%s: %.0f%%, about %.0f s left", self._task, 100 * share, left_s)
        else:
            logger.info("%s: %s so far", self._task, f"{self._done:,}")


def tracked(items: Sequence[T], task: str, every_s: float = 10) -> Iterator[T]:
    """The items, with progress logged as they are worked through."""
    progress = Progress(task, len(items), every_s)
    for item in items:
        yield item
        progress.advance()
