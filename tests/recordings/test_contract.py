"""What holds for every entry of the table of formats. A new entry needs a writer to pass."""

import re
import warnings
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.files import NAMES, microvolts
from support.formats import WRITERS

from leaneeg.errors import InputError, RecordingWarning
from leaneeg.recordings.formats.any_format import FORMATS, OTHER
from leaneeg.recordings.recording import open_recording

EEG = ["eeg", "ecog"]


class File:
    """Noise with a flat fourth channel, in one format."""

    def __init__(self, form, folder):
        self.form, self.writer = form, WRITERS[form]
        self.path, self.signals = folder / self.writer.name, microvolts(*self.writer.shape)
        self.signals[3] = 0
        self.writer.write(self.path, self.signals)

    def read(self, **options):
        source = open_recording(self.path, **self.writer.needs, **options)
        assert source.format == self.form
        raw = source.load()
        return raw.pick([i for i, kind in enumerate(raw.get_channel_types()) if kind in EEG])


@pytest.fixture(params=[entry.name for entry in (*FORMATS, OTHER)])
def file(request, tmp_path, monkeypatch):
    def read_rda(path):
        table = SimpleNamespace(
            values=np.load(path), coords={"dim_0": SimpleNamespace(values=NAMES)}
        )
        return {"pt01EcoG": SimpleNamespace(table=table)}

    if request.param.startswith("EZFragility"):
        monkeypatch.setattr("rdata.read_rda", read_rda)
    return File(request.param, tmp_path)


def test_the_samples_come_back_and_the_flat_channel_is_bad(file):
    with pytest.warns(RecordingWarning) as said:
        raw = file.read()
    assert_allclose(1e6 * raw.get_data(), file.signals, atol=0.06)
    assert raw.info["bads"] == [raw.ch_names[3]]
    assert any(f"{raw.ch_names[3]} marked bad: flat" in str(each.message) for each in said)


def test_a_clean_file_warns_at_most_of_a_scale_that_it_does_not_state(file):
    with warnings.catch_warnings(record=True, action="always") as said:
        file.read()
    texts = [str(each.message) for each in said if each.category is RecordingWarning]
    assert not [text for text in texts if not re.search("flat|no unit|scale is in doubt", text)]


def test_a_unit_overrules_the_file_once(file):
    in_nanovolts, in_millivolts = (file.read(unit=unit).get_data() for unit in ("nV", "mV"))
    assert_allclose(in_millivolts, 1e6 * in_nanovolts, rtol=1e-6)
    # The file's own unit is one of these: V, uV, nV.
    ratio = np.std(1e3 * in_millivolts) / file.signals.std()
    assert np.isclose(ratio, [1e-6, 1, 1e3], rtol=0.01, atol=0).any()


def test_channels_choose_the_eeg(file):
    names = file.read().ch_names
    raw = file.read(channels=[names[1], names[5]])
    assert raw.ch_names == [names[1], names[5]]
    assert_allclose(1e6 * raw.get_data(), file.signals[[1, 5]], atol=0.06)


def test_a_cut_file_is_refused_or_used_with_a_warning_of_it(file):
    with warnings.catch_warnings(record=True, action="always") as usual:
        file.read()
    data = file.path.parent / (file.writer.data or file.writer.name)
    data.write_bytes(data.read_bytes()[: data.stat().st_size * 2 // 3 // 2 * 2 + 1])
    try:
        with warnings.catch_warnings(record=True, action="always") as said:
            kept = 1e6 * file.read().get_data()
    except InputError as error:
        assert re.match(rf"{re.escape(str(file.path.parent))}.a\.\w+: ", str(error))
    else:
        news = {str(each.message) for each in said} - {str(each.message) for each in usual}
        assert news or file.form == OTHER.name  # that file does not state its length
        assert_allclose(kept, file.signals[:, : kept.shape[1]], atol=0.06)
