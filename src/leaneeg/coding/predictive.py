"""A predictive coder that a microcontroller could run, a sample at a time.

Groups of channels are rotated onto their principal components. A short filter takes out of each
component what is too weak to be worth a bit. Each sample is then predicted from the last few as the
receiver has them, and the miss is rounded and range-coded. The receiver smooths what it rebuilds.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.fft import dct

from leaneeg.arrays import FloatArray, IntArray, end_to_end
from leaneeg.coding import entropy
from leaneeg.coding.entropy import Coded, EntropyModel, rounded
from leaneeg.coding.rotation import alike_groups, principal_axes

ORDER = 8
#: The error variance of rounding, in steps squared.
ROUNDING_NOISE = 1 / 12


@dataclass(frozen=True)
class PredictiveCoder:
    """Signals are (segments, channels, times). Filters are (components, taps), oldest tap first."""

    axes: FloatArray
    step: float
    before: FloatArray
    predictor: FloatArray
    after: FloatArray
    model: EntropyModel

    @classmethod
    def fit(
        cls, segments: FloatArray, step: float, axes: FloatArray, look_ahead: int
    ) -> "PredictiveCoder":
        """Calibrate, along some `mixing_axes`. Filters look ``look_ahead`` samples ahead."""
        components = axes.T @ segments / step
        before = _water_filling_filter(components, look_ahead)
        wanted = _filtered(components, before)
        predictor = _least_squares(_past(wanted), wanted, ROUNDING_NOISE)
        misses = wanted - np.einsum("sctk,ck->sct", _past(wanted), predictor)
        usual = np.abs(misses).mean(axis=(0, 2))[None]
        for _ in range(2):  # the closed loop's misses are larger than the open loop's
            numbers, rebuilt = _closed_loop(wanted, predictor, usual)
            usual = np.abs(numbers).mean(axis=(0, 1))[None] + 1e-3
        after = _least_squares(_around(rebuilt, look_ahead), components, 1e-4)
        return cls(axes, step, before, predictor, after, EntropyModel.fit(numbers, usual))

    @property
    def delay(self) -> int:
        """The samples that pass before the receiver has a sample's final value."""
        return 1 + self.before.shape[1] // 2 + self.after.shape[1] // 2

    @property
    def n_values(self) -> int:
        """How many numbers the two ends must hold."""
        filters = self.before.size + self.predictor.size + self.after.size
        return int(np.count_nonzero(self.axes)) + filters + self.model.n_values

    @property
    def operations_per_sample(self) -> float:
        """The encoder's: a rotation, a filter, a prediction, the rounding and the entropy coder."""
        products = np.count_nonzero(self.axes) / len(self.axes) + self.before.shape[1] + ORDER
        return float(2 * products + 4 + entropy.OPERATIONS)

    @property
    def n_working_values(self) -> int:
        """The encoder's state: each component's filter, its past, and its two running sizes."""
        return self.before.size + self.predictor.size + 2 * len(self.axes)

    def encode(self, segments: FloatArray) -> Coded:
        """The bytes to send."""
        numbers, _ = self._run(segments)
        return self.model.encode(numbers)

    def decode(self, content: bytes, shape: tuple[int, ...]) -> FloatArray:
        """The signal of this shape that the bytes stand for."""
        numbers = self.model.decode(content, (shape[0], shape[2], shape[1]))
        rebuilt = np.zeros((*shape[:2], ORDER + shape[2]))
        for time in range(shape[2]):
            rebuilt[..., ORDER + time] = (
                _predicted(rebuilt, time, self.predictor) + numbers[:, time]
            )
        return self._signal(rebuilt[..., ORDER:])

    def preview(self, segments: FloatArray) -> FloatArray:
        """What decoding the bytes would give, without making them."""
        _, rebuilt = self._run(segments)
        return self._signal(rebuilt)

    def _run(self, segments: FloatArray) -> tuple[IntArray, FloatArray]:
        wanted = _filtered(self.axes.T @ segments / self.step, self.before)
        return _closed_loop(wanted, self.predictor, self.model.usual)

    def _signal(self, rebuilt: FloatArray) -> FloatArray:
        return self.step * self.axes @ _filtered(rebuilt, self.after)


def mixing_axes(segments: FloatArray, group: int) -> FloatArray:
    """The principal axes of the channels' changes, each mixing at most ``group`` channels."""
    changes = end_to_end(np.diff(segments))
    covariance = changes @ changes.T
    return principal_axes(covariance, alike_groups(covariance, group))


def _closed_loop(
    wanted: FloatArray, predictor: FloatArray, usual: FloatArray
) -> tuple[IntArray, FloatArray]:
    """The numbers (segments, times, components), and the signal that they rebuild."""
    n_segments, n_components, n_times = wanted.shape
    numbers = np.empty((n_segments, n_times, n_components), int)
    rebuilt = np.zeros((n_segments, n_components, ORDER + n_times))
    for time in range(n_times):
        guess = _predicted(rebuilt, time, predictor)
        numbers[:, time] = rounded(wanted[..., time] - guess, usual)
        rebuilt[..., ORDER + time] = guess + numbers[:, time]
    return numbers, rebuilt[..., ORDER:]


def _predicted(rebuilt: FloatArray, time: int, predictor: FloatArray) -> FloatArray:
    return np.einsum("sck,ck->sc", rebuilt[..., time : time + ORDER], predictor)


def _water_filling_filter(components: FloatArray, look_ahead: int) -> FloatArray:
    """A symmetric filter of gain √(1 − noise/power), and none where power is below the noise."""
    power = np.square(dct(components, norm="ortho")).mean(axis=0)
    gains = np.sqrt(np.clip(1 - ROUNDING_NOISE / np.maximum(power, 1e-30), 0, 1))
    angles = np.pi * np.arange(power.shape[1]) / power.shape[1]
    waves = np.cos(np.outer(angles, np.arange(-look_ahead, look_ahead + 1)))
    weighted = waves.T * (power + ROUNDING_NOISE)[:, None]  # a wrong gain costs by the power there
    return np.array(
        [np.linalg.lstsq(w @ waves, w @ gain)[0] for w, gain in zip(weighted, gains, strict=True)]
    )


def _past(signals: FloatArray) -> FloatArray:
    return sliding_window_view(np.pad(signals, ((0, 0), (0, 0), (ORDER, 0)))[..., :-1], ORDER, 2)


def _around(signals: FloatArray, look_ahead: int) -> FloatArray:
    padded = np.pad(signals, ((0, 0), (0, 0), (look_ahead, look_ahead)), "edge")
    return sliding_window_view(padded, 2 * look_ahead + 1, 2)


def _filtered(signals: FloatArray, taps: FloatArray) -> FloatArray:
    return np.einsum("sctk,ck->sct", _around(signals, taps.shape[1] // 2), taps)


def _least_squares(windows: FloatArray, targets: FloatArray, noise: float) -> FloatArray:
    """Each component's filter from windows (segments, components, times, taps) with white noise."""
    filters = []
    for own, target in zip(windows.swapaxes(0, 1), targets.swapaxes(0, 1), strict=True):
        rows = own.reshape(-1, own.shape[-1])
        gram = rows.T @ rows
        gram += (noise * len(rows) + 1e-12 * gram[0, 0]) * np.eye(len(gram))
        filters.append(np.linalg.solve(gram, rows.T @ target.ravel()))
    return np.array(filters)
