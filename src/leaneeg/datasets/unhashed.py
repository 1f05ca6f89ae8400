"""Content checks for BCI Competition III, whose files have no published hash."""

from pathlib import Path

from leaneeg.errors import bad_file


def check_content(path: Path, name: str) -> None:
    """Raise InputError unless ``path`` has the documented layout of the registered ``name``."""
    # Imported here: these load MNE, and most fetches have a hash and never come this far.
    from leaneeg.recordings import ecog
    from leaneeg.recordings.formats.matlab import read_matlab
    from leaneeg.recordings.spellers import wadsworth

    dataset, file = name.split("/")
    if dataset == "bci3_ii" and file.endswith(".zip"):
        for member in (f"Subject_{s}_{part}.mat" for s in "AB" for part in ("Train", "Test")):
            wadsworth.check_iii(path, read_matlab(path, member))
    elif dataset == "bci3_ii":
        wadsworth.read_spelled(path)
    elif dataset == "bci3_i" and file.endswith(".txt"):
        labels = ecog.read_competition_labels(path)
        if labels.sum() != 0:
            raise bad_file(path, "the two classes are not equally many", "Download it again")
    elif dataset == "bci3_i":
        _, training = ecog.read_competition_trials(path, read_matlab(path))
        if "train" in file and (training is None or training.sum() != 0):
            raise bad_file(path, "it lacks two equally large classes in Y", "Download it again")
    else:
        raise bad_file(name, "no hash is registered", "Add its sha256 to resources/datasets.yaml")
