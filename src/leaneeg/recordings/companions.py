"""The other files that are read along with a recording. Nothing here is slow to import."""

import re
from pathlib import Path, PureWindowsPath

from leaneeg.errors import bad_file, listed

#: Formats that are a recording by their name alone, and those that may be any table or array.
RECORDING_ENDINGS = (
    *(".edf", ".bdf", ".gdf", ".vhdr", ".set", ".raw", ".egi", ".mff", ".cnt", ".xdf", ".xdfz"),
    *(".fif", ".fif.gz"),
)
PLAIN_ENDINGS = (".csv", ".tsv", ".txt", ".npy", ".mat")
_NOT_RAW_DATA = {"derivatives", "sourcedata", "code", "stimuli"}


def the_recording(path: Path) -> Path:
    """The file itself, or the one recording in a folder, such as a BIDS data set."""
    if not path.exists():
        raise bad_file(path, "no such file", "Check the path")
    if path.is_file() or path.suffix.lower() == ".mff":
        return path
    inside = [
        file
        for file in sorted(path.rglob("*"))
        if not any(p in _NOT_RAW_DATA or p.startswith(".") for p in file.relative_to(path).parts)
    ]
    found = [file for file in inside if file.name.lower().endswith(RECORDING_ENDINGS)]
    if not found and not (path / "dataset_description.json").exists():
        found = [file for file in inside if file.name.lower().endswith(PLAIN_ENDINGS)]
    if len(found) != 1:
        names = listed((file.relative_to(path).as_posix() for file in found), 20)
        cause = f"it holds {len(found)} recordings: {names}" if found else "it holds no recording"
        raise bad_file(path, cause, "Give the path of one")
    return found[0]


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


def header_text(path: Path) -> str:
    """A BrainVision header or marker file. Its default code page is Latin-1."""
    with path.open("rb") as stream:
        content = stream.read(2**24)
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("latin-1")


def sidecars(path: Path, kind: str) -> list[Path]:
    """The BIDS files ``*_<kind>.tsv`` beside a recording that apply to it, most specific first."""

    def entities(file: Path) -> set[str]:
        return {part for part in file.name.split("_")[:-1] if not part.startswith("space-")}

    if not re.search(r"_i?eeg\.\w+$", path.name):
        return []
    fitting = [f for f in path.parent.glob(f"*_{kind}.tsv") if entities(f) <= entities(path)]
    return sorted(fitting, key=lambda file: (-len(entities(file)), file.name))


def names_in_header(path: Path) -> list[str]:
    """The data and marker files that a header names. For EEGLAB, this reads the whole header."""
    if path.suffix.lower() == ".vhdr":
        return re.findall(r"^(?:Data|Marker)File\s*=\s*(\S.*?)\s*$", header_text(path), re.M)
    if path.suffix.lower() == ".set":
        from leaneeg.recordings.formats.matlab import read_matlab

        content = read_matlab(path)
        return [name] if isinstance(name := content.get("EEG", content).get("data"), str) else []
    return []


def files_read(path: Path, named: list[str]) -> list[Path]:
    """Every file that the reader of a recording opens, given the `names_in_header`."""
    if path.is_dir():
        return sorted(filter(Path.is_file, path.rglob("*")))
    name = path.name.lower()
    if ".fif" in name:  # a large file goes on in name-1.fif, or in name_split-02_eeg.fif
        stem = re.escape(name.partition(".fif")[0])
        beside = re.sub(r"split\\-\d+", r"split-\\d+", stem) + r"(-\d+)?\.fif(\.gz)?"
    elif name.endswith((".mat", ".mat.gz", ".zip")):
        beside = rf"true_labels.*\.txt|{re.escape(path.stem.lower())}\.txt"
    else:
        beside = rf"{re.escape(path.stem.lower())}\.(evt|seg)" if name.endswith(".cnt") else ""
    others = [
        *filter(None, (find_companion(path, each) for each in named)),
        *(
            f
            for f in (path.parent.iterdir() if beside else ())
            if re.fullmatch(beside, f.name.lower())
        ),
        *sidecars(path, "channels"),
        *sidecars(path, "electrodes"),
    ]
    return [path, *sorted(set(others) - {path})]
