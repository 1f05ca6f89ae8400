"""What made a set of results."""

import os
import platform
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from leaneeg.datasets import receipts
from leaneeg.workflow.digest import versions
from leaneeg.workflow.ownership import COMMAND


def provenance(
    commit: str,
    config: Mapping[str, Any],
    inputs: Iterable[str],
    own_hashes: Mapping[str, str],
    results: Iterable[str],
    folder: Path,
) -> dict[str, Any]:
    """The command, software, machine and settings, and the hash of every input and result.

    Results are named from ``folder``, where the record will lie.
    """
    files = [Path(name.removesuffix(receipts.SUFFIX)) for name in inputs]
    made = [Path(name) for name in results]
    return {
        "command": os.environ.get(COMMAND, "unknown"),
        "versions": versions(),
        "commit": commit,
        "system": {"platform": platform.platform(), "cores": os.cpu_count()},
        "blas": _blas(),
        "config": dict(config),
        "seeds": {"seed": config["seed"], "bootstrap": 0, "gp": 0, "design_study": 0},
        "inputs": {str(f): receipts.verified_sha256(f) or receipts.sha256_of(f) for f in files}
        | dict(own_hashes),
        "results": {f.relative_to(folder).as_posix(): receipts.sha256_of(f) for f in made},
    }


def _blas() -> list[dict[str, str]]:
    """The linear algebra that NumPy and SciPy were built with, and the kernels that it chose."""
    import numpy
    import scipy.linalg
    from threadpoolctl import threadpool_info

    loaded = [each for each in threadpool_info() if each["user_api"] == "blas"]
    kernels = ", ".join(sorted({each.get("architecture") or "" for each in loaded}))
    built = {
        p.__name__: p.show_config("dicts")["Build Dependencies"]["blas"] for p in (numpy, scipy)
    }
    return [
        {"used_by": name, "library": blas["name"], "version": blas["version"], "kernels": kernels}
        for name, blas in built.items()
    ]
