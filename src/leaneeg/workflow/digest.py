"""A digest of the library code that a script uses. Snakemake does not watch imports itself."""

import ast
import hashlib
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parents[1]
TEMPLATES = PACKAGE / "reporting/templates"


@cache
def code_digest(*sources: Path) -> str:
    """Changes when a source does, or any library module that it imports, however indirectly."""
    files, waiting = set(sources), list(sources)
    while waiting:
        found = _imports(waiting.pop()) - files
        files |= found
        waiting += found
    if PACKAGE / "reporting/pages.py" in files:
        files |= set(TEMPLATES.iterdir())
    return hashlib.sha256(b"".join(sorted(map(_file_digest, files)))).hexdigest()[:16]


@cache
def _file_digest(file: Path) -> bytes:
    return hashlib.sha256(file.read_bytes()).digest()


@cache
def _imports(file: Path) -> set[Path]:
    modules = []
    for node in ast.walk(ast.parse(file.read_bytes() if file.suffix == ".py" else "")):
        if isinstance(node, ast.ImportFrom) and node.module:
            modules += [node.module, *(f"{node.module}.{name.name}" for name in node.names)]
        elif isinstance(node, ast.Import):
            modules += [name.name for name in node.names]
    stems = [PACKAGE.joinpath(*m.split(".")[1:]) for m in modules if m.startswith("leaneeg.")]
    candidates = (
        file for stem in stems for file in (stem.with_suffix(".py"), stem / "__init__.py")
    )
    return set(filter(Path.is_file, candidates))
