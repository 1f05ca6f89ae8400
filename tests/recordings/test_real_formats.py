"""Files from laboratories, against values that were decoded straight from their bytes."""

import numpy as np
import pytest
from pytest import approx

from leaneeg import read_recording
from leaneeg.errors import InputError
from leaneeg.recordings.montage import known_positions
from leaneeg.recordings.positions import read_positions

VECTORISED = "brainvision/brainvision_genericdataformat_binaryvectorized_int16.vhdr"


@pytest.mark.parametrize(
    ("name", "shape", "sfreq", "first", "sd_uv"),
    [
        ("bdf/test.bdf", (73, 2048), 2048, "Fp1", 79.694),
        ("bdf_open_ended/test.bdf", (17, 15360), 256, "A1", 53.871),
        ("brainvision/test.vhdr", (32, 7900), 1000, "Fp1", 24.157),
        ("brainvision/test_old_layout_latin1_software_filter.vhdr", (29, 251), 250, "F7", 3.858),
        (VECTORISED, (32, 2112), 200, "Fp1", 10.250),
        ("eeglab/eeglab_data_with_ica_tmp.set", (32, 30720), 128, "Fpz", 33.945),
        ("eeglab/eeglab_hdf5.set", (64, 2560), 1024, "Fp1", 12.045),
        ("edf/chtypes_edf.edf", (42, 1000), 200, "Fp1", 25.005),
        ("edf/duplicate_channel_labels.edf", (3, 2500), 250, "F1-0", 38.631),
        ("edf/test_reduced.edf", (139, 3072), 512, "A1", 6.704),  # after resampling
        ("edf/short_psg.edf", (7, 30000), 100, "Fpz-Cz", 28.272),
    ],
)
def test_recordings(name, shape, sfreq, first, sd_uv, real):
    raw = read_recording(real(f"formats/{name}"))
    assert (raw.get_data().shape, raw.info["sfreq"], raw.ch_names[0]) == (shape, sfreq, first)
    assert 1e6 * raw.get_data(0).std() == approx(sd_uv, abs=0.001)


@pytest.mark.parametrize(
    ("name", "n_eeg"),
    [("bdf/test.bdf", 66), ("edf/short_psg.edf", 2), (VECTORISED, 29)],
)
def test_only_eeg_is_typed_so(name, n_eeg, real):
    assert read_recording(real(f"formats/{name}")).get_channel_types().count("eeg") == n_eeg


@pytest.mark.parametrize(
    ("name", "count", "front", "right"),
    [
        ("GSN-HydroCel-129.sfp", 129, "E17", "E108"),
        ("eeglab_chan32.locs", 32, "Fpz", "T8"),
        ("Standard-10-20-Cap81.ced", 81, "Fpz", "T8"),
    ],
)
def test_positions(name, count, front, right, real):
    positions = read_positions(real(f"formats/positions/{name}"))
    assert len(positions) == count
    assert 0.07 < positions[front][1] < 0.12 and 0.06 < positions[right][0] < 0.11


def test_bids_positions_skip_blank_rows_and_a_channel_list_is_refused(real):
    positions = read_positions(real("formats/positions/sub-01_electrodes.tsv"))
    assert np.isfinite([*positions.values()]).all(axis=1).sum() == 128
    with pytest.raises(InputError, match="name, x, y, z"):
        read_positions(real("formats/positions/sub-01_task-nocue_channels.tsv"))


def test_egi_counts_become_volts(real):
    raw = read_recording(real("egi128/TEST_002.RAW"), real("egi128/GSN128.sfp"))
    assert len(known_positions(raw)) == 128
    assert 5e-6 < np.median(raw.filter(1, 100).get_data("eeg").std(axis=1)) < 5e-5
