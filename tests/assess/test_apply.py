"""A study's chains on new signal, and what its answer says besides the error."""

import html
import pickle
import re
import warnings
from dataclasses import replace
from datetime import UTC, datetime

import mne
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.ndimage import uniform_filter1d
from scipy.signal import butter, sosfiltfilt
from support.files import NAMES, as_raw, write_fif
from support.studies import eeg_like

from leaneeg import assess_recording
from leaneeg.assess.answering.comparison import FAMILIES
from leaneeg.assess.answering.folder import received_paths, write_received
from leaneeg.errors import RecordingWarning
from leaneeg.recovery.error import relative_error
from leaneeg.terminal.applying import apply_study

SFREQ = 200


def recorded(microvolts, sfreq=SFREQ):
    """With an offset of 60 mV, and mains that is forty times the EEG."""
    hum = 600 * np.sin(2 * np.pi * 60 * np.arange(microvolts.shape[1]) / sfreq + 1)
    return as_raw(microvolts + hum + 60_000, NAMES, sfreq)


def in_band(microvolts, sfreq=SFREQ):
    """The oracle of the filter: SciPy's Butterworth below, and a sheer edge above."""
    spectra = np.fft.rfft(sosfiltfilt(butter(4, 0.5, "high", fs=sfreq, output="sos"), microvolts))
    spectra[:, np.fft.rfftfreq(microvolts.shape[1], 1 / sfreq) > 45] = 0
    return 1e-6 * np.fft.irfft(spectra, microvolts.shape[1])


@pytest.fixture(scope="module")
def study():
    return assess_recording(recorded(eeg_like(8, 48)), max_error=0.3, max_latency=0.5)


def nearest_to(study, family, error):
    own = study.designs[study.designs["family"] == family]
    return int((own["error"] - error).abs().idxmin())


@pytest.mark.parametrize("family", FAMILIES)
def test_a_new_run_has_the_studys_error_and_no_seam(study, family, monkeypatch):
    fresh, label = eeg_like(8, 67, seed=1)[:, :-37], nearest_to(study, family, 0.15)
    received = study.apply(recorded(fresh), label).get_data()
    inner = np.s_[:, 3 * SFREQ : -3 * SFREQ]
    original, wrong = in_band(fresh)[inner], (received - in_band(fresh))[inner]
    stated = study.designs.loc[label, "error"]
    assert relative_error(original, received[inner]) == approx(stated, rel=0.15)
    # Windows meet every 2 or 3 s, so a seam would be a bump in the error at one phase of 6 s.
    by_phase = np.median(np.abs(wrong)[:, : 60 * SFREQ].reshape(-1, 6 * SFREQ), axis=0)
    assert uniform_filter1d(by_phase, 8).max() < 1.5 * by_phase.mean()
    monkeypatch.setattr("leaneeg.assess.designs.chain.BLOCK_VALUES", 20_000)
    in_more_blocks = study.apply(recorded(fresh), label).get_data()
    assert relative_error(received, in_more_blocks) < 1e-4


def test_what_is_received_keeps_the_inputs_rate_length_and_annotations(study):
    fresh = eeg_like(8, 20, sfreq=333, seed=1)
    raw = recorded(fresh, 333).reorder_channels(NAMES[::-1]).crop(2)
    raw.set_annotations(mne.Annotations([1.5], [2], ["blink"]))
    before, received = raw.get_data(), study.apply(raw, nearest_to(study, "decimation", 0))
    assert (received.ch_names, received.info["sfreq"]) == (NAMES, 333)
    assert (received.first_samp, received.n_times) == (raw.first_samp, raw.n_times)
    assert received.annotations == raw.annotations and np.array_equal(raw.get_data(), before)
    middle = np.s_[:, 1500:-1500]
    assert relative_error(in_band(fresh, 333)[:, 666:][middle], received.get_data()[middle]) < 0.05


def test_an_offset_that_jumps_at_a_break_or_a_dropout_does_not_ring(study):
    one, other = eeg_like(8, 12, seed=1) + 50_000, eeg_like(8, 12, seed=2) - 50_000
    other[:, 1000:1100] = 0
    joined = mne.concatenate_raws([as_raw(x, NAMES, SFREQ) for x in (one, other)])
    assert np.abs(study.apply(joined).get_data()).max() < 150e-6


def test_a_run_that_does_not_suit_the_design_is_refused_or_called_so(study):
    with pytest.raises(ValueError, match="it lacks O2, which the design was calibrated on"):
        study.apply(as_raw(eeg_like(7, 6), NAMES[:7], SFREQ))
    with pytest.raises(ValueError, match="Give a label of the designs"):
        study.apply(recorded(eeg_like(8, 6)), design=9999)
    with pytest.warns(RecordingWarning, match="past the design's range"):
        study.apply(as_raw(50 * eeg_like(8, 6), NAMES, SFREQ), nearest_to(study, "few bits", 0))


def test_the_answer_names_the_mains_the_offset_and_the_range(study):
    (line,) = (line for line in study.answer.splitlines() if line.startswith("Input:"))
    assert "AC coupling, since offsets reach 60 mV" in line and "reaches ±61 mV" in line
    assert float(re.search(r"60 Hz mains reaches (\d+) µV", line)[1]) == approx(600, rel=0.02)
    least, most = map(float, re.search(r"own range, from ±(\d+) µV to ±(\d+) µV", line).groups())
    assert 10 < least < most < 1000


def test_lost_rank_is_said_and_the_named_design_keeps_it(study):
    def components(label):
        signals = study.apply(recorded(eeg_like(8, 20, seed=1)), label).get_data()
        return np.linalg.matrix_rank(signals, rtol=0.01)

    lost, keeping = re.search(r"rank: (\d) of 8 comp.* is design (\d+)", study.answer).groups()
    assert components(study.best.name) == study.best["rank"] == 8 - int(lost) < 8
    assert components(int(keeping)) == 8 and study.designs.loc[int(keeping), "error"] < 0.3


def test_a_study_survives_a_pickle(study, tmp_path):
    copy, raw = pickle.loads(pickle.dumps(study)), recorded(eeg_like(8, 6))
    copy.save(tmp_path)
    assert "Loses" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert np.array_equal(copy.apply(raw).get_data(), study.apply(raw).get_data())


def test_a_received_file_replaces_only_an_earlier_one(study, tmp_path):
    source = write_fif(tmp_path / "a.fif", eeg_like(8, 6), sfreq=SFREQ)
    (path,) = received_paths(tmp_path, [source])
    write_received(study.apply(source), path)
    assert received_paths(tmp_path, [source]) == {tmp_path / "received/a_eeg.fif": source}
    path.write_bytes(source.read_bytes())
    with pytest.raises(ValueError, match="no part of an earlier study"):
        received_paths(tmp_path, [source])
    (tmp_path / "A.edf").touch()
    with pytest.raises(ValueError, match="it has the name of"):
        received_paths(tmp_path / "new", [source, tmp_path / "A.edf"])


def test_each_file_is_checked_against_the_limits(study, tmp_path, capsys):
    fresh = eeg_like(8, 30, seed=1)
    files = [write_fif(tmp_path / f"{n}.fif", fresh / n, sfreq=SFREQ) for n in (1, 6)]
    label = nearest_to(study, "predictive coder", 0.15)
    asked = replace(study, best=study.designs.loc[label])
    with warnings.catch_warnings(action="always"):
        apply_study(asked, received_paths(tmp_path, files))
    usual, weak = pd.read_csv(tmp_path / "received/summary.csv").itertuples()
    received = mne.io.read_raw_fif(tmp_path / "received/6_eeg.fif").get_data()
    assert weak.error == approx(relative_error(in_band(fresh / 6), received), rel=0.05)
    assert (usual.within_limits, weak.within_limits) == (True, False)
    assert usual.bits_per_second == approx(asked.best["bits_per_second"], rel=0.1)
    assert weak.bits_per_second < usual.bits_per_second < usual.peak_bits_per_second
    (line,) = capsys.readouterr().err.splitlines()
    assert "6.fif: it is over a limit of the study, with an error of" in line


def test_what_fif_cannot_hold_is_changed_aloud(study, tmp_path):
    raw = recorded(eeg_like(8, 6)).set_meas_date(datetime(1900, 1, 1, tzinfo=UTC))
    raw.set_annotations(mne.Annotations([2], [0], ["睁眼"]))
    with pytest.warns(RecordingWarning) as said:
        write_received(study.apply(raw), path := tmp_path / "a_eeg.fif")
    texts = " ".join(str(each.message) for each in said)
    assert "cannot hold the date 1900-01-01" in texts and "entities for 睁眼" in texts
    (note,) = mne.io.read_raw_fif(path).annotations
    assert (note["onset"], html.unescape(note["description"])) == (2, "睁眼")
