"""Each kind of file that could lose or misread something in silence."""

import tracemalloc
import warnings

import edfio
import mne
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.io import savemat
from support import devices
from support.files import NAMES, as_raw, microvolts, write_brainvision, write_edf
from support.formats import WRITERS

from leaneeg import read_recording
from leaneeg.errors import InputError, RecordingWarning
from leaneeg.recordings.flaws import unpadded_length
from leaneeg.recordings.formats.lazy import lazy_raw
from leaneeg.recordings.formats.stated_rate import stated_rate
from leaneeg.recordings.recording import open_recording
from leaneeg.recordings.reference import keep_signals


def read(path, **options):
    """The recording, the names of its EEG, and all that was said of it."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        raw = read_recording(path, **options)
    said = " ".join(str(each.message) for each in caught if each.category is RecordingWarning)
    eeg = [raw.ch_names[i] for i in mne.pick_types(raw.info, eeg=True, ecog=True, exclude=())]
    return raw, eeg, said.replace(str(path), "")


def table(folder, signals, names, name="a.csv", **options):
    pd.DataFrame(signals.T, columns=names).to_csv(folder / name, index=False, **options)
    return folder / name


def labelled(folder, labels):
    return read(write_edf(folder / "a.edf", microvolts(len(labels)), labels))[1:]


def test_contacts_called_pol_are_brain_signal_and_spare_inputs_are_not(tmp_path):
    contacts = ["EEG A1-Ref", "EEG A2-Ref", "POL A3", "POL A4", *(f"POL H{n}" for n in range(1, 5))]
    eeg, said = labelled(tmp_path, [*contacts, "POL DC01", "POL EKG1", "POL X1"])
    assert eeg == ["A1", "A2", *contacts[2:]]
    assert "not taken for EEG: POL X1." in said


def test_eye_leads_with_the_prefix_eeg_are_no_eeg_and_other_odd_names_are_doubted(tmp_path):
    scalp = [f"EEG {name}-LE" for name in NAMES]
    eeg, said = labelled(tmp_path, [*scalp, "EEG LUC-LE", "EEG RLC-LE", "EEG SP1-LE"])
    assert eeg == [*NAMES, "SP1"]
    assert "no electrode has the name: SP1." in said


@pytest.mark.parametrize("left", ["EXG1", "Temporal", "BIP1", "ACC1 ACC2 ACC3 ACC4"])
def test_only_a_plain_word_leaves_a_lively_channel_out_in_silence(left, tmp_path):
    eeg, said = labelled(tmp_path, [*NAMES, "ECG", "Resp", "Accel X", *left.split()])
    assert eeg == NAMES
    assert f"not taken for EEG: {', '.join(left.split())}." in said


@pytest.mark.parametrize("unit", ["uV", "mV", None])
@pytest.mark.parametrize("ends", [["M1", "M2"], ["EXG1", "EXG2"], ["EOG L", "Ear"]])
def test_a_reference_has_the_scale_of_the_eeg(ends, unit, tmp_path):
    signals = microvolts(10)
    path = table(tmp_path, signals / (1000 if unit == "mV" else 1), NAMES + ends)
    raw = keep_signals(read_recording(path, sfreq=100, unit=unit), path, ends, ())
    assert_allclose(1e6 * raw.get_data(), signals[:8] - signals[8:].mean(axis=0), atol=1e-6)


def test_a_reference_that_is_bad_or_no_voltage_is_refused(tmp_path):
    signals, names = microvolts(11), [*NAMES, "M1", "EXG1", "Accel X"]
    signals[9, 100:900] = 500
    path = table(tmp_path, signals, names)
    raw = read_recording(path, sfreq=100)
    raw.info["bads"] = ["M1"]
    for name, cause in (("M1", "listed as bad"), ("EXG1", "railed"), ("Accel X", "not known")):
        with pytest.raises(InputError, match=f"the reference {name} is {cause}"):
            keep_signals(raw.copy(), path, [name], ())


def test_a_flat_reference_is_the_amplifiers_own_and_counts_as_zero(tmp_path):
    signals = microvolts(10)
    signals[8] = 0
    path = table(tmp_path, signals, [*NAMES, "M1", "M2"])
    raw = keep_signals(read_recording(path, sfreq=100), path, ["M1", "M2"], ())
    assert_allclose(1e6 * raw.get_data(), signals[:8] - signals[9] / 2, atol=1e-6)


@pytest.mark.parametrize("column", [0, 3, 7])
@pytest.mark.parametrize("missing", ["NA", "", "null", "#N/A"])
def test_a_column_whose_numbers_begin_late_is_a_channel(missing, column, tmp_path):
    signals = microvolts()
    signals[column, :60] = np.nan
    raw, eeg, said = read(table(tmp_path, signals, NAMES, na_rep=missing), sfreq=100)
    assert eeg == NAMES
    assert "60 missing samples bridged" in said
    assert_allclose(1e6 * raw.get_data()[:, 60:], signals[:, 60:])


def test_a_column_of_text_is_accounted_for(tmp_path):
    path = tmp_path / "a.csv"
    pd.DataFrame(microvolts().T, columns=NAMES).assign(Mood="calm").to_csv(path, index=False)
    reasons = {each.name: each.why for each in open_recording(path, sfreq=100).channels}
    assert reasons == dict.fromkeys(NAMES, "") | {"Mood": "it holds no numbers"}


def test_nameless_eeg_in_millivolts_is_not_given_up_for_an_accelerometer(tmp_path):
    motion = [[20], [-30], [990]] + microvolts(3, seed=1) / 2
    np.save(tmp_path / "a.npy", np.vstack([microvolts() / 1000, motion]))
    with pytest.raises(InputError, match=r"either 1, 2, .* 8 or the far larger 9, 10, 11 could"):
        read_recording(tmp_path / "a.npy", sfreq=100, unit="mV")
    np.save(tmp_path / "a.npy", np.vstack([microvolts(2) / 1000, motion]))
    assert "not taken for EEG: 1, 2." in read(tmp_path / "a.npy", sfreq=100, unit="mV")[2]


@pytest.mark.parametrize(("decimals", "doubt"), [(2, "hold whole numbers"), (0, "are unlike")])
def test_a_nameless_gyroscope_in_counts_is_asked_about(decimals, doubt, tmp_path):
    gyroscope = np.round(1600 + microvolts(2, seed=1) / 10)
    columns = [np.arange(1000) % 128, *microvolts().round(decimals), *gyroscope]
    np.savetxt(tmp_path / "a.txt", np.transpose(columns))
    with pytest.raises(InputError, match=f"10, 11 {doubt}"):
        read_recording(tmp_path / "a.txt", sfreq=128)
    wanted = [str(number) for number in range(2, 10)]
    assert read(tmp_path / "a.txt", sfreq=128, channels=wanted)[1] == wanted


@pytest.mark.parametrize(
    ("header", "rate"),
    [
        ("fs = 2.560000e+02", 256),
        ("Sampling rate: 1,000 Hz", 1000),
        ("Sampling rate: 1.000 Hz", 1000),
        ("Sampling rate: 1 000 Hz", 1000),
        ("Sampling rate: 512,000 Hz", 512),
        ("Sampling rate: 100.000", 100),
        ("Sample rate: 127,5 Hz", 127.5),
        ("Sample rate (kHz): 1.024", 1024),
        ("Sample rate,250,8 channels", 250),
        ("Accelerometer sample rate: 52 Hz\n# EEG sample rate: 256 Hz", 256),
        ("Heart rate: 72\nbaud rate: 115200\nfs: 200", 200),
        ("title:a, sampling rate:eeg_128;mot_64", 128),
        ("Gyro sample rate: 52 Hz", np.nan),
        ("Board A sample rate: 250\nBoard B sample rate: 500", np.nan),
    ],
)
def test_the_rate_above_a_table_is_the_eegs_whole_number_or_none(header, rate):
    assert_allclose(stated_rate(header), rate)


@pytest.mark.parametrize(
    ("name", "seconds"), [("Time (min)", 60), ("time_ms", 1e-3), ("TimeHours", 3600)]
)
def test_times_are_in_the_unit_of_their_name(name, seconds, tmp_path):
    columns = np.vstack([np.arange(1000) / 250 / seconds, microvolts()])
    assert read_recording(table(tmp_path, columns, [name, *NAMES])).info["sfreq"] == 250


def test_times_in_no_known_unit_give_no_rate_in_silence(tmp_path):
    columns = np.vstack([np.arange(1000) / 250 / 60, microvolts()])
    assert "If they are no seconds" in read(table(tmp_path, columns, ["Time", *NAMES]))[2]
    with pytest.raises(InputError, match="does not give its sampling rate"):
        read_recording(table(tmp_path, columns, ["Time (ticks)", *NAMES]))


def test_stamps_that_lag_and_catch_up_settle_no_rate(tmp_path):
    count = np.arange(4000)
    stamps = count / 256 + np.interp(count, [1500, 3000, 3999], [0, 3, 0])
    path = table(tmp_path, np.vstack([stamps, microvolts(8, 4000)]), ["Time (s)", *NAMES])
    with pytest.raises(InputError, match="step by step, 256 in all"):
        read_recording(path)
    assert not read(path, sfreq=256, unit="uV")[2]


@pytest.mark.parametrize("form", ["BCI Competition II set IIb", "Kramer et al.'s ECoG"])
def test_a_scale_that_no_source_states_is_doubted_until_it_is_given(form, tmp_path):
    writer, path = WRITERS[form], tmp_path / "a.mat"
    writer.write(path, microvolts(*writer.shape))
    assert open_recording(path).unit.startswith("in doubt")
    assert "its scale is in doubt" in read(path)[2]
    assert "doubt" not in read(path, unit="uV")[2]


def test_bnci_2014_009_is_doubted_and_keeps_its_values(tmp_path):
    signals, codes = microvolts(16), np.zeros(1000)
    names = np.array([f"E{number}" for number in range(16)], object)
    session = {"X": signals.T, "y": codes, "y_stim": codes, "channels": names}
    savemat(tmp_path / "a.mat", {"data": session})
    raw, _, said = read(tmp_path / "a.mat")
    assert "tenths of a microvolt" in said
    assert_allclose(1e6 * raw.get_data(), signals)


def test_a_first_row_of_zeros_before_dated_rows_is_no_sample(tmp_path):
    lines = devices.write_openbci(path := tmp_path / "a.txt", microvolts()).read_text("utf-8")
    lines = lines.splitlines()
    path.write_text("\n".join([*lines[:4], ",".join(["0.0"] * 12), *lines[4:], ""]), "utf-8")
    raw, _, said = read(path)
    assert_allclose(1e6 * raw.get_data(), microvolts())
    assert "left out its first row" in said


@pytest.mark.parametrize("power", [0, -6])
def test_an_xdf_unit_may_be_a_power_of_ten(power, tmp_path):
    path = devices.write_xdf(tmp_path / "a.xdf", microvolts() * 1e-6 / 10.0**power, unit=power)
    assert_allclose(1e6 * read_recording(path).get_data(), microvolts(), atol=1e-4)


@pytest.mark.parametrize(("kind", "is_named"), [("Gyroscope", False), ("Amp2", True)])
def test_another_xdf_stream_is_accounted_for(kind, is_named, tmp_path):
    path = devices.write_xdf(tmp_path / "a.xdf", microvolts(), other=kind)
    assert open_recording(path).channels[-1].name == kind
    assert (kind in read(path)[2]) == is_named


@pytest.mark.parametrize("has_names", [False, True])
def test_long_rows_are_channels(has_names, tmp_path):
    signals = microvolts(8, 9000)
    pd.DataFrame(signals, NAMES).to_csv(tmp_path / "a.csv", header=False, index=has_names)
    raw = read_recording(tmp_path / "a.csv", sfreq=500)
    assert_allclose(1e6 * raw.get_data(), signals)
    assert (raw.ch_names == NAMES) == has_names


@pytest.mark.parametrize("name", ["a.dat", "a.asc", "a.log", "a"])
def test_a_table_is_known_by_its_content(name, tmp_path):
    raw = read_recording(table(tmp_path, microvolts(), NAMES, name, sep=" "), sfreq=100)
    assert_allclose(1e6 * raw.get_data(), microvolts())


def test_the_search_for_padding_holds_little_of_it_at_once():
    def samples(start, stop):
        times = np.arange(start, stop)
        return np.tile(np.where(times < 5000, 2 + np.sin(times), 0), (64, 1))

    raw = lazy_raw(64, 500_000, 500, samples)
    tracemalloc.start()
    length = unpadded_length(raw, np.arange(64))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert length == 5000
    assert peak < 8 * 64 * raw.n_times / 4


def test_an_edf_of_annotations_alone_is_refused_as_that(tmp_path):
    edfio.Edf([], annotations=[edfio.EdfAnnotation(0, 30, "Sleep")]).write(tmp_path / "a.edf")
    with pytest.raises(InputError, match="it holds only annotations"):
        read_recording(tmp_path / "a.edf")


def test_a_matlab_layout_that_is_not_known_is_refused(tmp_path):
    trials = np.empty(20, object)
    trials[:] = list(microvolts(80, 250).reshape(20, 4, 250))
    unknown = {"data": {"trial": trials, "sampleinfo": np.ones((20, 2)), "fsample": 250}}
    rivals = {"before": microvolts(), "after": microvolts(8, 900), "fs": 250}
    for content, cause in ((unknown, "layout is not known"), (rivals, "before, after could each")):
        savemat(tmp_path / "a.mat", content)
        with pytest.raises(InputError, match=cause):
            read_recording(tmp_path / "a.mat")


def test_variables_beside_a_matlab_array_are_accounted_for(tmp_path):
    others = {"emg": microvolts(9), "time": np.arange(1000), "y": np.ones(1000), "fs": 250}
    savemat(path := tmp_path / "a.mat", {"data": microvolts(), **others})
    raw, _, said = read(path)
    assert_allclose(1e6 * raw.get_data(), microvolts())
    assert "took data for the EEG, and left out y." in said
    assert [each.name for each in open_recording(path).channels[8:]] == ["emg", "time", "y"]


def test_a_file_far_larger_than_what_is_read_is_not_believed(tmp_path, monkeypatch):
    path = write_brainvision(tmp_path / "a.vhdr", microvolts(2, 200), NAMES[:2])
    path.write_text(path.read_text("utf-8") + "; spare\n" * 10**4, "utf-8")
    assert "only 2 × 200 samples could be read" in read(path)[2]
    (tmp_path / "b.eeg").write_bytes(bytes(200_000))
    monkeypatch.setattr("mne.io.read_raw", lambda _: as_raw(microvolts(1, 500), ["Fp1"]))
    with pytest.raises(InputError, match="200,000 bytes, but only 1 × 500 samples"):
        read_recording(tmp_path / "b.eeg")


def test_values_that_mne_passes_on_unscaled_take_the_unit_given(tmp_path):
    counts = np.round(100 * microvolts(64, 2000))
    counts.T.astype("<i2").tofile(tmp_path / "a.nxe")
    raw, _, said = read(tmp_path / "a.nxe", unit="uV")
    step_uv = 2000 / 2**16 / 0.4  # eXimia's, as MNE has it
    assert_allclose(1e6 * raw.get_data(["Fp1"]).std(), step_uv * counts[4].std(), rtol=0.1)
    assert "unit" not in said


def test_curry_is_read_or_says_what_to_install(tmp_path, monkeypatch):
    (tmp_path / "a.cdt").write_bytes(bytes(100))
    with pytest.raises(InputError, match="it cannot be read"):
        read_recording(tmp_path / "a.cdt")
    monkeypatch.setattr("leaneeg.recordings.formats.opened.find_spec", lambda _: None)
    with pytest.raises(InputError, match="pip install curryreader"):
        read_recording(tmp_path / "a.cdt")
