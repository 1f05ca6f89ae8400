"""What a study is asked."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from numbers import Real

from leaneeg.errors import InputError, nearest
from leaneeg.frontend.power import PowerModel

DEFAULT_MAX_ERROR = 0.1
DEFAULT_BAND_HZ = (0.5, 45.0)
#: The bands within which an error is also given.
BANDS_HZ = {
    "delta": (0.5, 4),
    "theta": (4, 8),
    "alpha": (8, 13),
    "beta": (13, 30),
    "gamma": (30, 100),
}


@dataclass(frozen=True)
class Task:
    """What is decoded, by what and in which band, the score, and the bands that may serve it."""

    name: str
    trials: str
    score: str
    decoder: str
    band_hz: tuple[float, float]
    default_max_loss: float
    narrower_bands_hz: tuple[tuple[float, float], ...]


TASKS = {
    "speller": Task(
        "speller",
        "flashes",
        "AUC",
        decoder="a linear discriminant of the waveform",
        band_hz=(0.5, 12.5),
        default_max_loss=2,
        narrower_bands_hz=((0, 20), (0, 12), (0, 7)),
    ),
    "classes": Task(
        "classes",
        "trials",
        "accuracy",
        decoder="the worse of CSP and a tangent-space decoder",
        band_hz=(8, 30),
        default_max_loss=5,
        narrower_bands_hz=((7, 31), (7, 15)),
    ),
}


@dataclass(frozen=True)
class Requirements:
    """The band to keep, the limits that a design must meet, and the constants of its power."""

    max_error: float = DEFAULT_MAX_ERROR
    band_hz: tuple[float, float] = DEFAULT_BAND_HZ
    max_band_error: float = math.inf
    max_latency_s: float = math.inf
    power: PowerModel = field(default_factory=PowerModel)
    task: Task | None = None
    max_task_loss: float = math.inf
    max_bit_rate: float = math.inf

    def __post_init__(self) -> None:
        amounts = {"max_error": self.max_error, "max_band_error": self.max_band_error}
        amounts |= {"max_latency": self.max_latency_s, "max_task_loss": self.max_task_loss}
        amounts |= {"max_bit_rate": self.max_bit_rate}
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
        if not self.task and math.isfinite(self.max_task_loss):
            raise InputError("A limit on the task's loss needs a task. Give speller or classes.")

    def missed_by(self, figures: Mapping[str, float]) -> list[str]:
        """Each limit on the signal that these figures are over, in words.

        They have the names of designs.csv. One that is absent or NaN is over no limit.
        """
        checks = [
            ("error", self.max_error, "an error of {:.3g}"),
            *(
                (f"error_{x}", self.max_band_error, f"an error of {{:.3g}} in {x}")
                for x in BANDS_HZ
            ),
            ("latency_s", self.max_latency_s, "a latency of {:.2g} s"),
            ("peak_bits_per_second", self.max_bit_rate, "{:,.0f} bit/s"),
        ]
        return [form.format(figures[x]) for x, limit, form in checks if figures.get(x, 0) > limit]

    @property
    def limits(self) -> str:
        """The limits in words."""
        score = self.task.score if self.task else ""
        forms = [
            (f"a loss of {{:g}} points of {score}", self.max_task_loss),
            ("an error of {:g}", self.max_error),
            ("an error of {:g} in every band", self.max_band_error),
            ("a latency of {:g} s", self.max_latency_s),
            ("{:,.0f} bit/s", self.max_bit_rate),
        ]
        limits = [form.format(limit) for form, limit in forms if math.isfinite(limit)]
        return " and ".join(filter(None, [", ".join(limits[:-1]), *limits[-1:]])) or "no limit"


def task_named(name: object) -> Task | None:
    """The task that a user asks for, if any."""
    if name is not None and not (isinstance(name, str) and name in TASKS):
        raise InputError(f"Unknown task {name!r}. {nearest(str(name), TASKS)}")
    return TASKS[name] if name else None
