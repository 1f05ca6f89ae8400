"""Real parts: their power, and the rates, bits, range, memory and radio that they have."""

import math
from dataclasses import dataclass, field, fields, replace
from itertools import product
from os import PathLike
from pathlib import Path

from leaneeg.assess.signal.band import RATE_MARGIN
from leaneeg.assess.signal.segments import Segments
from leaneeg.errors import InputError, bad_file, listed, nearest
from leaneeg.frontend.power import PowerModel
from leaneeg.recordings.yaml_files import read_yaml

PRESETS = {path.stem: path for path in sorted(Path(__file__).with_name("presets").glob("*.yaml"))}
CONSTANTS = [each.name for each in fields(PowerModel)]
LIMITS = ["range_mv", "memory_bytes", "max_bit_rate", "channels"]
KEYS = ["name", *CONSTANTS, "rates_hz", "bits", *LIMITS, "sources"]
#: A converter's steps should cost no more than this share of the limit on the error.
STEP_SHARE = 0.5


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
    max_bit_rate: float = math.inf
    #: Those of one converter.
    channels: float = math.inf

    @property
    def is_fixed(self) -> bool:
        """Whether its converter is a given part, which cannot skip samples or take differences."""
        return bool(self.rates_hz or self.bits)

    def rate_for(self, rate_hz: float) -> float | None:
        """Its slowest rate that is fast enough."""
        fast_enough = [own for own in self.rates_hz or [rate_hz] if own >= 0.995 * rate_hz]
        return min(fast_enough, default=None)

    @property
    def step_uv(self) -> float:
        """The step of its longest word, if its range is given. Otherwise it is 0."""
        is_known = self.bits and math.isfinite(self.range_mv)
        return 2e3 * self.range_mv / 2 ** max(self.bits) if is_known else 0

    def rate_holding(self, segments: Segments) -> float:
        """Its slowest rate that holds the study's band, or else its fastest."""
        needed_hz = min(RATE_MARGIN * segments.preprocessor.band.high_hz, segments.sfreq)
        return self.rate_for(needed_hz) or max(self.rates_hz)

    def step_error(self, segments: Segments) -> float:
        """The error that its steps alone cause. Their noise is spread up to half of its rate."""
        band = segments.preprocessor.band
        width_hz = min(band.high_hz, segments.sfreq / 2) - band.low_hz
        share = min(1, 2 * width_hz / self.rate_holding(segments))
        return self.step_uv * math.sqrt(share / 12) / segments.rms_uv

    def set_for(self, segments: Segments, max_error: float) -> "Hardware":
        """The parts at the slowest rate and the shortest word whose steps are fine enough.

        If none is, they are set to the fastest and the longest.
        """
        if not self.step_uv:
            return self
        holding_hz = self.rate_holding(segments)
        faster = [tuple(x for x in self.rates_hz if x >= least) for least in sorted(self.rates_hz)]
        choices = [self.rates_hz, *(rates for rates in faster if min(rates) > holding_hz)]
        for rates_hz, bits in product(choices, sorted(self.bits)):
            parts = replace(self, rates_hz=rates_hz, bits=(bits,))
            if parts.step_error(segments) <= STEP_SHARE * max_error:
                break
        return parts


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
        *(min(numbers(key), default=math.inf) for key in LIMITS),
    )


def _number(path: Path, key: str, value: object) -> float:
    try:
        number = float(str(value))  # YAML takes 5e-9 for text
    except ValueError:
        number = math.nan
    if key == "bits":
        is_right, wanted = number in range(1, 33), "whole numbers from 1 to 32"
    elif key == "channels":
        is_right, wanted = number >= 1 and number.is_integer(), "a whole number of 1 or more"
    elif key == "rates_hz":
        is_right, wanted = 1 <= number <= 1e6, "numbers from 1 to a million"
    else:
        is_right, wanted = 0 <= number < math.inf, "a number of 0 or more, with no unit"
    if not is_right:
        raise bad_file(path, f"{key} has {value!r}", f"Give {wanted}")
    return number
