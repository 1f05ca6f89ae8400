"""``leaneeg sheet``, on trees of files that hold no signal and so cannot have been loaded."""

import csv
from pathlib import Path

import pytest

from leaneeg.cli import main
from leaneeg.errors import InputError, RecordingWarning
from leaneeg.recordings.sheet import read_sheet
from leaneeg.workflow.catalogue import sheet_schema
from leaneeg.workflow.checkout import workflow_root

pytestmark = pytest.mark.filterwarnings("always::leaneeg.errors.RecordingWarning")


@pytest.fixture
def sheet(tmp_path, monkeypatch, capsys):
    """Makes files under bids/, and gives the command's status, rows and messages."""
    monkeypatch.chdir(tmp_path)

    def sheet(names, *options):
        for name in names:
            entities = [part for part in name.split("_") if part[:4] in ("sub-", "ses-")]
            folder = Path("bids", *entities, name.rpartition("_")[2].partition(".")[0])
            folder.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(name, "utf-8")
        status = main(["sheet", "bids", *options])
        out, err = capsys.readouterr()
        return status, list(csv.DictReader(out.splitlines())), err

    return sheet


def read(path):
    return read_sheet(Path(path), sheet_schema(workflow_root()))


def test_people_sessions_and_runs_are_in_the_order_of_their_numbers(sheet):
    names = [
        f"sub-{person}_ses-{session}_task-a_run-{run}_eeg.edf"
        for person in (2, 10)
        for session in (1, 2)
        for run in (9, 10)
    ]
    status, rows, said = sheet(names[::-1], "--paper", "singh", "--paper", "Grover")
    assert (status, said) == (0, "")
    assert [Path(row["path"]).name for row in rows] == 2 * names
    assert [row["paper"] for row in rows] == ["singh"] * 8 + ["boring"] * 8
    assert [row["subject"] for row in rows[:8]] == ["sub-2"] * 4 + ["sub-10"] * 4


@pytest.mark.parametrize(
    ("parts", "splits"),
    [
        (["run-0_recording-train", "run-1_recording-test"], ["train", "test"]),
        (["ses-0train", "ses-1test"], ["train", "test"]),
        (["ses-test", "ses-retest"], ["", ""]),
        (["run-1train", "run-2test", "run-3"], ["", "", ""]),
    ],
)
def test_a_split_is_taken_from_the_names_only_if_it_is_whole(parts, splits, sheet):
    _, rows, said = sheet([f"sub-1_{part}_eeg.edf" for part in parts], "--paper", "singh")
    assert [row["split"] for row in rows] == splits
    assert ("has no split" in said) == (not splits[0])


def test_whatever_is_left_out_is_named_with_its_reason(sheet):
    kept = ["sub-1_task-a_eeg.vhdr", "sub-1_task-a_ieeg.edf"]
    parts = ["sub-1_task-a_eeg.eeg", "sub-1_task-a_eeg.vmrk", "sub-1_task-a_eeg.json"]
    reasons = {
        "sub-1_task-b_eeg.edf": "of another task",
        "sub-2_task-a_ieeg.nwb": "in a format that is not read",
        "sub-2_task-a_meg.fif": "not named as EEG or iEEG",
        "sub-3_task-a_eeg.vhdr": "empty or not downloaded",
    }
    _, rows, said = sheet([*kept, *parts, *reasons], "--paper", "okabe", "--task", "a")
    assert [Path(row["path"]).name for row in rows] == kept
    assert [row["subject"] for row in rows] == ["sub-1 eeg", "sub-1 ieeg"]
    assert len(said.splitlines()) == len(reasons)
    for name, reason in reasons.items():
        assert any(name in line and reason in line for line in said.splitlines())


def test_a_written_sheet_reads_back_from_its_own_folder_and_is_never_overwritten(sheet):
    options = "--paper", "krusienski", "--events", "1=target,2=nontarget", "--out", "to/s.csv"
    assert sheet(["sub-1_eeg.edf"], *options)[0] == 0
    (recording,) = read("to/s.csv")
    assert recording.paths[0].samefile("bids/sub-1/eeg/sub-1_eeg.edf")
    assert recording.hints == [{"events": {"1": "target", "2": "nontarget"}}]
    written = Path("to/s.csv").read_bytes()
    status, _, said = sheet(["sub-2_eeg.edf"], *options)
    assert status == 1
    assert "is not overwritten" in said
    assert Path("to/s.csv").read_bytes() == written


@pytest.mark.parametrize(
    ("options", "remedy"),
    [
        (["--paper", "sing"], "Did you mean 'singh'"),
        (["--paper", "singh", "--task", "p30"], "Did you mean 'p300'"),
    ],
)
def test_an_unknown_paper_or_task_gets_the_nearest(options, remedy, sheet):
    status, rows, said = sheet(["sub-1_task-p300_eeg.edf"], *options)
    assert (status, rows) == (1, [])
    assert remedy in said


def test_a_folder_in_place_of_a_sheet_points_to_the_command(tmp_path):
    with pytest.raises(InputError, match=r"it is a folder.* run: leaneeg sheet"):
        read(tmp_path)


def test_a_stored_sheets_own_column_of_events_is_ignored(tmp_path):
    (tmp_path / "a.edf").touch()
    (tmp_path / "s.csv").write_text("paper,subject,path,events\nsingh,a,a.edf,40\n", "utf-8")
    with pytest.warns(RecordingWarning, match="events of line 2 are ignored"):
        assert read(tmp_path / "s.csv")[0].hints == [{}]
