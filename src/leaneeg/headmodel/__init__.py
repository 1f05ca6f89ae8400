"""Concentric spheres as a model of the head."""

from leaneeg.headmodel.shells import HeadModel

__all__ = ["HeadModel"]
