"""Parts of a design study, for tests that need no whole one."""

import math

import numpy as np
from scipy.signal import lfilter

from leaneeg.assess.designs.filters import highest_passed_hz
from leaneeg.assess.signal.preprocessing import fit_preprocessor
from leaneeg.assess.signal.segments import read_segments
from leaneeg.assess.signal.spans import spread_spans, unbroken_parts
from leaneeg.recordings.recording import open_recording

BAND = (0.5, 45)


def eeg_like(n_channels, seconds, sfreq=200, seed=0):
    """Microvolts with a falling spectrum, from three sources that all channels share and noise."""
    rng = np.random.default_rng(seed)
    mixing = np.hstack(
        [3 * np.random.default_rng(0).normal(size=(n_channels, 3)), np.eye(n_channels)]
    )
    return mixing @ lfilter([1], [1, -0.93], rng.normal(size=(n_channels + 3, seconds * sfreq)))


def segments_of(recording, band=BAND, **options):
    source = open_recording(recording, **options)
    preprocessor, spans = fit_preprocessor(
        [source], spread_spans(unbroken_parts(source), [source]), band
    )
    return read_segments(preprocessor, spans, len(spans) // 2, highest_passed_hz(band[1], math.inf))
