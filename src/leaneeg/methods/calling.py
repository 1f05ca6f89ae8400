"""Call a method's code with what it asks for, and tell its faults by the line that they are in."""

import copy
import inspect
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial, reduce
from importlib import import_module
from pathlib import Path
from textwrap import shorten
from typing import Any

import numpy as np

from leaneeg.arrays import FloatArray
from leaneeg.errors import InputError, nearest
from leaneeg.methods.table import Method
from leaneeg.methods.targets import Target, as_typed, is_local

_PACKAGE = Path(__file__).parents[1]
_BY_POSITION = inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD


class MethodError(InputError):
    """A fault of a user's method: the file and line, the cause and the remedy."""


class Code:
    """A method's function or class, which is ``loaded`` from its target unless it is given."""

    def __init__(self, method: Method, loaded: Callable[..., Any] | None = None) -> None:
        self.method, self._untaken = method, set(method.options)
        self.loaded: Any = loaded
        if loaded is None:
            self.loaded = self._load()

    def bind(
        self, function: Callable[..., Any], offered: Mapping[str, Any], inputs: int = 0
    ) -> Callable[..., Any]:
        """The function, given all that it names after its first ``inputs`` parameters.

        It gets copies, so that it can change them and harm nothing else.
        """
        options = dict(self.method.options)
        available = {**offered, **options, "options": options}
        given: dict[str, Any] = {}
        for place, parameter in enumerate(_parameters(function)):
            if place < inputs and parameter.kind in _BY_POSITION:
                continue
            is_rest = parameter.kind is parameter.VAR_POSITIONAL
            if parameter.kind is parameter.VAR_KEYWORD:
                given |= options
            elif parameter.name in available:
                given[parameter.name] = available[parameter.name]
            elif parameter.default is parameter.empty and not is_rest:
                cause = f"it asks for '{parameter.name}', which it cannot be given"
                remedy = f"{nearest(parameter.name, available)} Or set it in the method's options"
                raise self.fault(cause, remedy, function)
        self._untaken -= set(options if "options" in given else given)
        copies = {name: x if name == "rng" else copy.deepcopy(x) for name, x in given.items()}
        return partial(self._guarded, partial(function, **copies))

    def require_options_taken(self) -> None:
        """Refuse an option that nothing has asked for, since it is likely to be misspelt."""
        if self._untaken and not self.method.is_built_in:
            cause = f"it has no parameter '{min(self._untaken)}'"
            raise self.fault(cause, "Correct the method's options")

    def part(self, built: Any, *names: str) -> Callable[..., Any]:
        """The first of these functions that an object has which the method has built."""
        with self.blamed():
            found = [getattr(built, name) for name in names if callable(getattr(built, name, None))]
        if not found:
            cause = f"it gives a {type(built).__name__}, which has no {' or '.join(names)}"
            raise self.fault(cause, "See docs/own-methods.md")
        return found[0]

    def checked(self, result: Any, shape: tuple[int, ...], function: Any) -> FloatArray:
        """A copy of what a function returned, which must be finite numbers of this shape."""
        values: FloatArray | None = None
        with suppress(TypeError, ValueError, RuntimeError):
            if result is not None and not np.iscomplexobj(result):
                values = np.array(np.ma.filled(np.ma.asarray(result, float), np.nan))
        if values is None:
            what = "nothing" if result is None else f"a {type(result).__name__} of no real numbers"
            raise self.fault(f"it returned {what}", f"Return an array of shape {shape}", function)
        if values.shape != shape:
            cause = f"it returned the shape {values.shape}"
            raise self.fault(cause, f"Return the shape {shape}", function)
        if not np.isfinite(values).all():
            what = "NaN" if np.isnan(values).any() else "infinite values"
            remedy = "Return finite values everywhere, at both ends too"
            raise self.fault(f"it returned {what}", remedy, function)
        return values

    def fault(self, cause: str, remedy: str, function: Any = None) -> MethodError:
        """An error at the line where the function, or else the method, is defined."""
        place = _definition(function) or _definition(self.loaded) or self.method.target
        return MethodError(f"{place}: {cause}. {remedy}.")

    @contextmanager
    def blamed(self, remedy: str = "Correct the method") -> Iterator[None]:
        """Turn whatever a user's code raises into an error at the last of their lines that ran."""
        try:
            yield
        except (Exception, SystemExit) as error:
            if self.method.is_built_in or isinstance(error, MethodError):
                raise
            if isinstance(error, ModuleNotFoundError):
                remedy = "Install it beside leaneeg"
            cause = shorten(f"{type(error).__name__}: {error}", 300).rstrip(".:")
            lines = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
            if isinstance(error, SyntaxError):
                lines.append((error.filename or "", error.lineno))
            own = [f"{as_typed(file)}, line {line}" for file, line in lines if _is_users(file)]
            if not own:
                raise self.fault(cause, remedy) from error
            raise MethodError(f"{own[-1]}: {cause}. {remedy}.") from error

    def _guarded(self, function: Callable[..., Any], *inputs: Any) -> Any:
        with self.blamed():
            return function(*inputs)

    def _load(self) -> Any:
        target = Target.parse(self.method.target)
        with self.blamed():
            is_ours = self.method.is_built_in
            module = import_module(target.source) if is_ours else target.import_source()
            loaded = reduce(getattr, target.name.split("."), module)
        if not callable(loaded):
            raise self.fault("it is no function or class", "Name one")
        return loaded


def _parameters(function: Callable[..., Any]) -> list[inspect.Parameter]:
    try:
        return list(inspect.signature(function).parameters.values())
    except ValueError:  # compiled code need not tell them
        return []


def _is_users(file: str) -> bool:
    return is_local(Path(file)) and not Path(file).is_relative_to(_PACKAGE)


def _definition(function: Any) -> str:
    """Such as "my.py, line 3". It is empty for what a user has not written."""
    with suppress(TypeError, OSError):
        function = inspect.unwrap(function)
        if _is_users(file := inspect.getfile(function)):
            return f"{as_typed(file)}, line {inspect.getsourcelines(function)[1]}"
    return ""
