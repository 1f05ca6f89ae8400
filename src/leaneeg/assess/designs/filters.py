"""A front end's filter, with coefficients that can be built. Its gain is what is simulated."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.fft import rfft, rfftfreq
from scipy.signal import butter, firwin, freqz_sos, kaiserord

from leaneeg.arrays import FloatArray
from leaneeg.assess.signal.band import COUPLING_HZ, RATE_MARGIN, Band
from leaneeg.assess.signal.conditioning import NOTCH_HZ, conditioning_sections
from leaneeg.assess.signal.segments import Segments

#: The least and the most by which a filter holds back what would alias into the band.
LEAST_DB, MOST_DB = 60, 100
HIGH_PASS_ORDER = 8
#: A line of mains needs no notch if less than this share of the EEG's RMS gets through.
HARMLESS_MAINS = 0.003
#: A second-order section takes five multiplications and four additions for each sample.
SECTION_OPERATIONS = 9
_NO_SECTIONS = np.empty((0, 6))


@dataclass(frozen=True, eq=False)
class Filter:
    """Second-order sections and then a linear-phase low-pass, for a signal at ``sfreq``.

    The sections of the ``conditioning`` are AC coupling and notches, whose gain the wideband signal
    already has. Those of the ``high_pass`` make a lower edge above the coupling's.
    """

    sfreq: float
    band: Band
    conditioning: FloatArray
    high_pass: FloatArray
    taps: FloatArray
    notches_hz: tuple[float, ...] = ()

    @classmethod
    def none(cls, sfreq: float, band: Band) -> "Filter":
        """That of a front end which leaves all filtering to the receiver."""
        return cls(sfreq, band, _NO_SECTIONS, _NO_SECTIONS, np.ones(1))

    @property
    def sections(self) -> FloatArray:
        """All of them, as (sections, 6)."""
        return np.vstack([self.conditioning, self.high_pass])

    @cached_property
    def delay_s(self) -> float:
        """The group delay: that of the taps, and the median over the band of the sections'."""
        delay_s = (len(self.taps) - 1) / 2 / self.sfreq
        if len(self.sections):
            top_hz, nudge_hz = min(self.band.high_hz, self.sfreq / 2), 1e-3
            frequencies = np.linspace(self.band.low_hz, top_hz, 103)[1:-1]
            below, above = (
                freqz_sos(self.sections, frequencies + shift, fs=self.sfreq)[1]
                for shift in (0, nudge_hz)
            )
            delay_s += float(np.median(np.angle(below * above.conj()))) / (2 * np.pi * nudge_hz)
        return delay_s

    def gains(self, frequencies: FloatArray) -> FloatArray:
        """The gain of the high-pass and the taps. Nothing above half of ``sfreq`` reaches them."""
        return np.interp(frequencies, *self._response, right=0)

    @cached_property
    def _response(self) -> tuple[FloatArray, FloatArray]:
        length = 2 ** math.ceil(math.log2(max(64 * len(self.taps), 64 * self.sfreq)))
        frequencies, gains = rfftfreq(length, 1 / self.sfreq), np.abs(rfft(self.taps, length))
        if len(self.high_pass):
            gains *= np.abs(freqz_sos(self.high_pass, frequencies, fs=self.sfreq)[1])
        return frequencies, gains


def design_filter(
    segments: Segments,
    band: Band,
    transition_hz: tuple[float, float],
    sfreq: float,
    stop_db: float,
    is_gentle: bool,
) -> Filter:
    """A filter that is flat in the band, and falls by ``stop_db`` over its transition.

    One that ``is_gentle`` leaves the band's lower edge to the receiver, since a steep one is slow.
    """
    taps, (pass_hz, stop_hz) = np.ones(1), transition_hz
    if pass_hz < (cutoff_hz := (pass_hz + stop_hz) / 2) < 0.495 * sfreq:
        count, beta = kaiserord(stop_db, (stop_hz - pass_hz) / (sfreq / 2))
        taps = firwin(count | 1, cutoff_hz, window=("kaiser", beta), fs=sfreq)
    # A Butterworth's gain is short of 1 by half of (corner / f) to the power of twice its order.
    corner_hz = band.low_hz * (2 * 10 ** (-stop_db / 20)) ** (1 / (2 * HIGH_PASS_ORDER))
    high_pass = _NO_SECTIONS
    if COUPLING_HZ < corner_hz < sfreq / 2 and not is_gentle:
        high_pass = butter(HIGH_PASS_ORDER, corner_hz, "highpass", fs=sfreq, output="sos")
    bare, preprocessor = Filter(sfreq, band, _NO_SECTIONS, high_pass, taps), segments.preprocessor
    notches_hz = sorted(
        line.hz
        for line in preprocessor.interference.lines
        if line.hz < band.high_hz + 2 * NOTCH_HZ
        or line.amplitude * bare.gains(np.array(line.hz)) > HARMLESS_MAINS * segments.rms_uv
    )
    conditioning = conditioning_sections(preprocessor.band.low_hz, notches_hz, sfreq)
    return Filter(sfreq, band, conditioning, high_pass, taps, tuple(notches_hz))


def stop_db_for(max_error: float) -> float:
    """The attenuation at which the filter's ripple is a tenth of the limit on the error."""
    return float(np.clip(-20 * math.log10(max(min(max_error, 1), 1e-9) / 10), LEAST_DB, MOST_DB))


def highest_passed_hz(high_hz: float, max_latency_s: float) -> float:
    """The highest frequency that any design's filter lets through.

    A filter whose transition is W Hz wide delays by about 2 / W seconds, and may have to be over
    within half of the latency.
    """
    steep_hz = (RATE_MARGIN - 1) * high_hz * 1.02
    return max(steep_hz, high_hz + 10 / max_latency_s) if max_latency_s else math.inf
