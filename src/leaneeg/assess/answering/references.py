"""The two reference lines of the plane. Neither is a design."""

import numpy as np
import pandas as pd
from scipy.ndimage import uniform_filter1d

from leaneeg.arrays import FloatArray, end_to_end
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.signal.band import EDGE_HZ, Band
from leaneeg.assess.signal.error_metrics import ErrorMetrics
from leaneeg.coding.references import flac_decode, flac_encode, gaussian_rate
from leaneeg.coding.transform import BandAxes

#: FLAC's steps, as shares of the signal's SD.
STEP_SHARES = np.geomspace(0.03, 2, 8)
ROOM_HZ = 6 * EDGE_HZ


def reference_lines(calibration: Calibration, test: ErrorMetrics) -> pd.DataFrame:
    """Error against bit/s on the test segments, at the band's own rate."""
    sampled = test.segments.astype(float)
    rows = []
    for step in sampled.std() * STEP_SHARES:
        files = flac_encode(end_to_end(sampled), step)
        decoded = np.array(np.split(flac_decode(files, step), len(sampled), axis=1))
        error = test.errors(_received(decoded, calibration))["all"]
        rows.append(("FLAC", 8 * sum(map(len, files)) / len(sampled) / calibration.seconds, error))

    # The axes are the training's. Each variance is a mean over segments and over about 2 Hz.
    training = calibration.segments.in_band(calibration.segments.training)
    coefficients = BandAxes.fit(training, calibration.groups).analyse(sampled)
    variances = uniform_filter1d(np.square(coefficients).mean(axis=0), 13, axis=0).clip(0)
    for level in sampled.var() * np.geomspace(1e-4, 3, 24):
        bits, squares = gaussian_rate(variances, level)
        error = np.sqrt(squares / variances.sum())
        rows.append(("Gaussian estimate", bits / calibration.seconds, error))
    lines = pd.DataFrame(rows, columns=["line", "bits_per_second", "error"])
    return lines[lines["bits_per_second"] > 0]


def _received(decoded: FloatArray, calibration: Calibration) -> FloatArray:
    """Without the noise outside the band. The edges are wider, since the signal has its own."""
    band = Band(calibration.band.low_hz - ROOM_HZ, calibration.band.high_hz + ROOM_HZ)
    return band.of(decoded, calibration.seconds, decoded.shape[2])
