"""A job from its start to its end: its log, its record, and what becomes of a failure."""

import gc
import logging
import sys
import warnings
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import Any, Self

from leaneeg import progress
from leaneeg.datasets.receipts import sha256_of
from leaneeg.errors import InputError, RecordingWarning, bad_file, warn_about
from leaneeg.jobs.retiring import remove_retired, retire_records
from leaneeg.jobs.watching import Watch
from leaneeg.workflow.ownership import end_with_the_run, run_number, stop_if_orphaned
from leaneeg.workflow.records import JobRecord, folder_of, parts_of, recipe_of, record_path
from leaneeg.workflow.run_records import RunRecord

logger = logging.getLogger("leaneeg")


class Attempt:
    """Every script does its work within one. People read its log, and programs its record."""

    def __init__(self, snakemake: Any) -> None:
        self._snakemake, self._record = snakemake, JobRecord(run_number())
        params = dict(snakemake.params.items())
        self._recipe, self._parts, self._watch = recipe_of(params), parts_of(params), Watch(params)
        #: The tier's folder.
        self.results = folder_of(snakemake.log[0])
        self.output, self.params = snakemake.output, snakemake.params
        self.settings: dict[str, Any] = self.params.get("settings") or {}
        self.wildcards = snakemake.wildcards
        #: Whether its outputs serve this run alone, and are to be made again by the next.
        self.is_provisional = False

    def __enter__(self) -> Self:
        end_with_the_run()
        gc.freeze()  # what has been imported stays, so no collection need look at it again
        logger.setLevel(logging.DEBUG)
        logger.addHandler(terminal := logging.StreamHandler(sys.stderr))
        terminal.setLevel(logging.INFO)
        warnings.showwarning, progress.listener = self._warn, self._note_progress
        if mne := sys.modules.get("mne"):
            mne.set_log_level("error")
        try:
            logger.addHandler(logging.FileHandler(self._snakemake.log[0], "w", encoding="utf-8"))
            self._save()
            retire_records(self.output, self.results)
        except OSError as error:
            self._fail(error)
        return self

    def __exit__(self, _: object, error: BaseException | None, trace: TracebackType | None) -> None:
        stop_if_orphaned()
        if error is None:
            try:
                return self._finish()
            except Exception as late:
                error = late
        if isinstance(error, Exception):
            self._fail(error)

    @property
    def run(self) -> RunRecord:
        """The record of the run that it belongs to."""
        return RunRecord.load(self.results, self._record.run)

    def say(self, text: str) -> None:
        """Tell the user a result that is no file."""
        logger.info("%s", text)
        self._record.said.append(text)

    def _finish(self) -> None:
        self._record.inputs = _hashes_of(self._snakemake.input)
        self._record.outputs = _hashes_of(self.output)
        self._record.opened, self._record.parts = _hashes_of(self._watch.opened), self._parts
        for file in self._watch.changed(self.run.stamps):
            warn_about(file, "it changed during the run, so run again before you use the results")
            self.is_provisional = True
        self._record.recipe = "" if self.is_provisional else self._recipe
        remove_retired(self.output)
        self._save()
        gc.freeze()  # nor need Python as it ends

    def _fail(self, error: Exception) -> None:
        """What the user can mend is told in a line. Anything else keeps its traceback."""
        mendable = _mendable(error, [*self.output, *self._snakemake.log][0])
        bug = f"{type(error).__name__}: {error}. This is a bug; the log has its traceback."
        self._record = JobRecord(self._record.run, error=str(mendable or bug))
        logging.raiseExceptions = False  # the log may be on the disk that is full
        logger.error("\nError: %s\n", self._record.error, exc_info=None if mendable else error)
        with suppress(OSError):
            self._save()
        raise SystemExit(1)

    def _warn(self, message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> None:
        if not issubclass(category, RecordingWarning):
            logger.warning("%s - %s", category.__name__, message)
        elif str(message) not in self._record.warnings:
            logger.warning("Warning: %s", message)
            self._record.warnings.append(str(message))

    def _note_progress(self, line: str) -> None:
        self._record.progress = line
        self._save()

    def _save(self) -> None:
        self._record.save(record_path(self._snakemake.log[0]))


def _hashes_of(files: Iterable[str]) -> dict[str, str]:
    return {Path(file).as_posix(): sha256_of(Path(file)) for file in files}


def _mendable(error: Exception, written: str) -> InputError | None:
    if isinstance(error, MemoryError):
        return bad_file(written, "the memory ran out", "Use fewer cores, or lower the settings")
    if isinstance(error, OSError) and not isinstance(error, FileNotFoundError):
        cause = f"it cannot be written or read ({error.strerror or error})"
        remedy = "Check the free space, your quota and your rights, and run again"
        return bad_file(error.filename or written, cause, remedy)
    return error if isinstance(error, InputError) else None
