"""A study may replace an earlier one, but nothing else, and never by half."""

from pathlib import Path

import pytest

from leaneeg.assess.answering.folder import write_study
from leaneeg.errors import InputError

#: How the files of commit 3fac940 begin.
EARLIER = {
    "designs.csv": "bits,sampling_ratio,referencing,recovery,error,bits_per_second,power_w,pareto",
    "report.html": "<!doctype html>\n<title>leaneeg: front ends for a.edf</title>",
}
LATER = {name: f"{text} and more" for name, text in EARLIER.items()}


def content(folder):
    return {path.name: path.read_text(encoding="utf-8") for path in folder.iterdir()}


def test_an_earlier_study_is_replaced_and_its_neighbours_stay(tmp_path):
    write_study(tmp_path, EARLIER | {"notes.txt": "mine"})
    write_study(tmp_path, LATER)
    assert content(tmp_path) == LATER | {"notes.txt": "mine"}


@pytest.mark.parametrize("name", EARLIER)
def test_another_file_of_the_same_name_is_kept(name, tmp_path):
    (tmp_path / name).write_text("my thesis", encoding="utf-8")
    with pytest.raises(InputError, match=f"{name}: it is no part of an earlier study"):
        write_study(tmp_path, LATER)
    assert content(tmp_path) == {name: "my thesis"}


@pytest.mark.parametrize(
    ("step", "failing"), [("write_bytes", 1), *(("replace", count) for count in range(4))]
)
def test_a_failed_write_leaves_the_earlier_study_whole(step, failing, tmp_path, monkeypatch):
    write_study(tmp_path, EARLIER)
    real, calls = getattr(Path, step), iter(range(99))

    def sometimes(*arguments):
        if next(calls) == failing:
            raise OSError(28, "No space left on device")
        return real(*arguments)

    monkeypatch.setattr(Path, step, sometimes)
    with pytest.raises(InputError, match="No space left"):
        write_study(tmp_path, LATER)
    assert content(tmp_path) == EARLIER
