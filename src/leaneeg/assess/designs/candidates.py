"""The families that a study tries, for its task and its parts."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from leaneeg.assess.designs import coders, converters, undersampling
from leaneeg.assess.designs.calibration import MOST_BITS, Calibration
from leaneeg.assess.designs.chain import Design
from leaneeg.assess.designs.grid import FOR_A_TASK, FOR_MANY_CHANNELS, MANY_CHANNELS, Grid
from leaneeg.assess.hardware import Hardware
from leaneeg.assess.requirements import Requirements
from leaneeg.assess.signal.band import RATE_MARGIN, Band
from leaneeg.assess.signal.segments import Segments


def calibrate(segments: Segments, hardware: Hardware, band: Band | None = None) -> Calibration:
    """With a given converter, the fastest clock is its slowest that holds the study's band."""
    needed_hz = min(RATE_MARGIN * segments.preprocessor.band.high_hz, segments.sfreq)
    fastest_hz = hardware.rates_hz and (hardware.rate_for(needed_hz) or max(hardware.rates_hz))
    return Calibration(segments, band, fastest_hz or None, max(hardware.bits, default=MOST_BITS))


def candidates(
    calibration: Calibration, requirements: Requirements, hardware: Hardware
) -> list[Iterator[Design]]:
    """Each family's designs on these parts, the slowest family first. They are fitted as drawn."""
    many = calibration.n_channels > MANY_CHANNELS
    grid = FOR_A_TASK if requirements.task else FOR_MANY_CHANNELS if many else Grid()
    narrower = (
        calibrate(calibration.segments, hardware, band)
        for band in _narrower_bands(calibration, requirements)
    )
    families: list[Iterable[Design]] = []
    for each in (calibration, *narrower):
        families += [
            coders.predictive_coders(each, grid, requirements),
            coders.transform_coders(each, grid, requirements),
            converters.decimation(each, grid),
        ]
    if not hardware.is_fixed:
        families += [
            undersampling.random_undersampling(calibration, grid),
            undersampling.regular_undersampling(calibration, grid),
            converters.referencing_tree(calibration, grid),
            converters.delta_modulation(calibration, grid),
        ]
    families.append(converters.few_bits(calibration, grid))
    built = [_on_parts(family, hardware, calibration.n_channels) for family in families]
    return [*built, filter(None, [hardware.plain_stream(calibration)])]


def _on_parts(family: Iterable[Design], hardware: Hardware, n_channels: int) -> Iterator[Design]:
    return filter(None, (hardware.built(design, n_channels) for design in family))


def _narrower_bands(calibration: Calibration, requirements: Requirements) -> list[Band]:
    """Those of the task's bands that end well below the study's."""
    band = calibration.band
    top_hz = min(band.high_hz, calibration.segments.sfreq / 2)
    return [
        replace(band, low_hz=max(low_hz, band.low_hz), high_hz=high_hz)
        for low_hz, high_hz in (requirements.task.narrower_bands_hz if requirements.task else ())
        if 1.5 * band.low_hz < high_hz < 0.9 * top_hz
    ]
