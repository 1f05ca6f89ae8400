"""The recordings of a BIDS data set, from their names and sizes alone."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path

from leaneeg.errors import bad_file, listed, nearest, warn_about
from leaneeg.recordings.companions import entities_of
from leaneeg.recordings.formats.any_format import is_evident

_RECORDING = re.compile(r"(?P<stem>sub-.+_(?P<modality>i?eeg))(?P<ending>(\.\w+)+)")
#: Files that describe a recording, or that are read by way of its header.
_PARTS = (".json", ".tsv", ".tsv.gz", ".eeg", ".vmrk", ".fdt", ".dat")
_LFS_POINTER, _POINTER_BYTES = b"version https://git-lfs", 200


@dataclass(frozen=True)
class BidsRun:
    """One file. ``split`` is "train", "test" or ""."""

    subject: str
    path: Path
    split: str = ""


def find_runs(root: Path, task: str | None = None) -> list[BidsRun]:
    """The EEG and iEEG, by person, session and run. A warning names whatever is left out."""
    left_out: dict[str, list[Path]] = defaultdict(list)
    files: dict[str, Path] = {}
    for file in _data_files(root):
        if why := _fault(file, task, files):
            left_out[why].append(file)
        else:
            files[file.name.partition(".")[0]] = file
    for name in ("derivatives", "sourcedata"):
        left_out["not the data set's raw recordings"] += root.glob(name)
    reasons = [_described(paths, why, root) for why, paths in left_out.items() if paths]
    if not files:
        raise bad_file(root, "; ".join(["it holds no EEG to list", *reasons]), _remedy(root, task))
    for reason in reasons:
        warn_about(root, reason)
    if len(tasks := _tasks(list(files.values()))) > 1:
        warn_about(root, f"the tasks {listed(tasks)} are listed together. Choose one with --task")
    people = groupby(files.values(), lambda file: file.relative_to(root).parts[0])
    return [run for person, own in people for run in _runs_of(person, list(own), root)]


def _data_files(root: Path) -> list[Path]:
    """Those of every modality, in the order of their numbers, so that run-10 follows run-9."""
    if not root.is_dir():
        raise bad_file(root, "no such folder", "Give the folder that holds sub-01 and the others")
    files = [*root.glob("sub-*/*/*"), *root.glob("sub-*/ses-*/*/*"), *root.glob("sub-*/*.*")]
    in_session = {folder for folder in root.glob("sub-*/ses-*/*") if folder.is_dir()}
    files = [file for file in files if file not in in_session and not file.name.startswith(".")]

    def natural(file: Path) -> list[str]:
        return [re.sub(r"\d+", lambda digits: digits[0].zfill(12), part) for part in file.parts]

    data = (file for file in files if not file.name.lower().endswith(_PARTS))
    return sorted(data, key=lambda file: (natural(file), file))


def _fault(file: Path, task: str | None, taken: dict[str, Path]) -> str:
    """Why a file is left out, or "" if it is not."""
    entities = entities_of(file)
    if not (name := _RECORDING.fullmatch(file.name)):
        return "not named as EEG or iEEG"
    if task and entities.get("task", "").casefold() != task.removeprefix("task-").casefold():
        return "of another task"
    if not (is_evident(file) or name["ending"] == ".mefd"):
        return "in a format that is not read"
    if not all(map(_is_here, _with_samples(file))):
        return "empty or not downloaded, in whole or in part"
    if name["ending"].startswith(".fif") and entities.get("split", "1").lstrip("0") != "1":
        return "read along with the first part"
    return "listed in another format" if name["stem"] in taken else ""


def _with_samples(file: Path) -> list[Path]:
    """The file, and the one beside it that has its samples. A link counts even if it is broken."""
    beside = (file.with_suffix(ending) for ending in (".eeg", ".dat", ".fdt"))
    found = [each for each in beside if each.exists() or each.is_symlink()]
    return [file, *(found or [file.with_suffix(".eeg")] * (file.suffix == ".vhdr"))]


def _is_here(file: Path) -> bool:
    """git-annex leaves a broken link for a file that is not downloaded, and Git LFS a pointer."""
    if not file.is_file():
        return file.is_dir()
    size = file.stat().st_size
    return size > _POINTER_BYTES or (size > 0 and not file.read_bytes().startswith(_LFS_POINTER))


def _runs_of(person: str, files: list[Path], root: Path) -> list[BidsRun]:
    """A person's EEG and iEEG cannot be one recording, and only a whole split is of use."""
    runs, kinds = [], {_modality(file) for file in files}
    for kind in sorted(kinds):
        subject = person if len(kinds) == 1 else f"{person} {kind}"
        own = [BidsRun(subject, file, _split(file)) for file in files if _modality(file) == kind]
        if {run.split for run in own} not in ({""}, {"train", "test"}):
            warn_about(root, f"{subject} has no split, since its names give only a part of one")
            own = [replace(run, split="") for run in own]
        runs += own
    return runs


def _modality(file: Path) -> str:
    return file.name.rpartition("_")[2].partition(".")[0]


def _split(file: Path) -> str:
    """What the last part of its name says that says either, as run-0train or recording-test do."""
    parts = [value for key, value in entities_of(file).items() if key != "sub"]
    return "".join(re.findall("train|(?<!re)test", " ".join(parts).lower())[-1:])


def _tasks(files: list[Path]) -> list[str]:
    return sorted({entities_of(file).get("task", "") for file in files} - {""})


def _described(paths: list[Path], why: str, root: Path) -> str:
    names = listed((path.relative_to(root).as_posix() for path in paths), 5)
    return f"left out as {why}: {names}"


def _remedy(root: Path, task: str | None) -> str:
    if task and (tasks := _tasks(_data_files(root))) and task not in tasks:
        return nearest(task, tasks)
    if inner := sorted(root.glob("*/dataset_description.json")):
        return f"Give the data set's own folder, such as {inner[0].parent}"
    return "Give the folder that holds sub-01 and the others, with their recordings downloaded"
