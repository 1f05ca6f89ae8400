"""Sheets and position files, as editors and spreadsheets save them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.files import NAMES, microvolts, write_edf
from support.workflow import ROOT

from leaneeg import read_recording
from leaneeg.errors import InputError, RecordingWarning
from leaneeg.recordings.montage import known_positions
from leaneeg.recordings.positions import read_positions, standard_positions
from leaneeg.recordings.sheet import read_sheet
from leaneeg.workflow.catalogue import sheet_schema

SCHEMA = sheet_schema(ROOT)
POINTS = np.array([standard_positions("spherical_1005")[name] for name in NAMES])
SAVED_AS = {
    "plain": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, unmarked": lambda text: text.encode("utf-16-be"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "semicolons": lambda text: text.replace(",", ";").encode(),
    "tabs": lambda text: text.replace(",", "\t").encode(),
    "capital header": lambda text: (
        text.split("\n")[0].upper() + text[text.index("\n") :]
    ).encode(),
    "blank rows": lambda text: text.replace("\n", "\n\n,,,\n").encode(),
    "title": lambda text: f"Study 4, March\n{text}".encode(),
}


def rows(points, delimiter=",", names=NAMES):
    return "".join(
        delimiter.join([name, *map(str, point)]) + "\n"
        for name, point in zip(names, points, strict=True)
    )


def positions_in(path, text):
    path.write_bytes(text.encode() if isinstance(text, str) else text)
    return np.array([*read_positions(path).values()])


def sheet_of(folder, text):
    for name in ("a.edf", "b.edf"):
        (folder / name).touch()
    (folder / "sheet.csv").write_bytes(text.encode() if isinstance(text, str) else text)
    return read_sheet(folder / "sheet.csv", SCHEMA)


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_sheet_reads_alike_however_it_was_saved(form, tmp_path):
    text = 'paper,subject,path,split,bads\nsingh,Zoë,a.edf,train,"O1,O2"\nsingh,Zoë,b.edf,test,\n'
    if form == "tabs":
        text = text.replace("O1,O2", "O1;O2")
    (recording,) = sheet_of(tmp_path, SAVED_AS[form](text))
    assert (recording.subject, recording.bads) == ("Zoë", ["O1", "O2"])
    assert recording.paths == [tmp_path / "a.edf", tmp_path / "b.edf"]
    assert recording.splits == ["train", "test"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("paper,subject,path,bad\nsingh,1,a.edf,", "Did you mean 'bads'"),
        ("paper,subject,path\nsing,1,a.edf", "line 2 .* Did you mean 'singh'"),
        ("paper,path\nsingh,a.edf", "no column subject"),
        ("paper,subject,path\n", "no recordings"),
        ("paper,subject,path\nsingh,1,c.edf", r"c\.edf, and there is no such file"),
        ("paper,subject,path,bads\nsingh,1,a.edf,O1,O2", "Put quotes"),
        ("paper,subject,path,split\nsingh,1,a.edf,train", "part of a split"),
        ("paper,subject,path,split\nsingh,1,a.edf,train\nsingh,1,a.edf,test", "again"),
        (b"paper,subject,path\nsingh,Zo\x81,a.edf", "line 2 is not UTF-8"),
        ("paper,subject,path,bads,reference\nsingh,1,a.edf,O1,O2,", "Put quotes"),
        ('paper,subject,path,bads\nsingh,1,a.edf,"O1\nsingh,2,b.edf,', "line 2 opens a quote"),
        ("paper,subject,path,sfreq\nsingh,1,a.edf,fast", "line 2 has the sfreq 'fast'"),
        ("paper,subject,path,sfreq\nsingh,1,a.edf,1.000", "line 2 has the sfreq '1.000'"),
        ("paper,subject,path,split\nsingh,1,a.edf,train\nsingh,1,../x/a.edf,test", "same samples"),
    ],
)
def test_a_faulty_sheet_names_its_fault(text, cause, tmp_path):
    (folder := tmp_path / "x").mkdir()
    with pytest.raises(InputError, match=rf"sheet\.csv: .*{cause}"):
        sheet_of(folder, text)


def test_a_sheet_from_excel_is_read_aloud(tmp_path):
    with pytest.warns(RecordingWarning, match="read as Windows-1252"):
        (recording,) = sheet_of(tmp_path, "paper,subject,path\nsingh,Zoë,a.edf".encode("cp1252"))
    assert recording.subject == "Zoë"


def test_a_hash_starts_a_comment_only_at_the_start_of_a_line(tmp_path):
    text = "paper,subject,path\n# a remark\nsingh,#1,a.edf\nsingh,P #2,b.edf"
    assert [recording.subject for recording in sheet_of(tmp_path, text)] == ["#1", "P #2"]
    with pytest.warns(RecordingWarning, match="line 2 is left out as a comment"):
        sheet_of(tmp_path, "subject,paper,path\n#1,singh,a.edf\n2,singh,b.edf")


def test_a_row_says_what_its_file_does_not(tmp_path):
    text = "paper;subject;path;sfreq;unit;channels\nsingh;1;a.edf;250,5;mV;Cz, Pz"
    (recording,) = sheet_of(tmp_path, text)
    assert recording.hints == [{"sfreq": 250.5, "unit": "mV", "channels": ["Cz", "Pz"]}]


def test_a_column_of_ones_own_is_ignored_aloud(tmp_path):
    with pytest.warns(RecordingWarning, match="'remarks' is ignored"):
        assert len(sheet_of(tmp_path, "paper,subject,path,remarks\nsingh,1,a.edf,tired")) == 1


def test_subjects_get_safe_and_distinct_keys(tmp_path):
    subjects = ["../up", "$(up)", "Up", "up", "上"]
    text = "paper,subject,path\n" + "".join(f"singh,{name},a.edf\n" for name in subjects)
    keys = {recording.key for recording in sheet_of(tmp_path, text)}
    assert len(keys) == 5 and all(key.isascii() and key.replace("-", "").isalnum() for key in keys)


@pytest.mark.parametrize("form", SAVED_AS)
def test_positions_read_alike_however_they_were_saved(form, tmp_path):
    saved = SAVED_AS[form]("name,x,y,z\n" + rows(POINTS))
    assert_allclose(positions_in(tmp_path / "cap.csv", saved), POINTS)


@pytest.mark.parametrize("scale", [1, 100, 1000])
def test_any_unit_and_fiducials(scale, tmp_path):
    fiducials = rows(0.1 * scale * np.eye(3)[[1, 0]], " ", ["FidNz", "FidT10"])
    read = positions_in(tmp_path / "cap.SFP", fiducials + rows(scale * POINTS, "  "))
    assert_allclose(read, POINTS, atol=1e-12)


def test_decimal_commas(tmp_path):
    text = "name;x;y;z\n" + rows(POINTS, ";").replace(".", ",")
    assert_allclose(positions_in(tmp_path / "cap.csv", text), POINTS)


@pytest.mark.parametrize(("suffix", "label"), [("ced", "labels"), ("tsv", "name")])
def test_a_nose_on_x_is_turned_to_y(suffix, label, tmp_path):
    turned = POINTS[:, [1, 0, 2]] * [1, -1, 1]
    text = f"{label}\tX\tY\tZ\n" + rows(turned, "\t") + "EXG1\tn/a\tn/a\tn/a\n"
    read = positions_in(tmp_path / f"cap.{suffix}", text)
    assert_allclose(read, [*POINTS, [np.nan] * 3], atol=1e-12)


def test_polar_positions(tmp_path):
    text = "1 0 0 Cz\n2 0\t0.5 Fpz.\n3 90 0.5 T4\n4 180 0.25 Pz\n5 -90 0.5 T3\n"
    slant = np.sqrt(0.5)
    expected = [(0, 0, 1), (0, 1, 0), (1, 0, 0), (0, -slant, slant), (-1, 0, 0)]
    assert_allclose(10 * positions_in(tmp_path / "cap.locs", text), expected, atol=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (rows(POINTS[:3], names=NAMES[:3]), "a head needs 4"),
        (rows(POINTS * [1, 1, 0]), "one plane"),
        (rows(POINTS) + "Cz,0,0.01,0.09", "Cz .* is listed twice"),
        (rows(POINTS) + "Oz,0,far,0.09", "line 10"),
        (rows(POINTS).replace(".", ","), "line 2 has . cells under 4 columns"),
    ],
)
def test_faulty_positions_name_their_fault(text, cause, tmp_path):
    with pytest.raises(InputError, match=rf"cap\.csv: .*{cause}"):
        positions_in(tmp_path / "cap.csv", "name,x,y,z\n" + text)


@pytest.mark.parametrize("factor", [10, 1000, 0.1])
@pytest.mark.parametrize("stray", [0, 17, 31])
def test_a_misplaced_decimal_point_is_named(stray, factor, tmp_path):
    cap = standard_positions("biosemi32")
    points = np.array([*cap.values()])
    points[stray, np.abs(points[stray]).argmax()] *= factor
    with pytest.raises(InputError, match=rf"{list(cap)[stray]} \(line {stray + 1}\) lies off"):
        positions_in(tmp_path / "cap.csv", rows(points, names=list(cap)))


def test_units_and_totals_are_no_electrodes(tmp_path):
    text = "name,x,y,z\n,m,m,m\n" + rows(POINTS) + rows([POINTS.sum(axis=0)], names=["Total"])
    assert_allclose(positions_in(tmp_path / "cap.csv", text), POINTS)


def test_positions_go_by_name_not_by_order(tmp_path):
    positions_in(tmp_path / "cap.csv", rows(POINTS[::-1], names=[n.upper() for n in NAMES[::-1]]))
    raw = read_recording(write_edf(tmp_path / "a.edf", microvolts()), tmp_path / "cap.csv")
    assert_allclose([*known_positions(raw).values()], POINTS, atol=1e-9)
