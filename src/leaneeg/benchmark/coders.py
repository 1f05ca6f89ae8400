"""The coders against FLAC: a minute of 64 simulated channels at 100 Hz, to bytes and back."""

from collections.abc import Callable

import numpy as np

from leaneeg.arrays import FloatArray, end_to_end
from leaneeg.benchmark.timing import Race, timed
from leaneeg.coding.predictive import PredictiveCoder, mixing_axes
from leaneeg.coding.references import flac_decode, flac_encode
from leaneeg.coding.transform import TransformCoder
from leaneeg.datasets import simulate
from leaneeg.recordings.positions import standard_positions
from leaneeg.recovery.error import relative_error

SFREQ, SEGMENT_S, SIGNAL_S = 100, 3, 60
#: The step, as a share of the signal's SD. Plain rounding then leaves an error of 0.1.
STEP_SHARE = 0.35
CODERS: dict[str, Callable[[FloatArray, float], PredictiveCoder | TransformCoder]] = {
    "predictive coder": lambda x, step: PredictiveCoder.fit(
        x, step, mixing_axes(x, 8), look_ahead=6
    ),
    "transform coder": TransformCoder.fit,
}


def coder_race(name: str, rng: np.random.Generator) -> Race:
    """The aim is to keep up with the signal. Calibration, on an earlier minute, is not timed."""
    names = list(standard_positions("biosemi64"))
    signals = 1e6 * simulate.rest(names, SFREQ, 2 * SIGNAL_S, rng).get_data()
    segments = signals.reshape(len(names), -1, SEGMENT_S * SFREQ).swapaxes(0, 1)
    calibration, fresh = np.split(segments, 2)
    step, whole = STEP_SHARE * float(calibration.std()), end_to_end(fresh)
    coder = CODERS[name](calibration, step)
    seconds, decoded = timed(lambda: coder.decode(coder.encode(fresh).content, fresh.shape), 5)
    flac_seconds, flac_decoded = timed(lambda: flac_decode(flac_encode(whole, step), step), 5)

    def sent(n_bytes: int, recovered: FloatArray) -> str:
        error = relative_error(whole, recovered)
        return f"{8 * n_bytes / SIGNAL_S:,.0f} bit/s at an error of {error:.3f}"

    ours = sent(len(coder.encode(fresh).content), end_to_end(decoded))
    theirs = sent(sum(map(len, flac_encode(whole, step))), flac_decoded)
    return Race(
        f"{name}, 64 channels at {SFREQ} Hz, encoding and decoding",
        "FLAC",
        seconds,
        flac_seconds,
        flac_seconds / SIGNAL_S,
        f"{ours}, against {theirs}",
        SIGNAL_S,
    )
