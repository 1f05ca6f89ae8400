"""High-density recordings, prepared as Boring et al. describe."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from leaneeg.arrays import BoolArray, FloatArray
from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.headmodel.sensors import directions_from_centre
from leaneeg.recordings.entry import Recording
from leaneeg.recordings.filtering import band_pass
from leaneeg.recordings.flaws import annotated_bad_spans
from leaneeg.recordings.listed import open_listed
from leaneeg.recordings.montage import known_positions
from leaneeg.recordings.reference import keep_signals

MIN_ELECTRODES = 8
MIN_SECONDS = 8


@dataclass(frozen=True)
class Scalp:
    """Clean signals (channels, times) in volts, with their unit ``directions`` (channels, 3).

    ``usable`` is False on artefacts, and on the first sample of each later run, so that no window
    spans a join.
    """

    signals: FloatArray
    usable: BoolArray
    directions: FloatArray
    names: np.ndarray
    sfreq: float
    source: str = ""

    def alternate_seconds(self, most: int) -> tuple[FloatArray, FloatArray]:
        """Two disjoint sets of clean seconds, dealt in turn, each at most ``most`` seconds long."""
        second = round(self.sfreq)
        clean = np.flatnonzero(self.usable)
        pairs = clean[: len(clean) // (2 * second) * 2 * second].reshape(-1, 2, second)
        pairs = pairs[:: -(-len(pairs) // most)]
        even, odd = (self.signals[:, pairs[:, turn].ravel()] for turn in (0, 1))
        return even.astype(float), odd.astype(float)

    def save(self, path: Path | str) -> None:
        """Write an .npz file."""
        np.savez(path, **vars(self))

    @classmethod
    def load(cls, path: Path | str) -> "Scalp":
        """Read what `save` wrote."""
        with np.load(path) as stored:
            return cls(**{name: stored[name][()] for name in stored})


def prepare_scalp(
    recording: Recording, band_hz: list[float], noisy_channel: float, artefact: float
) -> Scalp:
    """Reference and filter each run, then remove noisy channels and mark large artefacts.

    A channel is noisy if its SD is over ``noisy_channel`` times the median channel's. A second is
    an artefact if its RMS over all channels is over ``artefact`` times the median second's.
    """
    path = recording.paths[0]
    runs = [_prepare_run(file, recording, band_hz) for file in recording.paths]
    if len({run.sfreq for run in runs}) > 1:
        raise bad_file(path, "the subject's runs differ in rate", "List them as separate subjects")
    names = [name for name in runs[0].names if all(name in run.names for run in runs)]
    rows = [[list(run.names).index(name) for name in names] for run in runs]
    energy = sum(
        np.array([np.square(run.signals[i], dtype=float).sum() for i in row])
        for run, row in zip(runs, rows, strict=True)
    )
    spread = np.sqrt(energy / np.median(energy)) if names else np.array([])
    good = (spread <= noisy_channel) & (spread > 1e-6)
    if not good.all():
        warn_about(path, f"left out as noisy or flat: {listed(np.array(names)[~good])}")
    _check_count(path, int(good.sum()))

    kept = [np.array(row)[good] for row in rows]
    signals = np.hstack([run.signals[row] for run, row in zip(runs, kept, strict=True)])
    usable = np.concatenate([run.usable for run in runs])
    usable[np.cumsum([len(run.usable) for run in runs[:-1]], dtype=int)] = False
    second = round(runs[0].sfreq)
    starts = np.arange(0, len(usable), second)
    level = np.array([np.sqrt(np.square(signals[:, t : t + second]).mean()) for t in starts])
    if (loud := level > artefact * np.median(level)).any():
        warn_about(path, f"left out {loud.sum()} s of large artefacts")
        usable &= ~np.repeat(loud, second)[: len(usable)]
    if usable.sum() < MIN_SECONDS * second:
        cause = f"only {usable.sum() / second:.1f} s are clean"
        raise bad_file(path, cause, f"Give at least {MIN_SECONDS} s")
    first = runs[0]
    return Scalp(
        signals, usable, first.directions[kept[0]], first.names[kept[0]], first.sfreq, str(path)
    )


def _prepare_run(path: Path, recording: Recording, band_hz: list[float]) -> Scalp:
    raw = open_listed(path, recording).load()
    positions = known_positions(raw)
    _check_count(path, len(positions))
    centred = directions_from_centre(np.array([*positions.values()]))
    directions = dict(zip(positions, centred, strict=True))
    keep_signals(raw, path, recording.reference, recording.bads)
    if unplaced := [name for name in raw.ch_names if name not in positions]:
        warn_about(path, f"left out, with no position: {listed(unplaced)}")
        raw.drop_channels(unplaced)
    band_pass(raw, band_hz, order=4, causal=False)
    signals = np.empty((len(raw.ch_names), raw.n_times), np.float32)
    for index in range(len(signals)):  # a row at a time, to spare a double-precision copy
        signals[index] = raw.get_data(index)[0]
    placed = np.array([directions[name] for name in raw.ch_names])
    usable = np.ones(raw.n_times, bool)
    for start, stop in annotated_bad_spans(raw):
        usable[start : max(stop, start + 1)] = False
    return Scalp(signals, usable, placed, np.array(raw.ch_names), raw.info["sfreq"])


def _check_count(path: Path, n_electrodes: int) -> None:
    if n_electrodes < MIN_ELECTRODES:
        cause = f"{n_electrodes} good electrodes have a position, and {MIN_ELECTRODES} are needed"
        raise bad_file(path, cause, "Name a file of positions in the sheet, or use a denser cap")
