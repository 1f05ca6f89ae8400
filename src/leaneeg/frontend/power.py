"""A wireless front end's power (Singh et al. 2014, equations 4 and 5). It is an estimate."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class PowerModel:
    """The constants. Metadata gives each one's meaning, and its source or that it is assumed."""

    amplifier_w: float = field(
        default=1e-6, metadata={"meaning": "one channel's amplifier, in W", "source": "assumed"}
    )
    conversion_step_j: float = field(
        default=290e-15,
        metadata={
            "meaning": "a conversion's energy over 2^bits, in J",
            "source": "Singh et al., Table I: 108 nW at 9.54 bits and 500 S/s",
        },
    )
    transmit_bit_j: float = field(
        default=5e-9, metadata={"meaning": "sending one bit, in J", "source": "assumed"}
    )
    clock_w: float = field(
        default=10e-9,
        metadata={"meaning": "one channel's under-sampling clock, in W", "source": "assumed"},
    )
    operation_j: float = field(
        default=10e-12,
        metadata={
            "meaning": "one addition or multiplication, with its operands' fetch, in J",
            "source": "assumed",
        },
    )

    def parts(
        self,
        sfreq: float,
        bits: float,
        share: float = 1.0,
        sent_bits: float | None = None,
        operations: float = 0,
    ) -> dict[str, float]:
        """One channel's watts, when it converts ``share`` of ``sfreq`` samples a second.

        Each conversion costs ``operations``, and is sent in ``sent_bits``, or else as it is.
        """
        conversions = sfreq * share
        return {
            "amplifier": self.amplifier_w,
            "converter": self.conversion_step_j * 2**bits * conversions,
            "clock": self.clock_w if share < 1 else 0.0,
            "radio": self.transmit_bit_j * (bits if sent_bits is None else sent_bits) * conversions,
            "arithmetic": self.operation_j * operations * conversions,
        }


def figure_of_merit(power_w: float, enob: float, sfreq: float) -> float:
    """Walden's joules a conversion step (Okabe et al. 2022, equation 5)."""
    return power_w / (2**enob * sfreq)
