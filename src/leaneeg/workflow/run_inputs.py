"""A plan's settings, recordings, methods and versions, and what of its results is compared."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from leaneeg.drift import inputs
from leaneeg.drift.inputs import Inputs, files_of, of_parts
from leaneeg.errors import InputError
from leaneeg.methods.table import Method
from leaneeg.recordings.entry import Recording
from leaneeg.workflow.digest import versions
from leaneeg.workflow.method_sources import method_sources
from leaneeg.workflow.plan import Plan


def inputs_of(plan: Plan, commit: str) -> Inputs:
    """They name no folder, so that they can be committed, and compared between machines."""
    recordings = plan.sheet.on()
    hashes = {file: digest for each in recordings for file, digest in _hashes(plan, each).items()}
    return {
        inputs.SETTINGS: inputs.settings_of(plan.config),
        inputs.RECORDINGS: {f"{r.paper} {r.subject}": _recording(plan, r) for r in recordings},
        inputs.FILES: files_of(hashes),
        inputs.METHODS: {method.name: _method(plan, method) for method in plan.methods.values()},
        inputs.VERSIONS: versions() | {"commit": commit.split()[0][: inputs.DIGITS]},
    }


def _hashes(plan: Plan, recording: Recording) -> Mapping[str, str]:
    published = {
        file.name: file.sha256 for file in plan.sources.downloads([recording]) if file.sha256
    }
    return recording.hashes | published


def _recording(plan: Plan, recording: Recording) -> str:
    columns: dict[str, Any] = {
        "split": " ".join(recording.splits).strip(),
        "reference": " ".join(recording.reference),
        "bads": " ".join(recording.bads),
        "hints": [hints for hints in recording.hints if any(hints.values())],
    }
    named = {path.name: "unhashed" for path in recording.paths}
    return of_parts(named | files_of(_hashes(plan, recording)) | columns)


def _method(plan: Plan, method: Method) -> str:
    parts = {method.kind: Path(method.target).name, "options": dict(method.options)}
    with suppress(InputError):  # it is refused only by a run that needs it
        parts |= files_of(method_sources(method, plan.hashes))
    return of_parts(parts | {"multichannel": method.multichannel, "one_bit": method.one_bit})
