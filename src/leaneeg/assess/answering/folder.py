"""A study's folder. An earlier study there may be replaced, but never another file."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from leaneeg.errors import bad_file, listed, warn_about

DESIGN_MARK = "leaneeg design 1"
SUMMARY_COLUMNS = ["file", "error", "bits_per_second", "peak_bits_per_second", "within_limits"]
#: What each of a study's files has had near its start, in every release.
_SIGNATURES = {
    "designs.csv": b"bits,sampling_ratio,referencing,recovery,error,bits_per_second,power_w,",
    "report.html": b"<title>leaneeg: front ends for ",
    "design.json": b'"format": "leaneeg design',
}
#: What the description of a received recording holds.
RECEIVED_MARK = "received through a design of leaneeg"


def check_folder(folder: Path) -> None:
    """Refuse a folder in which a study would replace something else."""
    if blocking := next((p for p in (folder, *folder.parents) if p.is_file()), None):
        raise bad_file(blocking, "it is a file", "Give a folder for the study")
    for name, signature in _SIGNATURES.items():
        _check_replaceable(folder / name, signature, 1000)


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
        _check_replaceable(path.with_name("summary.csv"), ",".join(SUMMARY_COLUMNS).encode())
        _check_replaceable(path, RECEIVED_MARK.encode())
        sources[path] = recording
    return sources


def write_received(raw: Any, path: Path) -> None:
    """Write an MNE Raw whole, or not at all."""
    _fit_into_fif(raw, path)
    try:
        path.parent.mkdir(exist_ok=True)
        with TemporaryDirectory(prefix=".study-", dir=path.parent) as drafts:
            parts = raw.save(Path(drafts, path.name), verbose="error")  # several, past 2 GB
            _swap_in(Path(drafts), path.parent, [part.name for part in parts])
    except OSError as error:
        cause = f"it cannot be written ({error.strerror})"
        raise bad_file(path, cause, "Give a folder that can be written") from None


def _fit_into_fif(raw: Any, path: Path) -> None:
    """FIF has ASCII names, Latin-1 annotations, and dates in 32 bits. Say what that changes."""
    if renamed := [name for name in raw.ch_names if not name.isascii()]:
        warn_about(path, f"FIF's names are ASCII, so it spells out {listed(renamed)}")
        raw.rename_channels(lambda name: name.encode("ascii", "backslashreplace").decode())
    texts = dict.fromkeys(raw.annotations.description)
    if other := [text for text in texts if max(map(ord, text), default=0) > 255]:
        cause = f"FIF's annotations are Latin-1, so it has HTML entities for {listed(other, 4)}"
        warn_about(path, f"{cause}. Python's html.unescape gives them back")
    if (date := raw.info["meas_date"]) and abs(date.timestamp()) >= 2**31:
        warn_about(path, f"FIF cannot hold the date {date:%Y-%m-%d}, so it has none")
        raw.set_meas_date(None)


def write_study(folder: Path, files: Mapping[str, str | None]) -> None:
    """Write all of the files, or leave the folder as it was. An earlier one that is None goes."""
    try:
        check_folder(folder)
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".study-", dir=folder) as drafts:
            for name, text in files.items():
                if text is not None:
                    Path(drafts, name).write_bytes(text.encode(errors="replace"))
            _swap_in(Path(drafts), folder, list(files))
    except OSError as error:
        cause = f"the study cannot be written ({error.strerror})"
        raise bad_file(folder, cause, "Give a folder that can be written") from None


def _check_replaceable(path: Path, signature: bytes, within: int = 2**20) -> None:
    if path.is_file() and not path.is_symlink():
        with path.open("rb") as stream:
            if signature in stream.read(within):
                return
    if path.exists() or path.is_symlink():
        raise bad_file(path, "it is no part of an earlier study", "Move it, or give another folder")


def _swap_in(drafts: Path, folder: Path, names: list[str]) -> None:
    moves = [(folder / name, drafts / f"{name}.old") for name in names if (folder / name).exists()]
    moves += [(drafts / name, folder / name) for name in names if (drafts / name).exists()]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:  # an interruption, too
        for source, target in reversed(done):
            target.replace(source)
        raise
