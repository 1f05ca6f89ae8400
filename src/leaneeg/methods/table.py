"""The table of methods. Ours are entries of the same form as those of a user's config."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

RECOVER, QUANTISE, CLASSIFY = KINDS = "recover", "quantise", "classify"
#: What a method can ask for by name, beside its own options.
OFFERED = ("sfreq", "rng", "options", "calibration", "training", "bits")


@dataclass(frozen=True)
class Method:
    """A function or class, named by a ``target`` such as ``my.py:name`` or ``package.module:name``.

    ``files`` are those that it reads. One that is ``multichannel`` is not given single channels,
    and one that is ``one_bit`` is run at no other depth. Only ours have a ``label``.
    """

    name: str
    kind: str
    target: str
    options: Mapping[str, Any] = field(default_factory=dict)
    files: Sequence[str] = ()
    multichannel: bool = False
    one_bit: bool = False
    label: str = ""

    @property
    def is_built_in(self) -> bool:
        """Whether it is one of ours."""
        return bool(self.label)

    @property
    def gain(self) -> float:
        """From volts to its unit. A user's gets microvolts, and ours are spared the rounding."""
        return 1 if self.is_built_in else 1e6

    def with_options(self, **options: Any) -> "Method":
        """The same method, with these options too."""
        return replace(self, options={**self.options, **options})


_RECOVERIES, _DECODERS = "leaneeg.recovery.built_in", "leaneeg.decoding.flash_classifiers"
BUILT_IN = {
    method.name: method
    for method in (
        Method(
            "completion",
            RECOVER,
            f"{_RECOVERIES}:completion",
            multichannel=True,
            label="Matrix completion",
        ),
        Method("bsbl", RECOVER, f"{_RECOVERIES}:bsbl", label="BSBL"),
        Method("sparse", RECOVER, f"{_RECOVERIES}:sparse", label="Sparse recovery"),
        Method("linear", RECOVER, f"{_RECOVERIES}:linear", label="Linear interpolation"),
        Method("spline", RECOVER, f"{_RECOVERIES}:spline", label="Cubic spline"),
        Method("gp", RECOVER, f"{_RECOVERIES}:GaussianProcess", label="Gaussian process"),
        Method("swlda", CLASSIFY, f"{_DECODERS}:stepwise_lda", label="SWLDA"),
        Method("lda", CLASSIFY, f"{_DECODERS}:shrinkage_lda", label="Shrinkage LDA"),
        Method(
            "delta",
            QUANTISE,
            "leaneeg.frontend.delta:fit_delta_modulator",
            one_bit=True,
            label="Delta modulation",
        ),
    )
}
#: The quantiser in front of every classifier. Its scores are those of "swlda".
UNIFORM_QUANTISER = Method(
    "uniform", QUANTISE, "leaneeg.frontend.quantiser:fit_quantiser", label="Uniform quantiser"
)


def modules_of(kind: str) -> set[str]:
    """The modules that our methods of this kind are loaded from."""
    ours = (*BUILT_IN.values(), UNIFORM_QUANTISER)
    return {method.target.partition(":")[0] for method in ours if method.kind == kind}


def label_of(name: str) -> str:
    """What a reader sees a method called. A user's keeps its name."""
    return BUILT_IN[name].label if name in BUILT_IN else name
