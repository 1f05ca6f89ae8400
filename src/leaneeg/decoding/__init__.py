"""Classifiers, and the scoring of their output."""

from leaneeg.decoding.swlda import SWLDA

__all__ = ["SWLDA"]
