"""A digest of the library code that a script uses. Snakemake does not watch imports itself."""

import ast
import hashlib
import platform
import sys
from importlib.metadata import version
from pathlib import Path

from leaneeg import __version__
from leaneeg.methods.table import KINDS, modules_of
from leaneeg.recordings.yaml_files import read_yaml
from leaneeg.workflow.hashes import HashCache

PACKAGE = Path(__file__).parents[1]
#: The files that a module reads, by the folder that they lie in.
DATA_OF = {PACKAGE / "reporting/pages.py": PACKAGE / "reporting/templates"}
#: The module that runs a kind of method loads ours by their names, and so does not import them.
KIND_OF = {PACKAGE / f"methods/{kind}.py": kind for kind in KINDS}
#: The packages that numbers and figures come from. A result of other versions is made again.
NUMERICAL = [
    "numpy",
    "scipy",
    "mne",
    "pandas",
    "scikit-learn",
    "PyWavelets",
    "matplotlib",
    "seaborn",
]
_DOCUMENTED = ast.Module | ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef


class CodeDigests:
    """Comments, docstrings and layout do not count."""

    def __init__(self, hashes: HashCache) -> None:
        self._hashes, self._versions = hashes, [version(name) for name in NUMERICAL]
        self._read: dict[Path, tuple[str, set[Path]]] = {}

    def of(self, *sources: Path) -> str:
        """Changes when a source does, or any library module that it imports, however indirectly."""
        files, waiting = set(sources), list(sources)
        while waiting:
            _, used = self._digest_and_uses(waiting.pop())
            waiting += used - files
            files |= used
        digests = sorted(self._digest_and_uses(file)[0] for file in files)
        return _sha256(" ".join(digests + self._versions))[:16]

    def _digest_and_uses(self, file: Path) -> tuple[str, set[Path]]:
        if file not in self._read:
            digest, imports = meaning_of(file, self._hashes)
            modules = [name for name in imports if name.startswith("leaneeg.")]
            modules += modules_of(KIND_OF[file]) if file in KIND_OF else []
            data = DATA_OF[file].iterdir() if file in DATA_OF else ()
            self._read[file] = digest, {*_files_of(modules), *data}
        return self._read[file]


def versions() -> dict[str, str]:
    """Those of leaneeg, of Python and of the packages that results come from."""
    own = {"leaneeg": __version__, "python": platform.python_version()}
    return own | {name: version(name) for name in ("snakemake", *NUMERICAL)}


def meaning_of(file: Path, hashes: HashCache) -> tuple[str, list[str]]:
    """A hash of what a file says, and the modules that it may import, with any leading dots."""
    what = "meaning and imports in Python {}.{}".format(*sys.version_info)
    digest, modules = hashes.remembered(file, what, _meaning)
    return digest, modules


def _meaning(file: Path) -> tuple[str, list[str]]:
    if file.suffix in (".so", ".pyd"):
        return hashlib.sha256(file.read_bytes()).hexdigest(), []
    if file.suffix != ".py":
        content = read_yaml(file) if file.suffix == ".yaml" else file.read_text(encoding="utf-8")
        return _sha256(repr(content)), []
    try:
        tree, modules = ast.parse(file.read_bytes()), []
    except (SyntaxError, ValueError):  # the job that imports it will say so, and the others go on
        return _sha256(repr(file.read_bytes())), []
    for node in ast.walk(tree):
        if isinstance(node, _DOCUMENTED) and ast.get_docstring(node, clean=False) is not None:
            del node.body[0]
        elif isinstance(node, ast.ImportFrom):
            package = "." * node.level + (f"{node.module}." if node.module else "")
            modules += [package + name.name for name in node.names]
            modules += ["." * node.level + node.module] if node.module else []
        elif isinstance(node, ast.Import):
            modules += [name.name for name in node.names]
    return _sha256(ast.dump(tree)), modules


def _files_of(modules: list[str]) -> list[Path]:
    stems = (PACKAGE.joinpath(*module.split(".")[1:]) for module in modules)
    files = (file for stem in stems for file in (stem.with_suffix(".py"), stem / "__init__.py"))
    return [file for file in files if file.is_file()]


def _sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
