"""A study's folder. An earlier study there may be replaced, but never another file."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from leaneeg.errors import InputError, bad_file

#: What each of a study's files has had near its start, in every release.
_SIGNATURES = {
    "designs.csv": b"bits,sampling_ratio,referencing,recovery,error,bits_per_second,power_w,",
    "report.html": b"<title>leaneeg: front ends for ",
}
#: What the description of a received recording holds.
RECEIVED_MARK = "received through a design of leaneeg"


def check_folder(folder: Path) -> None:
    """Refuse a folder in which a study would replace something else."""
    if blocking := next((p for p in (folder, *folder.parents) if p.is_file()), None):
        raise bad_file(blocking, "it is a file", "Give a folder for the study")
    for name, signature in _SIGNATURES.items():
        path = folder / name
        if path.is_symlink() or (path.exists() and not _starts_with(path, signature, 1000)):
            raise _in_the_way(path)


def received_paths(folder: Path, recordings: Sequence[Path]) -> dict[Path, Path]:
    """The recording that each file under ``received`` is to come from, if none would harm."""
    sources: dict[Path, Path] = {}
    for recording in dict.fromkeys(recordings):
        if not recording.exists():
            raise bad_file(recording, "no such file", "Check its path")
        name = Path(recording.resolve().name.removesuffix(".gz")).stem
        path = folder / "received" / f"{name}_eeg.fif"
        if twin := next((sources[p] for p in sources if p.name.lower() == path.name.lower()), None):
            raise bad_file(recording, f"it has the name of {twin}", "Rename one of them")
        check_folder(path.parent)
        if path.is_symlink() or (path.exists() and not _starts_with(path, RECEIVED_MARK.encode())):
            raise _in_the_way(path)
        sources[path] = recording
    return sources


def write_received(raw: Any, path: Path) -> None:
    """Write an MNE Raw whole, or not at all. FIF's names are ASCII."""
    raw.rename_channels(lambda name: name.encode("ascii", "backslashreplace").decode())
    try:
        path.parent.mkdir(exist_ok=True)
        with TemporaryDirectory(prefix=".study-", dir=path.parent) as drafts:
            parts = raw.save(Path(drafts, path.name), verbose="error")  # several, past 2 GB
            _swap_in(Path(drafts), path.parent, [part.name for part in parts])
    except OSError as error:
        cause = f"it cannot be written ({error.strerror})"
        raise bad_file(path, cause, "Give a folder that can be written") from None


def write_study(folder: Path, files: Mapping[str, str]) -> None:
    """Write all of the files, or leave the folder as it was."""
    try:
        check_folder(folder)
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".study-", dir=folder) as drafts:
            for name, text in files.items():
                Path(drafts, name).write_bytes(text.encode(errors="replace"))
            _swap_in(Path(drafts), folder, list(files))
    except OSError as error:
        cause = f"the study cannot be written ({error.strerror})"
        raise bad_file(folder, cause, "Give a folder that can be written") from None


def _starts_with(path: Path, signature: bytes, within: int = 2**20) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        return signature in stream.read(within)


def _in_the_way(path: Path) -> InputError:
    return bad_file(path, "it is no part of an earlier study", "Move it, or give another folder")


def _swap_in(drafts: Path, folder: Path, names: list[str]) -> None:
    moves = [(folder / name, drafts / f"{name}.old") for name in names if (folder / name).exists()]
    moves += [(drafts / name, folder / name) for name in names]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:  # an interruption, too
        for source, target in reversed(done):
            target.replace(source)
        raise
