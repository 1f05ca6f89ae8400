"""The ``methods`` of a user's config, as entries of the table of methods."""

import hashlib
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import yaml

from leaneeg.errors import InputError, bad_file, nearest
from leaneeg.methods.table import BUILT_IN, KINDS, OFFERED, Method
from leaneeg.methods.targets import Target

#: A longer name would not fit a figure's legend, or a table.
LONGEST_NAME = 60
_FLAGS = "multichannel", "one_bit"
_EXAMPLE = "such as {recover: my.py:pchip}"


def own_methods(entries: Mapping[Any, Any]) -> dict[str, Method]:
    """Each method, under a key that is safe in paths and commands, whatever it is called."""
    methods = [_method(_checked_name(name), entry) for name, entry in entries.items()]
    return {_key(method.name): method for method in methods}


def with_typed_options(config: Mapping[str, Any], typed_in: Mapping[str, Any]) -> dict[str, Any]:
    """Read as YAML the options that were ``typed_in`` after --config, which all arrive as text."""
    merged, typed = config.get("methods"), typed_in.get("methods")
    if not (isinstance(merged, Mapping) and isinstance(typed, Mapping)):
        return dict(config)
    entries = dict(merged)
    for name in typed.keys() & entries.keys():
        if isinstance(typed[name], Mapping) and isinstance(typed[name].get("options"), Mapping):
            options = {**entries[name]["options"], **_as_yaml(typed[name]["options"])}
            entries[name] = {**entries[name], "options": options}
    return {**config, "methods": entries}


def _as_yaml(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _as_yaml(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [_as_yaml(inner) for inner in value]
    if isinstance(value, str) and re.fullmatch(r"[-+]?[\d.]+[eE][-+]?\d+", value):
        with suppress(ValueError):
            return float(value)  # which YAML 1.1 would leave as text
    with suppress(yaml.YAMLError, ValueError, AttributeError):
        if isinstance(read := yaml.safe_load(value), int | float) or value in ("null", "~"):
            return read
    return value


def _checked_name(name: Any) -> str:
    if not isinstance(name, str):
        raise bad_file("methods", f"YAML does not read the name {name} as text", "Put it in quotes")
    if not (name.strip() and name.isprintable() and len(name) <= LONGEST_NAME):
        remedy = f"Give one line of 1 to {LONGEST_NAME} characters"
        raise bad_file("methods", f"{name[:LONGEST_NAME]!r} cannot be a name", remedy)
    ours = {word.casefold() for method in BUILT_IN.values() for word in (method.name, method.label)}
    if name.strip().casefold() in ours:
        raise bad_method(name, "that name is already one of ours", f"Try 'my {name}'")
    return name


def _method(name: str, entry: Any) -> Method:
    if not isinstance(entry, Mapping):
        raise bad_method(name, "it does not say its kind", f"Give an entry {_EXAMPLE}")
    for key in entry:
        if key not in (keys := [*KINDS, "options", "files", *_FLAGS]):
            raise bad_method(name, f"unknown key '{key}'", nearest(str(key), keys))
    if len(kinds := [kind for kind in KINDS if kind in entry]) != 1:
        raise bad_method(name, f"it has {len(kinds)} kinds", f"Give one of {', '.join(KINDS)}")
    target = Target.parse(text := str(entry[kinds[0]]))
    if not (target.source and all(part.isidentifier() for part in target.name.split("."))):
        raise bad_method(name, f"'{text}' names no function or class", f"Give an entry {_EXAMPLE}")
    options, files = entry.get("options") or {}, entry.get("files") or []
    if not (isinstance(options, Mapping) and all(isinstance(key, str) for key in options)):
        raise bad_method(name, "its options have no names", "Write them as {mu: 255}")
    if taken := sorted(set(options) & set(OFFERED)):
        raise bad_method(name, f"leaneeg sets '{taken[0]}'", "Give that option another name")
    if not (isinstance(files, list) and all(isinstance(file, str) for file in files)):
        raise bad_method(name, "its files are no list", "Write them as [weights.npz]")
    flags = {flag: str(entry.get(flag, False)).lower() for flag in _FLAGS}
    for flag, word in flags.items():
        if word not in ("true", "false"):
            raise bad_method(name, f"{flag} is '{word}'", "Give true or false")
    is_set: dict[str, Any] = {flag: word == "true" for flag, word in flags.items()}
    return Method(name, kinds[0], text, dict(options), files, **is_set)


def bad_method(name: str, cause: str, remedy: str) -> InputError:
    """An error that names the method, the cause and the remedy."""
    return bad_file(f"The method '{name}'", cause, remedy)


def _key(name: str) -> str:
    plain = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:24] or "method"
    return f"{plain}-{hashlib.sha256(name.encode()).hexdigest()[:8]}"
