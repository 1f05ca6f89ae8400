"""Finding the other files that are read along with a recording."""

import re
from pathlib import Path, PureWindowsPath

from leaneeg.errors import bad_file


def find_companion(header: Path, name: str) -> Path | None:
    """The file beside ``header`` that it names, in any letter case or renamed along with it."""
    name = PureWindowsPath(name.strip()).name
    for wanted in (name, header.stem + Path(name).suffix):
        if (header.parent / wanted).is_file():
            return header.parent / wanted
        alike = [file for file in header.parent.iterdir() if file.name.lower() == wanted.lower()]
        if len(alike) > 1:
            raise bad_file(header, f"several files could be {wanted}", "Keep one of them")
        if alike:
            return alike[0]
    return None


def files_beside(path: Path, pattern: str) -> list[Path]:
    """The files in its folder whose names match, in any case. ``{stem}`` stands for its own.

    The parts of a recording that BIDS has split share a stem.
    """
    stem = re.escape(Path(path.name.lower().removesuffix(".gz")).stem)
    wanted = pattern.replace("{stem}", re.sub(r"split\\-\d+", r"split-\\d+", stem))
    files = filter(Path.is_file, path.parent.iterdir()) if pattern else ()
    return [file for file in files if re.fullmatch(wanted, file.name.lower())]


def entities_of(path: Path) -> dict[str, str]:
    """The parts of a BIDS name, such as {"sub": "01", "task": "rest"}."""
    return dict(part.split("-", 1) for part in path.name.split("_")[:-1] if "-" in part)


def sidecars(path: Path, kind: str) -> list[Path]:
    """The BIDS files ``*<kind>.tsv`` that apply to a recording, most specific first.

    By BIDS' inheritance, they may stand in any folder from the recording's up to the data set's.
    """

    def entities(file: Path) -> set[str]:
        return {part for part in file.name.split("_")[:-1] if not part.startswith("space-")}

    if not re.search(r"_i?eeg\.\w+$", path.name):
        return []
    above = list(path.absolute().parents)
    roots = [n for n, folder in enumerate(above) if (folder / "dataset_description.json").exists()]
    found = []
    for folder in [path.parent, *above[1 : 1 + min(roots, default=0)]]:
        files = [*folder.glob(f"*_{kind}.tsv"), *folder.glob(f"{kind}.tsv")]
        fitting = [file for file in files if entities(file) <= entities(path)]
        found += sorted(fitting, key=lambda file: (-len(entities(file)), file.name))
    return found
