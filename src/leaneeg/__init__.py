"""How little can an EEG front end get away with? See docs/library.md for the public names."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from leaneeg.assess.study import assess_recording
    from leaneeg.recordings.recording import read_recording

__version__ = "0.1.0"
__all__ = ["assess_recording", "read_recording"]


def __getattr__(name: str) -> Any:
    """Import on first use, so that ``leaneeg --help`` and small jobs start at once."""
    if name == "read_recording":
        return import_module("leaneeg.recordings.recording").read_recording
    if name == "assess_recording":
        return import_module("leaneeg.assess.study").assess_recording
    if name in ("decoding", "headmodel", "recovery"):
        return import_module(f"leaneeg.{name}")
    raise AttributeError(f"module 'leaneeg' has no attribute {name!r}")
