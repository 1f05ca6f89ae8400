"""What went into a run, as text that can be stored and compared."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

#: Each section maps names to values. One that a run has not recorded is absent.
Inputs = dict[str, dict[str, str]]
SECTIONS = SETTINGS, RECORDINGS, FILES, METHODS, VERSIONS = (
    *("settings", "recordings", "files", "methods", "versions"),
)
#: Keys of the config that say where things lie, or that have a section of their own.
_NO_SETTINGS = "results", "expected", "mirror", "pybsbl", "recordings", "methods"
#: The digits of a hash that are kept.
DIGITS = 12


@dataclass(frozen=True)
class Difference:
    """One input that is not the same. It is None on a side that lacks it."""

    section: str
    name: str
    before: str | None
    after: str | None

    @property
    def in_brief(self) -> str:
        """Such as "seed changed"."""
        what = {METHODS: "the method ", RECORDINGS: "the recording "}.get(self.section, "")
        how = "is new" if self.before is None else "is gone" if self.after is None else "changed"
        return f"{what}{self.name} {how}"

    @property
    def in_full(self) -> str:
        """The same with its values, or with the parts of it that differ."""
        if self.before is None or self.after is None:
            return f"{self.name} is {'new' if self.before is None else 'gone'}"
        if self.section in (SETTINGS, VERSIONS):
            return f"{self.name} {self.before} → {self.after}"
        if self.section == FILES:
            return f"{self.name} changed"
        return f"{self.name} changed ({', '.join(self.parts)})"

    @property
    def parts(self) -> list[str]:
        """The names of the files or columns that differ, in values made by `of_parts`."""
        before, after = (set((side or "").split("; ")) for side in (self.before, self.after))
        return sorted({part.partition(" = ")[0] for part in before ^ after} - {""})


def differences(before: Inputs, after: Inputs) -> list[Difference]:
    """What differs in the sections that both have. Files count where recordings cannot."""
    shared = [section for section in SECTIONS if section in before and section in after]
    found = []
    for section in (each for each in shared if not (each == FILES and RECORDINGS in shared)):
        old, new = before[section], after[section]
        # A release may add a setting or a package, and that changes nothing that was there.
        names = (
            [name for name in old if name in new] if section in (SETTINGS, VERSIONS) else old | new
        )
        changed = (name for name in names if old.get(name) != new.get(name))
        found += [Difference(section, name, old.get(name), new.get(name)) for name in changed]
    return found


def settings_of(config: Mapping[str, Any]) -> dict[str, str]:
    """Each setting by its dotted name."""
    return dict(_flattened({k: v for k, v in config.items() if k not in _NO_SETTINGS}, ""))


def files_of(hashes: Mapping[str, str]) -> dict[str, str]:
    """The hashes by the files' own names, since their folders may lie anywhere."""
    named: dict[str, set[str]] = {}
    for file, digest in hashes.items():
        named.setdefault(PurePath(file).name, set()).add(digest[:DIGITS])
    return {name: " ".join(sorted(digests)) for name, digests in named.items()}


def of_parts(parts: Mapping[str, Any]) -> str:
    """One value from named parts, without those that are empty."""
    return "; ".join(f"{name} = {part}" for name, part in parts.items() if part)


def from_provenance(record: Mapping[str, Any]) -> Inputs:
    """What a provenance.json says, for results that have no record of their run."""
    real = {
        f: h for f, h in record.get("inputs", {}).items() if "simulated" not in PurePath(f).parts
    }
    versions = {
        **record.get("versions", {}),
        "commit": str(record.get("commit")).split()[0][:DIGITS],
    }
    settings = settings_of(record.get("config", {}))
    return {SETTINGS: settings, FILES: files_of(real), METHODS: {}, VERSIONS: versions}


def _flattened(section: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, str]]:
    for key, value in section.items():
        # The keys of these two are the user's own, so one that is added is a change.
        if isinstance(value, Mapping) and key not in ("unjudged", "other_reference"):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", _text(value)


def _text(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_text, value))}]"
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)
