"""The jobs of `check` and `accept`."""

import os
import shlex
from pathlib import Path

from leaneeg.drift.baseline import Snapshot
from leaneeg.drift.comparison import compare
from leaneeg.drift.values import Tolerances, values_of
from leaneeg.drift.wording import counted, in_words, joined
from leaneeg.errors import InputError, bad_file
from leaneeg.jobs.attempt import Attempt
from leaneeg.workflow.digest import PACKAGE
from leaneeg.workflow.ownership import COMMAND
from leaneeg.workflow.records import write_whole


def check(job: Attempt, rule: str) -> None:
    """Fail if anything has moved from the accepted values. ``rule`` is what the user asked for."""
    expected, accepting = Path(job.settings["expected"]), _accepting(rule)
    if not expected.exists():
        raise InputError(
            f"{expected}: there are no accepted values yet. To take this run's, run: {accepting}"
        )
    accepted = Snapshot.load(expected)
    found = compare(accepted, _snapshot(job))
    lines = in_words(found, inputs_known=bool(accepted.inputs))
    if found.changes:
        advice = f"If the change is meant, run: {accepting}"
        raise InputError("\n".join([f"The results differ from {expected}.", *lines, advice]))
    for line in lines if found.inputs else []:
        job.say(line)
    job.say(f"All {counted(found)} of the {job.settings['data']} tier are as expected.")
    if found.unchecked:
        job.say(
            f"{expected} has no {joined(found.unchecked)}. To check those too, run: {accepting}"
        )


def accept(job: Attempt) -> None:
    """Write this run's values and inputs. Only earlier accepted values are replaced."""
    expected = Path(job.settings["expected"])
    if expected.resolve().is_relative_to(PACKAGE.resolve()):
        raise bad_file(expected, "it lies in the installed package", "Name a file of your project")
    if expected.is_dir():
        raise bad_file(expected, "it is a folder", "Name a file, such as expected=ours.csv")
    if expected.exists() and expected.stat().st_size and not _begins_as_accepted(expected):
        raise bad_file(expected, "it holds no accepted values", "Name another file, or remove it")
    write_whole(expected, _snapshot(job).as_csv())
    job.say(f"Wrote {expected}. Review the change, and commit it.")


def _begins_as_accepted(path: Path) -> bool:
    """One that a merge has spoilt further down can still be replaced."""
    with path.open("rb") as stream:
        header = stream.readline(1000)
    return b"verdict" in header and b"tolerance" in header


def _snapshot(job: Attempt) -> Snapshot:
    folder, tolerances = job.results, Tolerances(**job.params.tolerances)
    values = values_of(folder, [folder / "claims.csv"], job.settings["tables"], tolerances)
    return Snapshot(values, job.run.inputs)


def _accepting(rule: str) -> str:
    """The user's own command, with `accept` in the place of `check`."""
    words = shlex.split(os.environ.get(COMMAND, "leaneeg run check"))
    accepting = rule.replace("check", "accept")
    if rule not in words:  # it was reached through a target of the user's
        return f"the same command, with the target {accepting}"
    words[words.index(rule)] = accepting
    return shlex.join(words)
