"""The copy of leaneeg that a run uses."""

import json
import os
import subprocess
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path

import leaneeg
from leaneeg.errors import bad_file


def workflow_root() -> Path:
    """The folder of the Snakefile: within the installed package, or above a checkout's."""
    package = Path(leaneeg.__file__).parent
    return package / "_workflow" if (package / "_workflow").is_dir() else package.parents[1]


def share_library(folder: Path) -> None:
    """Have jobs import the library in ``folder``, if there is one, and not an installed one."""
    if (folder / "leaneeg").is_dir():
        paths = [str(folder), os.environ.get("PYTHONPATH", "")]
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, paths))


def as_input(file: Path) -> Path:
    """One of its files, named from the working folder, so that both can be moved together."""
    named = file.relative_to(Path.cwd()) if file.is_relative_to(Path.cwd()) else file
    if {"{", "}"} & set(str(named)):
        named = Path(os.path.relpath(file))
    if {"{", "}"} & set(str(named)):
        cause = "Snakemake reads the braces in this path as wildcards"
        raise bad_file(file, cause, "Install leaneeg in a folder that has none")
    return named


def source_commit(root: Path) -> str:
    """The checkout's commit, or the one that pip installed from."""
    try:
        if (root / ".git").exists():
            command = ["git", "describe", "--always", "--abbrev=40", "--exclude=*", "--dirty"]
            return subprocess.check_output(
                command, cwd=root, text=True, stderr=subprocess.DEVNULL
            ).strip()
        origin = json.loads(distribution("leaneeg").read_text("direct_url.json") or "{}")
        return str(origin["vcs_info"]["commit_id"])
    except (OSError, subprocess.CalledProcessError, PackageNotFoundError, KeyError):
        return f"unknown (version {leaneeg.__version__}, not from a git repository)"
