"""What all of a study's designs share: its channels, its reference, AC coupling and notches."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from leaneeg.arrays import FloatArray
from leaneeg.assess.signal.band import COUPLING_HZ, Band
from leaneeg.assess.signal.conditioning import conditioned
from leaneeg.assess.signal.interference import Interference, find_interference
from leaneeg.assess.signal.spans import Span, live_spans, sound_piece
from leaneeg.errors import bad_file, listed, warn_about
from leaneeg.recordings.flaws import warn_of_flaws
from leaneeg.recordings.recording import Source
from leaneeg.recordings.reference import choose_signals, trust_flat_reference

#: Time and memory grow in step with the channels, and are measured up to so many.
MAX_CHANNELS = 1024
LONGEST_SETTLING_S = 10


@dataclass(frozen=True)
class Preprocessor:
    """The channels ``names``, each less the mean of those in ``reference``.

    What it gives is wider than the ``band`` that is scored, since each design has its own filter.
    """

    names: list[str]
    reference: list[str]
    band: Band
    interference: Interference

    def wideband(self, volts: FloatArray, sfreq: float) -> FloatArray:
        """From the rows of ``names`` and then those of ``reference``, to conditioned microvolts."""
        lines_hz = [line.hz for line in self.interference.lines]
        return conditioned(_referenced(volts, len(self.names)), sfreq, self.band.low_hz, lines_hz)

    def read(self, span: Span) -> FloatArray:
        """A span's wideband signal. The AC coupling settles in what lies round it."""
        sfreq = span.source.raw.info["sfreq"]
        settling_s = min(2 / min(self.band.low_hz or COUPLING_HZ, COUPLING_HZ), LONGEST_SETTLING_S)
        piece, lead = sound_piece(span, self.names + self.reference, round(settling_s * sfreq))
        return self.wideband(piece, sfreq)[:, lead : lead + span.length]


def fit_preprocessor(
    runs: Sequence[Source],
    spans: list[Span],
    band_hz: Sequence[float],
    reference: Sequence[str] = (),
    bads: Sequence[str] = (),
) -> tuple[Preprocessor, list[Span]]:
    """The good channels and the mains at these spans; and the spans that are sound."""
    path, info = runs[0].path, runs[0].raw.info.copy()
    (low_hz, high_hz), sfreq = band_hz, info["sfreq"]
    if low_hz >= sfreq / 2:
        raise bad_file(path, f"it holds nothing above {sfreq / 2:g} Hz", "Give a lower band")
    candidates = _shared_channels(runs, bads)
    if len(candidates) > MAX_CHANNELS:
        cause = f"its {len(candidates):,} channels are past a study's limit of {MAX_CHANNELS:,}"
        raise bad_file(path, cause, "Name a part of them with --channels")
    spans, flaws = live_spans(spans, candidates)
    unshared = set(choose_signals(info, path, (), ())[0]) - set(candidates)
    info["bads"] += [*unshared, *warn_of_flaws(flaws, path)]
    trust_flat_reference(info, path, reference, flaws)
    names, against = choose_signals(info, path, reference, bads)
    unfiltered = (_referenced(sound_piece(p, names + against)[0], len(names)) for p in spans)
    interference = find_interference(unfiltered, sfreq)
    if not low_hz:
        warn_about(path, "offsets are no signal, so what is slower than about 0.1 Hz is removed")
    band = Band(low_hz, high_hz if high_hz < sfreq / 2 else math.inf)
    return Preprocessor(names, against, band, interference), spans


def _shared_channels(runs: Sequence[Source], bads: Sequence[str]) -> list[str]:
    """The EEG channels that are good in every run."""
    first, *others = runs
    shared, _ = choose_signals(first.raw.info, first.path, (), bads)
    for run in others:
        if not math.isclose(sfreq := run.raw.info["sfreq"], first.raw.info["sfreq"], rel_tol=1e-3):
            cause = f"its rate is {sfreq:g} Hz, and the first run's {first.raw.info['sfreq']:g} Hz"
            raise bad_file(run.path, cause, "Give runs of one session")
        good = set(choose_signals(run.raw.info, run.path, (), ())[0])
        if good.isdisjoint(shared):
            raise bad_file(run.path, "it shares no channel with the others", "Give runs of one cap")
        if lacking := [name for name in shared if name not in good]:
            warn_about(run.path, f"left {listed(lacking)} out of all runs, since it has none good")
        shared = [name for name in shared if name in good]
    return shared


def _referenced(volts: FloatArray, n_channels: int) -> FloatArray:
    own, reference = volts[:n_channels], volts[n_channels:]
    return 1e6 * (own - reference.mean(axis=0) if len(reference) else own)
