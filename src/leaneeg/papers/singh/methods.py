"""The methods and ratios that the tables compare, and the names of their results."""

from dataclasses import dataclass
from itertools import product

from leaneeg.methods.table import BUILT_IN, RECOVER, Method

RIVALS = ("bsbl", "sparse")
PAPER_METHODS = ("completion", *RIVALS)
OUR_BASELINES = ("linear", "spline")
#: The Gaussian process with no calibration trials.
SELF_TAUGHT_GP = "gp_uncalibrated"
RATIOS = (2, 4)
#: The method and ratio of a trial that was not under-sampled.
ORIGINAL = ("original", 1)
#: The readings of choices.yaml that take a recovery of their own, with the defaults first.
SENSINGS, BASES = ("projections", "masks"), ("wavelet", "gabor", "dct")


def is_a_reading(method: str, basis: str) -> bool:
    """Of the two rivals, only BSBL is also read as working in the DCT."""
    return (method, basis) != ("sparse", "dct")


def as_read(method: str, sensing: str = SENSINGS[0], basis: str = BASES[0]) -> str:
    """The name of a method's results under these readings.

    A plain name is that of `recover`'s method.
    """
    if method not in RIVALS:
        return method
    return f"{method}_{sensing}_{basis if is_a_reading(method, basis) else BASES[0]}"


def other_readings(combined: bool) -> dict[str, str]:
    """Each rival's other results, and the rival. Unless ``combined``, they change one choice."""
    return {
        as_read(rival, sensing, basis): rival
        for rival, sensing, basis in product(RIVALS, SENSINGS, BASES)
        if as_read(rival, sensing, basis) != as_read(rival)
        and (combined or sensing == SENSINGS[0] or basis == BASES[0])
    }


@dataclass(frozen=True)
class Variant:
    """An entry of the table of methods, as one result uses it.

    One that is ``projected`` measures sums of the samples, in place of those of a mask.
    """

    method: Method
    projected: bool = False
    calibrated: bool = True


#: Our methods as they are, which all get the same samples.
PLAIN = {name: Variant(method) for name, method in BUILT_IN.items() if method.kind == RECOVER}
#: How each result is made.
VARIANTS = PLAIN | {SELF_TAUGHT_GP: Variant(BUILT_IN["gp"], calibrated=False)}
VARIANTS |= {
    as_read(rival, sensing, basis): Variant(
        BUILT_IN[rival].with_options(basis=basis), projected=sensing == "projections"
    )
    for rival, sensing, basis in product(RIVALS, SENSINGS, BASES)
    if is_a_reading(rival, basis)
}
#: The results that the paper's tables show, and what they call each.
TABULATED = {as_read(method): method for method in PAPER_METHODS}
#: Our own methods that Table III's CSV adds.
ALSO_CLASSIFIED = (*OUR_BASELINES, "gp")
