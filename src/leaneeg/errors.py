"""The errors and warnings that users are meant to read."""

import math
import warnings
from collections.abc import Iterable
from difflib import get_close_matches
from numbers import Real
from pathlib import Path


class InputError(ValueError):
    """A file or setting that cannot be used. It is shown without a traceback."""


def bad_file(path: Path | str, cause: str, remedy: str) -> InputError:
    """An error that names the file, the cause and the remedy."""
    return InputError(f"{path}: {cause}. {remedy}" + ("" if remedy.endswith((".", "?")) else "."))


def whole_number(name: str, value: object) -> int:
    """An argument that counts something. 2.0 will do, but not 2.5, None or text."""
    if not (isinstance(value, Real) and math.isfinite(value) and value == int(float(value))):
        raise InputError(f"{name} is {value!r}. Give a whole number.")
    return int(float(value))


class RecordingWarning(UserWarning):
    """Something in a recording was mended or left out."""


def warn_about(path: Path | str, what: str) -> None:
    """Say what was mended or left out, and of which file."""
    warnings.warn(f"{path}: {what}.", RecordingWarning, stacklevel=3)


def nearest(word: str, valid: Iterable[str]) -> str:
    """The remedy for an unknown name: the nearest valid one, or else a list of them."""
    names = {name.casefold(): name for name in valid}
    if close := get_close_matches(word.casefold(), names, n=1, cutoff=0.5):
        return f"Did you mean '{names[close[0]]}'?"
    return f"Choose from {listed(names.values())}."


def listed(names: Iterable[str], most: int = 12) -> str:
    """Names with commas, cut short when they are many."""
    names = list(names)
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
