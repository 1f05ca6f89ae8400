"""The one table of formats, through which every file opens."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from leaneeg.errors import bad_file, listed
from leaneeg.recordings import companions, ecog
from leaneeg.recordings.formats import (
    arrays,
    brainvision,
    cnt,
    edf,
    eeglab,
    egi,
    fif,
    gdf,
    others,
    tables,
    xdf,
)
from leaneeg.recordings.formats.opened import Opened
from leaneeg.recordings.formats.request import Request
from leaneeg.recordings.spellers import bci2000, bnci, wadsworth

MATLAB = (".mat", ".mat.gz")
_NOT_RAW_DATA = {"derivatives", "sourcedata", "code", "stimuli"}


@dataclass(frozen=True)
class Format:
    """``recognises`` tells it from later entries of the same ending.

    Its other files are those ``named`` in its header, and those ``beside`` it by their names. One
    that is ``evident`` is a recording by its ending alone.
    """

    name: str
    endings: tuple[str, ...]
    open: Callable[[Request], Opened]
    recognises: Callable[[Request], bool] = lambda _: True
    named: Callable[[Path], list[str]] = lambda _: []
    beside: str = ""
    evident: bool = False


def _matlab(name: str, open_layout: Callable[[Request], Opened], *variables: str) -> Format:
    def has_them(request: Request) -> bool:
        return set(variables) <= set(request.variables)

    return Format(name, MATLAB, open_layout, has_them, beside=_LABELS)


#: Patterns of file names, in which {stem} is the recording's.
_LABELS = r"true_labels.*\.txt|{stem}\.txt"
_FIF_PARTS = r"{stem}(-\d+)?\.fif(\.gz)?"
TABLE = Format("Table", (".csv", ".tsv", ".txt"), tables.open_table)
FORMATS = (
    Format("EDF or BDF", (".edf", ".bdf"), edf.open_edf, evident=True),
    Format("GDF", (".gdf",), gdf.open_gdf, evident=True),
    Format(
        "BrainVision",
        (".vhdr",),
        brainvision.open_brainvision,
        named=brainvision.named_files,
        evident=True,
    ),
    Format("EEGLAB", (".set",), eeglab.open_eeglab, named=eeglab.named_files, evident=True),
    Format("EGI simple binary", (".raw", ".egi"), egi.open_egi, evident=True),
    Format("EGI MFF", (".mff",), egi.open_mff, evident=True),
    Format(
        "ANT Neuro", (".cnt",), cnt.open_ant, cnt.is_ant, beside=r"{stem}\.(evt|seg)", evident=True
    ),
    Format("Neuroscan", (".cnt",), cnt.open_neuroscan, evident=True),
    Format("FIF", (".fif", ".fif.gz"), fif.open_fif, beside=_FIF_PARTS, evident=True),
    Format("XDF", (".xdf", ".xdfz"), xdf.open_xdf, evident=True),
    Format("BCI2000", (".dat",), bci2000.open_bci2000, bci2000.is_bci2000),
    TABLE,
    Format("NumPy array", (".npy",), arrays.open_npy),
    _matlab("BCI Competition II set IIb", wadsworth.open_iib, "signal", "StimulusCode"),
    _matlab("BCI Competition III set II", wadsworth.open_iii, "Signal", "StimulusCode"),
    Format("BCI Competition III set II, zipped", (".zip",), wadsworth.open_archive, beside=_LABELS),
    Format("BCI Competition III set I", MATLAB, ecog.open_competition, ecog.is_competition),
    Format("BNCI 2015-003", MATLAB, bnci.open_2015, bnci.is_2015),
    Format("BNCI 2014-008 or 2014-009", MATLAB, bnci.open_2014, bnci.is_2014),
    Format("Kramer et al.'s ECoG", MATLAB, ecog.open_kramer, ecog.is_kramer),
    Format("MATLAB array", MATLAB, arrays.open_mat),
    Format("EZFragility's ECoG", (".rda",), ecog.open_pt01),
)
#: What takes every other file.
OTHER = Format("One of MNE's other formats", (), others.open_with_mne, beside=r"{stem}\..*")


def format_of(request: Request) -> Format:
    """The first entry that takes the file's ending and recognises it. A table may have any."""
    found = next(entry for entry in _taking(request.name) if entry.recognises(request))
    is_table = found is OTHER and tables.holds_numbers(request)
    return TABLE if is_table and not others.has_header(request.path) else found


def the_recording(path: Path) -> Path:
    """The file itself, or the one recording in a folder, such as a BIDS data set."""
    if not path.exists():
        raise bad_file(path, "no such file", "Check the path")
    if path.is_file() or path.suffix.lower() in (".mff", *others.FOLDERS):
        return path
    inside = [
        file
        for file in sorted(path.rglob("*"))
        if not any(p in _NOT_RAW_DATA or p.startswith(".") for p in file.relative_to(path).parts)
    ]
    found = [file for file in inside if is_evident(file)]
    if not found and not (path / "dataset_description.json").exists():
        found = [file for file in inside if _taking(file.name)[0] is not OTHER]
    if len(found) != 1:
        names = listed((file.relative_to(path).as_posix() for file in found), 20)
        cause = f"it holds {len(found)} recordings: {names}" if found else "it holds no recording"
        is_bids = len(found) > 1 and any(path.glob("sub-*"))
        raise bad_file(path, cause, "Give the path of one" + ", or run leaneeg sheet" * is_bids)
    return found[0]


def is_evident(path: Path) -> bool:
    """Whether its ending alone shows that it is a recording."""
    return _taking(path.name)[0].evident


def names_in_header(path: Path) -> list[str]:
    """The other files that a header names. For EEGLAB, this reads the whole header."""
    return _taking(path.name)[0].named(path)


def files_read(path: Path, named: list[str]) -> list[Path]:
    """Every file that the reader of a recording may open, given the `names_in_header`."""
    if path.is_dir():
        return sorted(filter(Path.is_file, path.rglob("*")))
    found = [
        *filter(None, (companions.find_companion(path, name) for name in named)),
        *companions.files_beside(path, _taking(path.name)[0].beside),
        *companions.sidecars(path, "channels"),
        *companions.sidecars(path, "electrodes"),
        *companions.sidecars(path, "events"),
    ]
    return [path, *sorted(set(found) - {path})]


def _taking(name: str) -> list[Format]:
    return [*(entry for entry in FORMATS if name.lower().endswith(entry.endings)), OTHER]
