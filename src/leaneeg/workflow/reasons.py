"""Why a run makes results again, in a line."""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from leaneeg.drift import inputs
from leaneeg.drift.inputs import Difference, Inputs, differences
from leaneeg.workflow.run_records import RunRecord
from leaneeg.workflow.staleness import Stale

MOST_REASONS = 4
#: The parameters of a job through which each section of the inputs reaches it.
_REACHED_BY = {
    inputs.RECORDINGS: {"recording", "recordings", "hashes"},
    inputs.METHODS: {"methods", "described"},
    inputs.VERSIONS: {"code"},
}
_CODE = {"code", "module_code", "layouts", "choices"}


def reasons_line(stale: Iterable[Stale], results: Path, now: Inputs) -> str:
    """Such as "Making results again, because seed changed." It is empty if none has been made."""

    @cache
    def changed_since(run: int) -> list[Difference]:
        return differences(RunRecord.load(results, run).inputs, now)

    remade = [each for each in stale if each.has_been_made]
    named = [reason for each in remade for reason in _named(each, changed_since(each.record.run))]
    # A job whose own inputs are the same may follow from another's.
    unnamed = [reason for each in remade for reason in _unnamed(each, bool(named))]
    if not (reasons := list(dict.fromkeys(named + unnamed))):
        return ""
    more = len(reasons) - MOST_REASONS
    listed = "; ".join(reasons[:MOST_REASONS]) + f"; and {more} more" * (more > 0)
    return f"Making results again, because {listed}."


def _named(stale: Stale, changes: list[Difference]) -> Iterator[str]:
    """The run's changed inputs that reach this job."""
    parts = stale.changed_parts

    def reaches(change: Difference) -> bool:
        if change.section == inputs.SETTINGS:
            return bool(parts & set(change.name.split(".")))
        if change.name == "commit":
            return False
        is_listed = stale.has_other_inputs and change.section != inputs.VERSIONS
        return is_listed or bool(parts & _REACHED_BY.get(change.section, set()))

    reaching = list(filter(reaches, changes))
    if not reaching and (parts - _CODE or stale.has_other_inputs):  # through a derived value
        reaching = [change for change in changes if change.section == inputs.SETTINGS]
    for change in reaching:
        is_file = (
            change.section in (inputs.RECORDINGS, inputs.METHODS) and change.before and change.after
        )
        yield change.in_brief + (f" ({', '.join(change.parts)})" if is_file else "")
    yield from (f"{file} changed" for file in stale.changed_files)


def _unnamed(stale: Stale, is_any_named: bool) -> Iterator[str]:
    if not stale.record.run:
        yield "some have no record of what made them"
    elif not stale.record.recipe:
        yield "an earlier run did not finish them"
    elif not stale.record.parts:
        yield "they are of an earlier release"
    elif stale.changed_parts & _CODE and not is_any_named:
        yield "leaneeg's code changed"
    elif not is_any_named:
        yield "what they are made from changed"
