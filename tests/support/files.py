"""Recordings in the layouts that laboratories and competitions use."""

import gzip
import io
import struct
import zipfile
from itertools import product

import edfio
import mne
import numpy as np
import pybv
from scipy.io import savemat

NAMES = ["Fp1", "Fp2", "C3", "Cz", "C4", "Pz", "O1", "O2"]
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789_"


def microvolts(n_channels=8, n_times=1000, seed=0):
    return 20 * np.random.default_rng(seed).standard_normal((n_channels, n_times))


def write_edf(path, signals, labels=NAMES, units="uV", rates=100):
    """``signals`` are in each channel's own unit, and at its own rate."""
    bdf = path.suffix.lower() == ".bdf"
    kind, file = (edfio.BdfSignal, edfio.Bdf) if bdf else (edfio.EdfSignal, edfio.Edf)
    units, rates = (np.broadcast_to(each, len(labels)).tolist() for each in (units, rates))
    channels = zip(signals, labels, units, rates, strict=True)
    file([kind(x, rate, label=n, physical_dimension=u) for x, n, u, rate in channels]).write(path)
    return path


def as_raw(signals, labels=NAMES, sfreq=100):
    return mne.io.RawArray(1e-6 * signals, mne.create_info(list(labels), sfreq, "eeg"))


def write_fif(path, signals, labels=NAMES, sfreq=100):
    as_raw(signals, labels, sfreq).save(path.with_name("saved_raw.fif"))
    return path.with_name("saved_raw.fif").rename(path)


def write_brainvision(path, signals, labels=NAMES, sfreq=100):
    last = np.array([[signals.shape[1] - 1, 1]])
    pybv.write_brainvision(
        data=1e-6 * signals,
        sfreq=sfreq,
        ch_names=labels,
        fname_base=path.stem,
        folder_out=path.parent,
        events=last,
    )
    return path


def write_eeglab(path, signals):
    as_raw(signals).export(path.with_suffix(".set"))
    return path.with_suffix(".set").rename(path)


def write_egi(path, signals):
    """Whole counts of 0.05 µV: a range of 3,277 µV in 16 bits."""
    header = struct.pack(
        ">i6hi5hih", 2, 2020, 1, 1, 0, 0, 0, 0, 100, len(signals), 1, 16, 3277, signals.shape[1], 0
    )
    path.write_bytes(header + np.round(signals.T * 2**16 / 3277).astype(">i2").tobytes())
    return path


def overwrite(path, offset, content):
    with path.open("r+b") as stream:
        stream.seek(offset)
        stream.write(content)


def matlab_bytes(content):
    stream = io.BytesIO()
    savemat(stream, content)
    return stream.getvalue()


def spelling(text, n_channels, sequences, interval, pause, rows_first, seed=0):
    """Signals (times, channels), and each sample's code and target flag. Targets evoke a bump."""
    rng, length = np.random.default_rng(seed), 12 * sequences * interval + pause
    codes, targets = np.zeros((2, len(text) * length), int)
    signals = 10 * rng.standard_normal((len(codes), n_channels))
    for number, letter in enumerate(text):
        row, column = divmod(_LETTERS.index(letter), 6)
        wanted = (row + 1, column + 7) if rows_first else (column + 1, row + 7)
        order = np.concatenate([rng.permutation(12) + 1 for _ in range(sequences)])
        for flash, code in enumerate(order):
            onset = number * length + flash * interval
            codes[onset : onset + interval // 2] = code
            if code in wanted:
                targets[onset : onset + interval // 2] = 1
                signals[onset + 60 : onset + 90] += 6
    return signals, codes, targets


def competition_speller(text, labelled, seed):
    """A file of BCI Competition III set II."""
    signals, codes, targets = spelling(text, 64, 15, 42, 234, rows_first=False, seed=seed)
    content = {
        "Signal": signals.reshape(len(text), 7794, 64),
        "StimulusCode": codes.reshape(-1, 7794),
    }
    content["Flashing"] = content["StimulusCode"] > 0
    if labelled:
        content["StimulusType"] = targets.reshape(-1, 7794)
    return matlab_bytes({name: value.astype("f4") for name, value in content.items()})


def competition_archive(train, test):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for subject, (part, text) in product("AB", (("Train", train), ("Test", test))):
            content = competition_speller(text, part == "Train", seed=ord(subject) + len(part))
            archive.writestr(f"folder/Subject_{subject}_{part}.mat", content)
    return stream.getvalue()


def bnci_session(text, sequences, seed):
    """A struct of BNCI 2014-008 (ten sequences) or 2014-009 (eight, and more channels)."""
    names = "Fz Cz Pz Oz P3 P4 PO7 PO8 F3 F4 FCz C3 C4 CP3 CPz CP4".split()[
        : 8 if sequences == 10 else 16
    ]
    signals, codes, targets = spelling(text, len(names), sequences, 64, 2048, True, seed)
    labels = ((codes > 0) + targets).astype("u1")
    return {
        "X": signals,
        "y": labels[:, None],
        "y_stim": codes.astype("u1")[:, None],
        "channels": np.array(names, object),
    }


def competition_ecog(labels, labelled, seed):
    """A file of BCI Competition III set I. The class sets the sign of a correlation."""
    rng = np.random.default_rng(seed)
    mixing = np.random.default_rng(9).standard_normal((64, 1))
    trials = []
    for label in labels:
        sources = rng.standard_normal((1, 3000))
        signs = np.where(np.arange(64) % 2, label, 1)[:, None]
        trials.append(20 * signs * mixing @ sources + rng.standard_normal((64, 3000)))
    content = {"X": np.array(trials, "f4")} | ({"Y": np.array(labels)[:, None]} if labelled else {})
    return gzip.compress(matlab_bytes(content), 1)
