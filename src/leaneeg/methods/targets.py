"""Where a method's ``target`` lies, and how it is imported."""

import importlib
import importlib.util
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

_INSTALLED = {Path(sysconfig.get_path(name)).resolve() for name in ("stdlib", "platstdlib")}


@dataclass(frozen=True)
class Target:
    """A ``name`` in a ``source``, which is a file or a dotted module."""

    source: str
    name: str

    @classmethod
    def parse(cls, text: str) -> "Target":
        """From ``source:name``."""
        source, _, name = text.rpartition(":")
        return cls(source.strip(), name.strip())

    @property
    def file(self) -> Path | None:
        """The source, if it is given as a file."""
        is_file = self.source.endswith(".py") or "/" in self.source or "\\" in self.source
        return Path(self.source).expanduser().absolute() if is_file else None

    @property
    def import_folders(self) -> list[Path]:
        """Where its imports are looked for first: beside it or its package, then where we work."""
        if not self.file:
            return [Path.cwd()]
        outside = (each for each in self.file.parents if not (each / "__init__.py").is_file())
        return list(dict.fromkeys([next(outside, self.file.parent), Path.cwd()]))

    def import_source(self) -> ModuleType:
        """Run the source, as a user's own script would if it imported it."""
        # Python trusts its compiled copy of a file whose size and second of change are the same.
        sys.dont_write_bytecode = True
        sys.path[:0] = [str(folder) for folder in self.import_folders]
        importlib.invalidate_caches()
        if not self.file:
            return importlib.import_module(self.source)
        *package, stem = self.file.relative_to(self.import_folders[0]).with_suffix("").parts
        if package:
            return importlib.import_module(".".join([*package, stem]))
        name = f"{stem}_of_the_user" if stem in sys.modules else stem
        spec = importlib.util.spec_from_file_location(name, self.file)
        if not (spec and spec.loader):
            raise ImportError(f"{self.source} is no Python file")
        sys.modules[name] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module


def is_local(file: Path) -> bool:
    """Whether a file is a user's own, and not a part of Python or of an installed package."""
    file = file.resolve()
    in_a_package = {"site-packages", "dist-packages"} & set(file.parts)
    return file.is_file() and not in_a_package and not _INSTALLED & set(file.parents)


def as_typed(file: Path | str) -> str:
    """A file's name from the working folder, if it lies within that."""
    path = Path(file).absolute()
    return (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).as_posix()
