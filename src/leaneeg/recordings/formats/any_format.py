"""The opener for a file's name."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from leaneeg.errors import bad_file, listed
from leaneeg.recordings.formats.arrays import open_mat, open_npy
from leaneeg.recordings.formats.brainvision import open_brainvision
from leaneeg.recordings.formats.cnt import open_cnt
from leaneeg.recordings.formats.edf import open_edf
from leaneeg.recordings.formats.eeglab import open_eeglab
from leaneeg.recordings.formats.egi import open_egi, open_mff
from leaneeg.recordings.formats.fif import open_fif
from leaneeg.recordings.formats.gdf import open_gdf
from leaneeg.recordings.formats.opened import Opened
from leaneeg.recordings.formats.tables import open_table
from leaneeg.recordings.formats.xdf import open_xdf


def open_file(path: Path, sfreq: float | None, channels: Sequence[str]) -> Opened:
    """Open a file. ``sfreq`` serves formats that may lack a rate, and must match any other."""
    openers: dict[tuple[str, ...], Callable[[Path], Opened]] = {
        (".edf", ".bdf"): open_edf,
        (".gdf",): open_gdf,
        (".vhdr",): open_brainvision,
        (".set",): open_eeglab,
        (".raw", ".egi"): open_egi,
        (".mff",): open_mff,
        (".cnt",): open_cnt,
        (".fif", ".fif.gz"): open_fif,
        (".xdf", ".xdfz"): partial(open_xdf, sfreq=sfreq, channels=channels),
        (".csv", ".tsv", ".txt"): partial(open_table, sfreq=sfreq),
        (".npy",): partial(open_npy, sfreq=sfreq),
        (".mat",): partial(open_mat, sfreq=sfreq),
    }
    opener = next((o for ends, o in openers.items() if path.name.lower().endswith(ends)), None)
    if opener is None:
        remedy = f"Give a file that ends in {listed((ends[0] for ends in openers), 20)}"
        raise bad_file(path, f"unknown format '{path.suffix}'", remedy)
    opened = opener(path)
    if sfreq and abs((stated := opened.raw.info["sfreq"]) / sfreq - 1) > 1e-3:
        raise bad_file(path, f"its header gives {stated:g} Hz, not {sfreq:g}", "Leave sfreq out")
    return opened
