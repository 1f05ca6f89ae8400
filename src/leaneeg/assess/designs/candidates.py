"""The families that a study tries, for its task, its limit on the latency and its parts."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import replace

from leaneeg.assess.designs import coders, converters, undersampling
from leaneeg.assess.designs.calibration import Calibration
from leaneeg.assess.designs.chain import Design
from leaneeg.assess.designs.firmware import on_parts, plain_stream
from leaneeg.assess.designs.grid import FOR_A_TASK, FOR_MANY_CHANNELS, MANY_CHANNELS, Grid
from leaneeg.assess.hardware import Hardware
from leaneeg.assess.requirements import Requirements
from leaneeg.assess.signal.band import Band

#: Under a limit on the latency, filters are tried that take these shares of it. The second leaves
#: a coder some time.
LATENCY_SHARES = (1, 0.5)
#: A gentle filter's clock is a multiple of this rate.
ROUND_HZ = 5


def candidates(calibration: Calibration, requirements: Requirements) -> list[Iterator[Design]]:
    """Each family's designs on the parts, the slowest family first. They are fitted as drawn."""
    many, hardware = calibration.n_channels > MANY_CHANNELS, calibration.hardware
    grid = FOR_A_TASK if requirements.task else FOR_MANY_CHANNELS if many else Grid()
    narrower = map(calibration.narrowed, _narrower_bands(calibration, requirements))
    families: list[Iterable[Design]] = []
    for steep in (calibration, *narrower):
        is_in_time = steep.least_latency_s <= requirements.max_latency_s
        if is_in_time or steep is calibration:
            families += _coded(steep, grid if is_in_time else grid.too_late, requirements)
            families.append(converters.decimation(steep, grid))
        for share, gentle in _gentler(steep, requirements.max_latency_s).items():
            families += _coded(gentle, grid.gentle, requirements) if share < 1 else []
            uncoded = converters.few_bits if gentle.own == gentle.fastest else converters.decimation
            families.append(uncoded(gentle, grid.gentle))
    if not hardware.is_fixed:
        families += [
            undersampling.random_undersampling(calibration, grid),
            undersampling.regular_undersampling(calibration, grid),
            converters.referencing_tree(calibration, grid),
            converters.delta_modulation(calibration, grid),
        ]
    families.append(converters.few_bits(calibration, grid))
    return [*(_on_parts(family, hardware) for family in families), iter(plain_stream(calibration))]


def _coded(
    calibration: Calibration, grid: Grid, requirements: Requirements
) -> list[Iterable[Design]]:
    return [
        coders.predictive_coders(calibration, grid, requirements),
        coders.transform_coders(calibration, grid, requirements),
    ]


def _on_parts(family: Iterable[Design], hardware: Hardware) -> Iterator[Design]:
    return filter(None, (on_parts(design, hardware) for design in family))


def _gentler(steep: Calibration, max_latency_s: float) -> dict[float, Calibration]:
    """For each share of the latency that the steep filter passes, the slowest clock within it."""
    rates_hz = range(0, int(steep.fastest / steep.seconds), ROUND_HZ)
    faster = {count for count in map(steep.samples_at, rates_hz) if count > steep.own}
    counts, shares = sorted({*faster, steep.fastest}), {}
    for share in LATENCY_SHARES:
        if steep.least_latency_s > (limit_s := share * max_latency_s):
            first = bisect_left(
                counts, True, key=lambda n: steep.gentler(n).least_latency_s <= limit_s
            )
            shares[counts[min(first, len(counts) - 1)]] = share
    gentle = {share: steep.gentler(count) for count, share in shares.items()}
    return {s: each for s, each in gentle.items() if each.least_latency_s < steep.least_latency_s}


def _narrower_bands(calibration: Calibration, requirements: Requirements) -> list[Band]:
    """Those of the task's bands that end well below the study's."""
    band = calibration.band
    top_hz = min(band.high_hz, calibration.segments.sfreq / 2)
    return [
        replace(band, low_hz=max(low_hz, band.low_hz), high_hz=high_hz)
        for low_hz, high_hz in (requirements.task.narrower_bands_hz if requirements.task else ())
        if 1.5 * band.low_hz < high_hz < 0.9 * top_hz
    ]
