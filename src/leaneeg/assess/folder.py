"""A study's folder. An earlier study there may be replaced, but never another file."""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from leaneeg.errors import bad_file

#: What each of a study's files has had near its start, in every release.
_SIGNATURES = {
    "designs.csv": b"bits,sampling_ratio,referencing,recovery,error,bits_per_second,power_w,",
    "report.html": b"<title>leaneeg: front ends for ",
}


def check_folder(folder: Path) -> None:
    """Refuse a folder in which a study would replace something else."""
    if blocking := next((p for p in (folder, *folder.parents) if p.is_file()), None):
        raise bad_file(blocking, "it is a file", "Give a folder for the study")
    for name, signature in _SIGNATURES.items():
        if (path := folder / name).exists() or path.is_symlink():
            if path.is_file() and not path.is_symlink():
                with path.open("rb") as stream:
                    if signature in stream.read(1000):
                        continue
            raise bad_file(
                path, "it is no part of an earlier study", "Move it, or give another folder"
            )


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
