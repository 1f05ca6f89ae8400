"""A recording's traces and spectrum."""

from pathlib import Path

import numpy as np
from scipy.signal import welch

from leaneeg.errors import bad_file
from leaneeg.inspection.excerpt import Excerpt
from leaneeg.reporting import style
from leaneeg.reporting.tables import number

MOST_TRACES, MOST_SPECTRA, TRACE_S = 16, 64, 5


def plot(excerpt: Excerpt, recording: Path, target: Path) -> None:
    """Write a picture of the middle stretch of some good channels, beside their spectra."""
    names, signals = [name for name in excerpt.names if name not in excerpt.flaws], excerpt.good
    if not names:
        raise bad_file(recording, "it has no good EEG channel to draw", "Name some with --channels")
    figure, (left, right) = style.new_figure(1, 2, (style.PAGE_IN, 4), width_ratios=(3, 2))
    shown, middle = _some(len(names), MOST_TRACES), len(excerpt.starts_s) // 2
    traces = signals[shown, middle, : round(TRACE_S * excerpt.sfreq)]
    traces = traces - traces.mean(axis=1, keepdims=True)
    apart = float(f"{6 * np.median(traces.std(axis=1)) or 1:.1g}")
    times, places = (
        excerpt.starts_s[middle] + np.arange(traces.shape[1]) / excerpt.sfreq,
        -apart * np.arange(len(shown)),
    )
    left.plot(times, traces.T + places, color=style.INK, linewidth=0.6)
    left.set_yticks(places, [names[index] for index in shown])
    left.set(
        title=f"{len(shown)} of {len(names)} channels, {number(apart)} µV apart", xlabel="Time (s)"
    )

    segment = min(signals.shape[2], round(2 * excerpt.sfreq))
    frequencies, density = welch(
        signals[_some(len(names), MOST_SPECTRA)], excerpt.sfreq, nperseg=segment
    )
    density = np.maximum(np.median(density, axis=1)[:, 1:-1], 1e-12)
    right.plot(frequencies[1:-1], density.T, color="#cccccc", linewidth=0.6)
    right.plot(
        frequencies[1:-1], np.median(density, axis=0), color=style.BLUE, label="Median channel"
    )
    style.log_axis(right, "x", subdivided=True)
    style.log_axis(right, "y")
    right.set(title="Spectra", xlabel="Frequency (Hz)", ylabel="Power density (µV²/Hz)")
    right.legend(loc="lower left")
    style.letter_panels(figure)
    try:
        style.save(figure, f"Data: {recording.name}, unfiltered and without its offsets.", target)
    except OSError as error:
        raise bad_file(target, f"it cannot be written ({error.strerror})", "Name another") from None


def _some(count: int, most: int) -> np.ndarray:
    return np.unique(np.linspace(0, count - 1, most).round().astype(int))
