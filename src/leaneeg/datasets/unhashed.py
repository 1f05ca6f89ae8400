"""Content checks for BCI Competition III, whose files have no published hash."""

import hashlib
from pathlib import Path

from leaneeg.datasets.registry import RemoteFile
from leaneeg.errors import bad_file

_AGAIN = "Download it again"


def check_content(path: Path, file: RemoteFile) -> None:
    """Raise InputError unless ``path`` has the layout, counts or labels that are registered."""
    # Imported here: these load MNE, and most fetches have a hash and never come this far.
    from leaneeg.recordings import ecog
    from leaneeg.recordings.formats.matlab import read_matlab
    from leaneeg.recordings.spellers import wadsworth

    dataset, expected = file.name.partition("/")[0], file.content
    if "labels_sha256" in expected:
        if dataset == "bci3_ii":
            labels = wadsworth.read_spelled(path)
        else:
            labels = "".join("+" if y > 0 else "-" for y in ecog.read_competition_labels(path))
        if hashlib.sha256(labels.encode()).hexdigest() != expected["labels_sha256"]:
            raise bad_file(path, f"its {len(labels)} labels are not the published ones", _AGAIN)
    elif "trials" in expected:
        trials, classes = ecog.read_competition_trials(path, read_matlab(path))
        _check_count(path, len(trials), expected["trials"], "trials")
        if "train" in file.name and (classes is None or classes.sum() != 0):
            raise bad_file(path, "it lacks two equally large classes in Y", _AGAIN)
    elif expected:
        for subject in "AB":
            for part, count in expected.items():
                member = f"Subject_{subject}_{part}.mat"
                _, codes = wadsworth.check_iii(path, read_matlab(path, member))
                _check_count(path, len(codes), count, f"characters in {member}")
    else:
        raise bad_file(file.name, "no hash is registered", "Add its sha256 to datasets.yaml")


def _check_count(path: Path, found: int, expected: int, things: str) -> None:
    if found != expected:
        raise bad_file(path, f"{found} {things}, not {expected}", _AGAIN)
