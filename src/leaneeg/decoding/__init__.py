"""Classifiers, and the experiments that score them."""

from leaneeg.decoding.swlda import SWLDA

__all__ = ["SWLDA"]
