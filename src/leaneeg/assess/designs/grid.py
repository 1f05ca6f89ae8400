"""Which designs of each family a study tries."""

from dataclasses import dataclass, replace

PLAIN_BITS = 12
#: Past so many channels, fewer designs are tried.
MANY_CHANNELS = 128


@dataclass(frozen=True)
class Grid:
    """The settings, with the defaults of a study of the error alone."""

    bits: tuple[int, ...] = (1, 2, 3, 4, 5, 6, 7, 8, 10, PLAIN_BITS)
    #: Clocks, as shares of the band's own rate. Below 1, the top of the band is lost.
    rate_shares: tuple[float, ...] = (1, 0.8, 0.6, 0.4)
    tree_bits: tuple[int, ...] = (2, 3, 4, 5, 6, 7, 8, 10, 12)
    #: A delta modulator's clocks, as multiples of the band's own rate, and its steps in robust SDs.
    delta_rates: tuple[int, ...] = (1, 2, 4, 8)
    delta_sizes: tuple[float, ...] = (1, 1.5, 2.5)
    regular_bits: tuple[int, ...] = (3, 4, 5, 6, 7, 8)
    #: The ticks of a clock at twice the band's own rate, of which a channel takes one.
    regular_every: tuple[int, ...] = (2, 3, 4, 6)
    random_bits: tuple[int, ...] = (6, 8)
    random_shares: tuple[float, ...] = (0.75, 0.5, 0.3)
    #: How many channels the predictive coder may mix, and how many blocks a segment is cut in.
    mixed: tuple[int, ...] = (8, 64)
    blocks: tuple[int, ...] = (1, 3)
    #: A coder's steps, as multiples of the one that just meets the limit.
    ladder: tuple[float, ...] = (1, 0.25, 0.5, 0.8, 0.94, 1.07, 1.25, 2, 4)

    @property
    def too_late(self) -> "Grid":
        """Coders whose filter alone passes the latency are only shown for comparison."""
        return replace(self, rate_shares=(1,), mixed=self.mixed[:1], ladder=(1,))

    @property
    def gentle(self) -> "Grid":
        """A gentle filter's clock is set by the latency, and so are its coders' blocks."""
        return replace(self, rate_shares=(1,), blocks=())


FOR_MANY_CHANNELS = replace(
    Grid(),
    rate_shares=(1, 0.8),
    tree_bits=(4, 5, 6, 8),
    delta_rates=(2, 4),
    delta_sizes=(1.5,),
    regular_bits=(5, 7),
    regular_every=(3, 4),
    random_bits=(8,),
    random_shares=(0.5,),
    blocks=(1,),
    ladder=(1, 0.25, 0.8, 2),
)
#: Every trial passes through each of these. Narrower bands take the place of slower clocks, and
#: random under-sampling, whose recovery is slow, is left out.
FOR_A_TASK = replace(
    Grid(),
    bits=(1, 2, 3, 4, 6, 8, PLAIN_BITS),
    rate_shares=(1,),
    tree_bits=(2, 4, 6),
    delta_rates=(1, 2),
    delta_sizes=(1.5,),
    regular_bits=(4, 7),
    regular_every=(4,),
    random_bits=(),
    mixed=(8,),
    blocks=(1,),
    ladder=(1, 0.06, 0.12, 0.25, 0.5, 2, 4),
)
