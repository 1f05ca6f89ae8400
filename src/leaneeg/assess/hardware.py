"""Real parts: their power, and the rates, bits and memory that they have."""

import math
from dataclasses import dataclass, field, fields, replace
from os import PathLike
from pathlib import Path

import numpy as np

from leaneeg.assess.designs.calibration import MOST_BITS, Calibration, bit_words
from leaneeg.assess.designs.chain import VALUE_BYTES, Design
from leaneeg.errors import InputError, bad_file, listed, nearest
from leaneeg.frontend.power import PowerModel
from leaneeg.recordings.yaml_files import read_yaml

PRESETS = {path.stem: path for path in sorted(Path(__file__).with_name("presets").glob("*.yaml"))}
CONSTANTS = [each.name for each in fields(PowerModel)]
KEYS = ["name", *CONSTANTS, "rates_hz", "bits", "range_mv", "memory_bytes", "sources"]
#: A firmware's filter has so many taps for each conversion in a kept sample. By Kaiser's formula,
#: that gives 60 dB between the band's edge and the first frequency that would fold into it.
TAPS_PER_RATIO = 36
#: The arithmetic of its high-pass filter, for a kept sample.
HIGH_PASS_OPERATIONS = 20


@dataclass(frozen=True)
class Hardware:
    """With no ``name``, it is an assumed custom chip. No ``rates_hz`` or ``bits`` allows any."""

    name: str = ""
    constants: dict[str, float] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    rates_hz: tuple[float, ...] = ()
    bits: tuple[int, ...] = ()
    range_mv: float = math.inf
    memory_bytes: float = math.inf

    @property
    def is_fixed(self) -> bool:
        """Whether its converter is a given part, which cannot skip samples or take differences."""
        return bool(self.rates_hz or self.bits)

    def rate_for(self, rate_hz: float) -> float | None:
        """Its slowest rate that is fast enough."""
        fast_enough = [own for own in self.rates_hz or [rate_hz] if own >= 0.995 * rate_hz]
        return min(fast_enough, default=None)

    def built(self, design: Design, n_channels: int) -> Design | None:
        """The design on these parts, or None. Firmware drops the samples and bits to spare."""
        rate_hz = self.rate_for(design.rate_hz)
        bits = min((b for b in self.bits or [design.bits] if b >= design.bits), default=None)
        if rate_hz is None or bits is None:
            return None
        if self.is_fixed:  # then only a design with no firmware is plain
            design = replace(
                design, plain=design.plain and (bits, rate_hz) == (design.bits, design.rate_hz)
            )
        if (ratio := rate_hz / design.rate_hz) > 1.005 or bits > design.bits:
            taps = round(TAPS_PER_RATIO * ratio)
            operations = design.operations_per_sample + 2 * taps + HIGH_PASS_OPERATIONS
            kept = design.sampling.removeprefix("Keep").replace("sample at", "pass it on at")
            converted = f"Convert at {rate_hz:g} Hz with {bit_words(bits)}"
            design = replace(
                design,
                sampling=f"{converted}. In firmware, keep{kept}",
                bits=bits,
                rate_hz=rate_hz,
                operations_per_sample=operations / ratio,
                memory_bytes=design.memory_bytes + VALUE_BYTES * taps * (n_channels + 1),
            )
        return design if design.memory_bytes <= self.memory_bytes else None

    def plain_stream(self, calibration: Calibration) -> Design | None:
        """Every word of its converter, sent as it is. The receiver does the filtering."""
        if (bits := max(self.bits, default=0)) < MOST_BITS:  # a coarser one has its own designs
            return None
        rate_hz = self.rate_for(calibration.own / calibration.seconds) or max(self.rates_hz)
        return Design(
            "few bits",
            f"Convert at {rate_hz:.4g} Hz with {bit_words(bits)}",
            ", and send every word",
            calibration.chain(calibration.own, np.asarray),
            bits=bits,
            rate_hz=rate_hz,
            range_uv=calibration.segments.preprocessor.interference.peak_uv,
            latency_s=1 / rate_hz,
            memory_bytes=VALUE_BYTES * calibration.n_channels,
            bits_per_second=calibration.n_channels * bits * rate_hz,
            plain=True,
        )


def read_hardware(hardware: object) -> Hardware:
    """A preset by its name, or a YAML file of the same form. None is the custom chip."""
    if hardware is None:
        return Hardware()
    if not isinstance(hardware, str | PathLike):
        raise InputError(f"hardware is {hardware!r}. Give a preset's name or a YAML file.")
    path = PRESETS.get(str(hardware).lower(), Path(hardware))
    if not path.is_file():
        cause = "it is neither a preset nor a file"
        raise bad_file(path, cause, f"Give a YAML file, or one of {listed(PRESETS)}")
    content = read_yaml(path)
    for key in content.keys() - set(KEYS):
        raise bad_file(path, f"'{key}' is no key of a part list", nearest(str(key), KEYS))
    if not content.keys() - {"name", "sources"}:
        raise bad_file(path, "it gives no figure", f"Give some of {listed(KEYS[1:-1])}")
    if not isinstance(sources := content.get("sources") or {}, dict):
        raise bad_file(path, "its sources are no 'key: text' lines", "Name each one's key")

    def numbers(key: str) -> list[float]:
        values = content.get(key, [])
        several = key in ("rates_hz", "bits") and isinstance(values, list)
        return [
            _number(path, key, x) for x in (values if several or key not in content else [values])
        ]

    constants = {key: value for key in CONSTANTS for value in numbers(key)}
    return Hardware(
        str(content.get("name") or path.stem),
        constants,
        {key: str(sources.get(key, path.name)) for key in constants},
        tuple(numbers("rates_hz")),
        tuple(map(int, numbers("bits"))),
        min(numbers("range_mv"), default=math.inf),
        min(numbers("memory_bytes"), default=math.inf),
    )


def _number(path: Path, key: str, value: object) -> float:
    try:
        number = float(str(value))  # YAML takes 5e-9 for text
    except ValueError:
        number = math.nan
    if key == "bits":
        is_right, wanted = number in range(1, 33), "whole numbers from 1 to 32"
    elif key == "rates_hz":
        is_right, wanted = 1 <= number <= 1e6, "numbers from 1 to a million"
    else:
        is_right, wanted = 0 <= number < math.inf, "a number of 0 or more, with no unit"
    if not is_right:
        raise bad_file(path, f"{key} has {value!r}", f"Give {wanted}")
    return number
