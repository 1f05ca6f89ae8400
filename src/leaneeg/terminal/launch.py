"""``leaneeg run``: Snakemake, on the workflow that was installed with the package."""

import os
import shlex
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile

import psutil

from leaneeg.errors import bad_file
from leaneeg.terminal.arguments import snakemake_arguments, wants_snakemakes_log, working_folder
from leaneeg.terminal.display import Display
from leaneeg.terminal.run_state import RunState
from leaneeg.terminal.stopping import stopped_by_signals
from leaneeg.workflow.catalogue import find_papers
from leaneeg.workflow.checkout import workflow_root
from leaneeg.workflow.events import Listener
from leaneeg.workflow.ownership import COMMAND

LIST_FLAG = "--list-items"


def launch(given: Sequence[str]) -> int:
    """Run Snakemake with these arguments, show how it goes, and say what came of it."""
    root = workflow_root()
    if LIST_FLAG in given:
        print(_list_of_items(root))
        return 0
    folder, verbatim = working_folder(given), wants_snakemakes_log(given)
    try:
        command = [sys.executable, "-m", "snakemake", *snakemake_arguments(given, root)]
        log = _new_log(folder)
    except OSError as error:
        cause = f"it cannot be written ({error.strerror})"
        raise bad_file(
            Path(error.filename or folder).resolve(), cause, "Run in a folder of your own"
        ) from None
    state = RunState(folder.resolve())
    with TemporaryDirectory() as scratch, log.open("wb") as stream:
        listener = Listener(Path(scratch, "events"))
        environment = {**listener.environment, COMMAND: shlex.join(["leaneeg", "run", *given])}
        environment |= _caches_for_a_locked_home(folder)
        run = psutil.Popen(command, env=environment, stderr=None if verbatim else stream)
        with stopped_by_signals(run) as signals, Display(state, silent=verbatim) as display:
            while True:
                status = run.poll()
                for event in listener.new_events():
                    display.say(state.take(event))
                display.refresh()
                if status is not None:
                    break
                time.sleep(0.1)
    if signals:
        print("Stopped. The same command carries on from here.", file=sys.stderr)
        return 128 + signals[0]
    if not (state.is_a_run or verbatim or state.errors or (status and state.trouble)):
        # A dry run, or the like.
        sys.stderr.write(log.read_text(encoding="utf-8", errors="replace"))
    elif status and not (verbatim and not state.is_a_run):
        print("\n".join(state.failure(None if verbatim else log)), file=sys.stderr)
    elif state.is_a_run:
        print("\n".join(state.success()))
    if not log.stat().st_size or not status:
        log.unlink()  # Snakemake keeps its own log of a run
    return int(status)


def _list_of_items(root: Path) -> str:
    lines = []
    for paper in find_papers(root).values():
        lines.append(f"{paper.name}: {paper.cited_as}, {paper.topic}")
        for item in sorted(paper.items.values(), key=lambda item: not item["number"]):
            lines.append(f"  {item['target']:<36}{item['number']:<11}{item['title']}")
    return "\n".join(lines)


def _caches_for_a_locked_home(folder: Path) -> dict[str, str]:
    """Snakemake and Matplotlib keep caches in the home, which a container may not let them."""
    if os.name != "posix":
        return {}
    try:
        cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
        cache.mkdir(parents=True, exist_ok=True)
        TemporaryFile(dir=cache).close()
    except (OSError, RuntimeError):
        own = folder.resolve() / ".snakemake/cache"
        print(f"Warning: the home cannot be written, so XDG_CACHE_HOME is {own}.", file=sys.stderr)
        return {"XDG_CACHE_HOME": str(own), "MPLCONFIGDIR": str(own / "matplotlib")}
    return {}


def _new_log(folder: Path) -> Path:
    """A file for all that Snakemake and its jobs print. Making it shows that a run can write."""
    for part in (folder / ".snakemake", folder / "results", folder):
        if part.exists():
            try:
                TemporaryFile(dir=part).close()
            except OSError as error:
                raise OSError(error.errno, error.strerror, part) from None
    name = f"{time.strftime('%Y-%m-%dT%H%M%S')}.{os.getpid()}.leaneeg.log"
    log = folder / ".snakemake/log" / name
    log.parent.mkdir(parents=True, exist_ok=True)
    return log.resolve()
