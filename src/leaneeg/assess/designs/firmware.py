"""Designs on a given converter, after which firmware drops the samples and bits to spare."""

import math
from dataclasses import replace

import numpy as np

from leaneeg.assess.designs.calibration import MOST_BITS, Calibration, bit_words
from leaneeg.assess.designs.chain import VALUE_BYTES, Chain, Converter, Design
from leaneeg.assess.designs.filters import SECTION_OPERATIONS, Filter
from leaneeg.assess.hardware import Hardware

#: Where a converter's range can be chosen, it is this many times the unfiltered signal's peak.
HEADROOM = 2


def on_parts(design: Design, hardware: Hardware) -> Design | None:
    """The design on these parts, or None if they lack its rate, bits or memory."""
    rate_hz = hardware.rate_for(design.rate_hz)
    bits = min((b for b in hardware.bits or [design.bits] if b >= design.bits), default=None)
    if rate_hz is None or bits is None:
        return None
    if (ratio := rate_hz / design.rate_hz) > 1.005 or bits > design.bits or hardware.step_uv:
        filter_, n_channels = design.chain.filter, len(design.step_uv)
        taps, sections = (len(filter_.taps), len(filter_.sections)) if hardware.rates_hz else (0, 0)
        each_kept = design.operations_per_sample + 2 * taps
        kept = design.sampling.removeprefix("Keep").replace("sample at", "pass it on at")
        design = replace(
            design,
            sampling=f"Convert at {rate_hz:g} Hz with {bit_words(bits)}. In firmware, keep{kept}",
            part=Converter(rate_hz, bits, hardware.step_uv),
            operations_per_sample=each_kept / ratio + SECTION_OPERATIONS * sections,
            memory_bytes=design.memory_bytes
            + VALUE_BYTES * (taps + 2 * sections) * (n_channels + 1),
            plain=False,
        )
    return design if design.memory_bytes <= hardware.memory_bytes else None


def plain_stream(calibration: Calibration) -> list[Design]:
    """Every word of the converter, sent as it is. The receiver does the filtering."""
    hardware, segments = calibration.hardware, calibration.segments
    if (bits := max(hardware.bits, default=0)) < MOST_BITS and not hardware.step_uv:
        return []  # a coarse converter whose range can be chosen has designs of its own
    count = calibration.fastest if hardware.rates_hz else calibration.own
    rate_hz = hardware.rate_holding(segments) if hardware.rates_hz else count / calibration.seconds
    range_uv = 1e3 * hardware.range_mv
    if math.isinf(range_uv):
        range_uv = HEADROOM * segments.preprocessor.interference.peak_uv
    converter, channels = Converter(rate_hz, bits, 2 * range_uv / 2**bits), calibration.n_channels
    unfiltered = Filter.none(rate_hz, calibration.band)
    design = Design(
        "few bits",
        f"Convert at {rate_hz:.4g} Hz with {bit_words(bits)}",
        ", and send every word",
        Chain(calibration.seconds, count, unfiltered, np.asarray, converter=converter),
        bits=bits,
        rate_hz=rate_hz,
        step_uv=np.full(channels, converter.step_uv),
        range_uv=np.full(channels, range_uv),
        latency_s=1 / rate_hz,
        memory_bytes=VALUE_BYTES * channels,
        bits_per_second=channels * bits * rate_hz,
        plain=True,
    )
    return [design]
