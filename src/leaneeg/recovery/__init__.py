"""Recovery of signals from some of their samples."""

from leaneeg.recovery.block_sparse import bsbl
from leaneeg.recovery.methods import recover

__all__ = ["bsbl", "recover"]
