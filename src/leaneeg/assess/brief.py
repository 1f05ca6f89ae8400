"""What a study is asked."""

import math
from dataclasses import dataclass, field, fields
from numbers import Real

from leaneeg.errors import InputError
from leaneeg.frontend.power import PowerModel

DEFAULT_MAX_ERROR = 0.1
DEFAULT_BAND_HZ = (0.5, 45.0)


@dataclass(frozen=True)
class Brief:
    """The band to keep, the limits that a design must meet, and the constants of its power."""

    max_error: float = DEFAULT_MAX_ERROR
    band_hz: tuple[float, float] = DEFAULT_BAND_HZ
    max_band_error: float = math.inf
    max_latency_s: float = math.inf
    power: PowerModel = field(default_factory=PowerModel)

    def __post_init__(self) -> None:
        amounts = {"max_error": self.max_error, "max_band_error": self.max_band_error}
        amounts |= {"max_latency": self.max_latency_s}
        amounts |= {each.name: getattr(self.power, each.name) for each in fields(self.power)}
        for name, amount in amounts.items():
            if not (isinstance(amount, Real) and amount >= 0):
                raise InputError(f"{name} is {amount!r}. Give a number of 0 or more.")
        band = self.band_hz
        is_pair = (
            isinstance(band, tuple) and len(band) == 2 and all(isinstance(x, Real) for x in band)
        )
        if not (is_pair and 0 <= band[0] < band[1]):
            raise InputError(
                f"The band {band} is empty. Give two edges in Hz, the lower edge first."
            )
        if not any(self.power.parts(1, 1).values()):
            raise InputError(
                "With these constants every design is free. Give at least one above 0."
            )

    @property
    def limits(self) -> str:
        """The limits in words."""
        limits = [f"an error of {self.max_error:g}"]
        limits += [f"{self.max_band_error:g} in every band"] * math.isfinite(self.max_band_error)
        limits += [f"a latency of {self.max_latency_s:g} s"] * math.isfinite(self.max_latency_s)
        return " and ".join(filter(None, [", ".join(limits[:-1]), limits[-1]]))
