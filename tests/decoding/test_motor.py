import mne
import numpy as np
import pandas as pd
from numpy.testing import assert_array_equal
from pytest import approx

from leaneeg.decoding.corona import Corona, correlation_features
from leaneeg.papers.krusienski.band_power import decode_by_bits


def features_of(labels, rng, informative=True):
    trials = rng.standard_normal((len(labels), 12, 400))
    trials[:, 3] += informative * labels[:, None] * trials[:, 7]
    return np.array([correlation_features(trial, 100, (7, 30)) for trial in trials])


def test_corona_keeps_the_channels_whose_correlation_tells(rng):
    labels = np.tile([-1, 1], 15)
    model = Corona(features_of(labels, rng), labels)
    assert {3, 7} <= set(model.channels)
    assert_array_equal(model.predict(features_of(labels, rng)), labels)


def test_corona_is_at_chance_on_noise(rng):
    labels = np.tile([-1, 1], 60)
    model = Corona(features_of(labels[:40], rng, False), labels[:40])
    assert np.mean(model.predict(features_of(labels, rng, False)) == labels) == approx(
        0.5, abs=0.14
    )


def test_one_bit_loses_a_difference_in_amplitude(rng):
    labels = np.tile([1, 2], 15)
    trials = 1e-5 * labels[:, None, None] * rng.standard_normal((30, 4, 256))
    epochs = mne.EpochsArray(
        trials, mne.create_info(4, 128, "eeg"), metadata=pd.DataFrame({"label": labels})
    )
    right = decode_by_bits(epochs, [1, 12], [0.5, 30], 3, (8, 30)).groupby("bits")["correct"].mean()
    assert right[12] == 1
    assert right[1] < 0.75
