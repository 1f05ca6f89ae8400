"""What made a set of results."""

import json
import platform
import subprocess
from collections.abc import Iterable, Mapping
from importlib.metadata import PackageNotFoundError, distribution, version
from pathlib import Path
from typing import Any

import leaneeg
from leaneeg.datasets import receipts

_PACKAGES = [
    "snakemake",
    "numpy",
    "scipy",
    "mne",
    "pandas",
    "scikit-learn",
    "matplotlib",
    "seaborn",
]


def provenance(
    commit: str, config: Mapping[str, Any], inputs: Iterable[str], own_hashes: Mapping[str, str]
) -> dict[str, Any]:
    """Versions, commit, configuration, seeds, and the hash of every input file."""
    versions = {"leaneeg": leaneeg.__version__, "python": platform.python_version()}
    files = [Path(name.removesuffix(receipts.SUFFIX)) for name in inputs]
    return {
        "versions": versions | {name: version(name) for name in _PACKAGES},
        "commit": commit,
        "config": dict(config),
        "seeds": {"seed": config["seed"], "bootstrap": 0},
        "inputs": {str(f): receipts.verified_sha256(f) or receipts.sha256_of(f) for f in files}
        | dict(own_hashes),
    }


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
