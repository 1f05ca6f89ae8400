"""One known signal, written under drawn labels, units, orders, spellings and missing cells.

What is read must equal it, or a warning must name what differs.
"""

import warnings
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.io import savemat
from support import devices, files

from leaneeg.errors import RecordingWarning
from leaneeg.recordings.recording import open_recording

SFREQ = 250
SITES = "Fp1 Fp2 F3 F4 C3 Cz C4 P3 Pz P4 O1 O2".split()
SPELLINGS = ("{}", "EEG {}", "EEG {}-Ref", "{}.", "{}-LE")
#: Labels that say that a channel is no EEG, and those that leave it open.
PLAIN, OPEN = ["ECG", "EOG L", "EMG chin", "Resp"], ["EXG1", "Ear", "POL E", "Temporal", "X"]
MICROVOLTS = {"uV": 1, "mV": 1e3, "V": 1e6}


@dataclass
class Drawn:
    """``sites`` has each channel's 10-20 name, or "" if it has none."""

    labels: list
    sites: list
    unit: str
    microvolts: np.ndarray

    @property
    def stored(self):
        return self.microvolts / MICROVOLTS[self.unit]


def draw(rng, others):
    sites = list(rng.choice(SITES, rng.integers(3, 9), replace=False))
    spelling, case = rng.choice(SPELLINGS), rng.choice([str, str.upper])
    channels = [(spelling.format(case(site)), str(site)) for site in sites]
    channels += [(str(label), "") for label in rng.choice(others, 3, replace=False)]
    labels, sites = zip(*(channels[i] for i in rng.permutation(len(channels))), strict=True)
    signals = 20 * rng.standard_normal((len(labels), 4 * SFREQ))
    return Drawn(list(labels), list(sites), str(rng.choice(list(MICROVOLTS))), signals)


def as_table(folder, drawn, rng):
    delimiter, decimal = [(",", "."), (";", ","), ("\t", "."), (";", ".")][rng.integers(4)]
    rate = rng.choice(["fs = 2.5e+02", "Sample Rate: 250 Hz", "Gyro fs: 52\n# EEG rate: 0.25 kHz"])
    names = [f"{label} ({drawn.unit})" for label in drawn.labels]
    text = pd.DataFrame(drawn.stored.T, columns=names).to_csv(
        index=False,
        sep=delimiter,
        decimal=decimal,
        float_format=str(rng.choice(["%.6e", "%.10f", "%+.7G"])),
        na_rep=rng.choice(["", "NA", "NaN", "n/a", "null"]),
    )
    (path := folder / f"a{rng.choice(['.csv', '.txt', '.tsv'])}").write_text(
        f"# {rate}\n{text}", "utf-8"
    )
    return path, {}


def as_matlab(folder, drawn, rng):
    values = drawn.stored if rng.integers(2) else drawn.stored.T
    content = {"data": values, "fs": SFREQ, "labels": np.array(drawn.labels, object)}
    savemat(folder / "a.mat", content)
    return folder / "a.mat", {"unit": drawn.unit}


def as_edf(folder, drawn, rng):
    path = folder / rng.choice(["a.edf", "a.bdf"])
    return files.write_edf(path, drawn.stored, drawn.labels, drawn.unit, SFREQ), {}


def as_xdf(folder, drawn, rng):
    unit = rng.choice([drawn.unit, {"uV": "-6", "mV": "-3", "V": "0"}[drawn.unit]])
    return devices.write_xdf(folder / "a.xdf", drawn.stored, labels=drawn.labels, unit=unit), {}


def as_brainvision(folder, drawn, _):
    return files.write_brainvision(folder / "a.vhdr", drawn.microvolts, drawn.labels, SFREQ), {}


def as_eeglab(folder, drawn, _):
    files.as_raw(drawn.microvolts, drawn.labels, SFREQ).export(folder / "a.set")
    return folder / "a.set", {}


#: The formats whose files choose their own labels. test_contract.py has a signal in all formats.
WRITERS = [as_table, as_matlab, as_edf, as_xdf, as_brainvision, as_eeglab]


def read(path, hints):
    with warnings.catch_warnings(record=True, action="always") as caught:
        source = open_recording(path, **hints)
        raw = source.load()
    said = [str(each.message) for each in caught if each.category is RecordingWarning]
    return source, raw, " ".join(said).replace(str(path), "")


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("write", WRITERS)
def test_a_clean_file_is_read_whole_and_in_silence(write, seed, tmp_path):
    drawn = draw(rng := np.random.default_rng(seed), PLAIN)
    source, raw, said = read(*write(tmp_path, drawn, rng))
    assert not said
    assert raw.info["sfreq"] == SFREQ
    assert [each.name if each.is_eeg else "" for each in source.channels] == drawn.sites
    assert all(each.why for each in source.channels if not each.is_eeg)
    is_eeg = np.array(drawn.sites) != ""
    assert_allclose(1e6 * raw.get_data("eeg"), drawn.microvolts[is_eeg], atol=0.02)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("write", WRITERS)
def test_whatever_is_left_out_or_mended_is_named(write, seed, tmp_path):
    drawn = draw(rng := np.random.default_rng(100 + seed), PLAIN + OPEN)
    spoilt = rng.choice(np.flatnonzero(drawn.sites))
    missing = rng.choice([0, 70, 400]) if write in (as_table, as_matlab) else 0
    drawn.microvolts[spoilt, :missing] = np.nan
    source, raw, said = read(*write(tmp_path, drawn, rng))
    assert len(source.channels) == len(drawn.labels)
    for channel, label, written in zip(
        source.channels, drawn.labels, drawn.microvolts, strict=True
    ):
        if label not in PLAIN:
            assert channel.is_eeg or (channel.why and channel.name in said)
            got = 1e6 * raw.get_data([channel.name])[0]
            assert_allclose(got[missing:], written[missing:], atol=0.02)
    if missing:
        assert f"{missing} missing samples" in said or f"{drawn.sites[spoilt]} marked bad" in said
