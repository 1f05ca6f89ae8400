"""What a user's method is made of, found without running any of it."""

import ast
import importlib.util
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from leaneeg.errors import nearest
from leaneeg.methods.table import Method
from leaneeg.methods.targets import Target, as_typed, is_local
from leaneeg.workflow.digest import meaning_of
from leaneeg.workflow.hashes import HashCache
from leaneeg.workflow.own_methods import bad_method


def method_sources(method: Method, hashes: HashCache) -> dict[str, str]:
    """A digest of its file, of each local module that this imports, and of its ``files``.

    An installed package that they import is given by its version.
    """
    target = Target.parse(method.target)
    folders, sources = target.import_folders, {}
    main = _main_file(method, target)
    _require_name(method, target, main)
    waiting = {main, *_module_files(target.source, folders)} if not target.file else {main}
    waiting |= {
        init for folder in main.parents if _is_within(init := folder / "__init__.py", folders[0])
    }
    while waiting:
        if as_typed(file := waiting.pop()) in sources:
            continue
        sources[as_typed(file)], imports = meaning_of(file, hashes)
        for module in imports if is_local(file) else []:
            found = _imported_files(module, file, folders)
            waiting |= set(filter(is_local, found))
            if found and not is_local(found[0]):
                sources |= _version_of(module.partition(".")[0])
    for file in _data_files(method):
        sources[as_typed(file)] = hashes.sha256(file)
    return dict(sorted(sources.items()))


def _main_file(method: Method, target: Target) -> Path:
    if target.file:
        if target.file.suffix == ".py" and target.file.is_file():
            return target.file
        beside = [as_typed(file) for file in target.file.parent.glob("*.py")]
        hint = nearest(target.source, beside) if beside else "Paths start in the working folder"
        raise bad_method(method.name, f"there is no Python file {target.source}", hint)
    files = _module_files(target.source, target.import_folders)
    last = target.source.rpartition(".")[2]
    if not (files and last in (files[-1].name.partition(".")[0], files[-1].parent.name)):
        remedy = "Install it, or name a file that ends in .py"
        raise bad_method(method.name, f"there is no module {target.source}", remedy)
    return files[-1]


def _require_name(method: Method, target: Target, file: Path) -> None:
    """Refuse a file that is no Python, or in which nothing could define the name."""
    if file.suffix != ".py":
        return
    try:
        tree = ast.parse(file.read_bytes(), as_typed(file))
        compile(tree, as_typed(file), "exec")
    except (SyntaxError, ValueError) as error:
        place = f"{as_typed(file)}, line {getattr(error, 'lineno', None) or 1}"
        cause = f"{place}: {type(error).__name__}: {error.args[0]}"
        raise bad_method(method.name, cause, "Correct it") from None
    except OSError as error:
        cause = f"{as_typed(file)} cannot be read ({error.strerror})"
        raise bad_method(method.name, cause, "Check its rights") from None
    names, wanted = set(_bound_names(tree)), target.name.partition(".")[0]
    if not names & {wanted, "*", "__getattr__"}:
        defined = [n.name for n in tree.body if isinstance(n, ast.FunctionDef | ast.ClassDef)]
        remedy = nearest(wanted, defined) if defined else "Define it there"
        raise bad_method(method.name, f"{as_typed(file)} has no '{wanted}'", remedy)


def _bound_names(node: ast.AST) -> Iterator[str]:
    """The names that a module's own statements define."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            yield child.name
        elif isinstance(child, ast.alias):
            yield child.asname or child.name.partition(".")[0]
        elif isinstance(child, ast.Name) and isinstance(child.ctx, ast.Store):
            yield child.id
        else:
            yield from _bound_names(child)


def _imported_files(module: str, importer: Path, folders: Sequence[Path]) -> list[Path]:
    if level := len(module) - len(module.lstrip(".")):
        packages = importer.parents[level - 1 : level]
        return [file for folder in packages for file in _files_under(folder, module.lstrip("."))]
    return _module_files(module, folders)


def _module_files(module: str, folders: Sequence[Path]) -> list[Path]:
    """The files that importing a module would run: its packages', and last its own."""
    top = module.partition(".")[0]
    for folder in [*folders, *_installed_in(top)] if top.isidentifier() else []:
        if found := _files_under(folder, module):
            return found
    return []


def _installed_in(top: str) -> list[Path]:
    """The folders that hold a top-level module or package. Nothing is imported."""
    with suppress(ImportError, ValueError):
        if top not in sys.stdlib_module_names and (spec := importlib.util.find_spec(top)):
            places = spec.submodule_search_locations or filter(None, [spec.origin])
            return [Path(place).parent for place in places]
    return []


def _files_under(folder: Path, module: str) -> list[Path]:
    found: list[Path] = []
    for part in filter(str.isidentifier, module.split(".")):
        compiled = [*folder.glob(f"{part}.*so"), *folder.glob(f"{part}.*pyd")]
        files = [folder / part / "__init__.py", *compiled, folder / f"{part}.py"]
        found += [file for file in files if file.is_file()][:1]
        folder /= part
    return found


def _is_within(file: Path, folder: Path) -> bool:
    return file.is_file() and folder in file.parent.parents


def _version_of(package: str) -> dict[str, str]:
    try:
        return {package: version(package)}
    except PackageNotFoundError:  # it is installed under another name
        return {}


def _data_files(method: Method) -> Iterator[Path]:
    for name in method.files:
        path = Path(name).expanduser()
        if not path.exists():
            remedy = "Paths start in the working folder"
            raise bad_method(method.name, f"there is no file {name}", remedy)
        yield from (file for file in (path, *sorted(path.rglob("*"))) if file.is_file())
