"""The configuration: the papers' parameters, then the tier's scale, then the user's overrides."""

import copy
import math
import re
from collections.abc import Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator

from leaneeg.errors import bad_file, nearest, warn_about
from leaneeg.recordings.yaml_files import read_yaml
from leaneeg.workflow.checkout import workflow_root

Config = dict[str, Any]
OVERRIDES = "--config or --configfile"
_PATHS = "mirror", "recordings", "results", "expected", "pybsbl"


def config_schema(root: Path) -> Config:
    """The shared schema, with the section that each paper brings."""
    schema = read_yaml(root / "workflow/schemas/config.schema.yaml")
    for file in sorted(root.glob("resources/papers/*/schema.yaml")):
        schema["properties"][file.parent.name] = _inlined(read_yaml(file), schema["$defs"])
    return schema


def resolve_config(root: Path, overrides: Mapping[str, Any], as_module: bool = False) -> Config:
    """The whole configuration, checked against the schema."""
    schema, folder = config_schema(root), config_folder(root, as_module)
    overrides = _without_anothers_keys(overrides, schema) if as_module else overrides
    base_path = folder / "config.yaml"
    base = _checked(read_yaml(base_path), schema, base_path)
    overrides = _checked(overrides, schema, OVERRIDES)
    tier = overrides.get("data", base.get("data", "demo"))
    tier_path = folder / f"tiers/{tier}.yaml"
    config = _merged(_merged(base, _checked(read_yaml(tier_path), schema, tier_path)), overrides)
    _complete(config, schema, base_path, "")
    if (tier == "own") != bool(config["recordings"]):
        cause = "data=own and recordings=SHEET go together"
        raise bad_file(OVERRIDES, cause, "Give both, or neither")
    for key in _PATHS:
        if re.match(r"[a-zA-Z][\w+.-]+://", config[key]):
            cause = f"{key} is the address {config[key]}, and not a path on this machine"
            raise bad_file(OVERRIDES, cause, "Download or mount it, and give its path")
    if not config["results"].strip() or {"{", "}"} & set(config["results"]):
        cause = f"results is '{config['results']}'"
        raise bad_file(OVERRIDES, cause, "Name a folder, with no braces in its path")
    return config


def config_folder(root: Path, as_module: bool = False) -> Path:
    """That of the checkout that we work in, if leaneeg lies elsewhere; or the workflow's."""
    here = Path.cwd()
    is_checkout = (here / "config/config.yaml").is_file() and (here / "config/tiers").is_dir()
    return (here if is_checkout and here != workflow_root() and not as_module else root) / "config"


def _without_anothers_keys(shared: Mapping[str, Any], schema: Config) -> Config:
    """Our part of a config that an importing workflow shares with us. A likely slip is named."""
    ours = {key: value for key, value in shared.items() if str(key).lower() in schema["properties"]}
    for key in sorted(map(str, shared.keys() - ours.keys())):
        for close in get_close_matches(key, schema["properties"], n=1, cutoff=0.7):
            warn_about(OVERRIDES, f"'{key}' is left to the importing workflow; ours is '{close}'")
    return ours


def _inlined(schema: Any, definitions: Config) -> Any:
    """The schema with each ``$ref`` replaced by its definition, so that it can be walked."""
    if not isinstance(schema, dict):
        return schema
    referred = definitions[schema["$ref"].removeprefix("#/$defs/")] if "$ref" in schema else {}
    own = {key: _inlined(value, definitions) for key, value in schema.items() if key != "$ref"}
    return referred | own


def _checked(config: Mapping[str, Any], schema: Config, source: Path | str) -> Config:
    typed: Config = _typed(config, schema, source, "")
    for error in Draft202012Validator(schema).iter_errors(typed):
        key, value = ".".join(map(str, error.absolute_path)), error.instance
        if error.validator == "enum":
            remedy = nearest(str(value), map(str, error.validator_value))
            raise bad_file(source, f"unknown {'tier' if key == 'data' else key} '{value}'", remedy)
        if error.validator == "maxItems":
            cause = f"{key} has {len(value):,} entries"
            raise bad_file(source, cause, f"Give at most {error.validator_value:,}")
        raise bad_file(source, f"{key}: {error.message}", "See docs/configuration.md")
    return typed


def _typed(value: Any, schema: Config, source: Path | str, prefix: str) -> Any:
    """Give text the schema's type: Snakemake passes nested ``--config`` values as text."""
    kind = schema.get("type")
    if "properties" in schema and isinstance(value, Mapping):
        typed = {}
        for written, inner in value.items():
            key = str(written).strip().lower()
            if key not in schema["properties"]:
                remedy = nearest(key, schema["properties"])
                raise bad_file(source, f"unknown key '{prefix}{written}'", remedy)
            typed[key] = _typed(inner, schema["properties"][key], source, f"{prefix}{key}.")
        return typed
    if kind == "object" and "default" in schema and value is None:
        return {}
    if kind == "array" and isinstance(value, list):
        return [_typed(item, schema["items"], source, prefix) for item in value]
    if (
        kind in ("number", "integer")
        and isinstance(value, str | int | float)
        and not isinstance(value, bool)
    ):
        try:
            number = float(value)
        except (ValueError, OverflowError):
            return value
        if not math.isfinite(number):
            return str(value)
        return int(number) if kind == "integer" and number.is_integer() else number
    if kind == "string" and not isinstance(value, list | Mapping):
        return "" if value is None else str(value)
    return value


def _merged(base: Config, changes: Mapping[str, Any]) -> Config:
    merged = copy.deepcopy(base)
    for key, value in changes.items():
        nested = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
        merged[key] = _merged(merged[key], value) if nested else value
    return merged


def _complete(config: Config, schema: Config, source: Path, prefix: str) -> None:
    """Give each key that is not set the schema's default. One with none must be set."""
    for key, inner in schema["properties"].items():
        if "properties" in inner:
            _complete(config.setdefault(key, {}), inner, source, f"{prefix}{key}.")
        elif key not in config:
            if "default" not in inner:
                raise bad_file(source, f"'{prefix}{key}' is not set", "Put it back")
            config[key] = inner["default"]
