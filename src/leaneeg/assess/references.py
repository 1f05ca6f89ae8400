"""The two reference lines of the plane. Neither is a design."""

import numpy as np
import pandas as pd
from scipy.ndimage import uniform_filter1d

from leaneeg.arrays import end_to_end
from leaneeg.assess.bench import Bench, resampled
from leaneeg.coding.references import flac_decode, flac_encode, gaussian_rate
from leaneeg.coding.transform import BandAxes

#: FLAC's steps, as shares of the signal's SD.
STEP_SHARES = np.geomspace(0.03, 2, 8)


def reference_lines(bench: Bench) -> pd.DataFrame:
    """Error against bit/s on the reporting stretches, at the band's own rate."""
    original = bench.reporting
    sampled = resampled(original, bench.nyquist).astype(float)
    seconds = len(original) * bench.seconds
    rows = []
    for step in sampled.std() * STEP_SHARES:
        files = flac_encode(end_to_end(sampled), step)
        decoded = np.array(np.split(flac_decode(files, step), len(sampled), axis=1))
        error = bench.errors(original, resampled(decoded, bench.length))["all"]
        rows.append(("FLAC", 8 * sum(map(len, files)) / seconds, error))

    # The axes are the calibration's. Each variance is a mean over stretches and over about 2 Hz.
    coefficients = BandAxes.fit(bench.calibration(bench.nyquist).astype(float)).analyse(sampled)
    variances = uniform_filter1d(np.square(coefficients).mean(axis=0), 13, axis=0).clip(0)
    lost = bench.errors(original, resampled(sampled, bench.length))["all"]
    for level in sampled.var() * np.geomspace(1e-4, 3, 24):
        bits, squares = gaussian_rate(variances, level)
        error = np.hypot(lost, np.sqrt(squares / variances.sum()))
        rows.append(("Gaussian estimate", bits / bench.seconds, error))
    lines = pd.DataFrame(rows, columns=["line", "bits_per_second", "error"])
    return lines[lines["bits_per_second"] > 0]
