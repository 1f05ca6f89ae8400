"""Receipts: what the workflow depends on in place of the downloads themselves.

Snakemake deletes a rule's outputs before it reruns the rule, and trusts any output that exists.
So the fetch rule's output is ``<file>.verified``. A file placed by hand is then checked like any
other, and no rerun can remove it.
"""

import hashlib
import json
from pathlib import Path

SUFFIX = ".verified"


def sha256_of(path: Path) -> str:
    """The file's SHA-256, in hexadecimal."""
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def write_receipt(path: Path, sha256: str) -> None:
    """Record that ``path``, as it is now, has this hash."""
    _receipt(path).write_text(json.dumps({"sha256": sha256, **_stamp(path)}) + "\n")


def verified_sha256(path: Path) -> str | None:
    """The hash on the file's receipt, unless the file has changed or gone since."""
    try:
        receipt = json.loads(_receipt(path).read_text())
        return str(receipt["sha256"]) if _stamp(path).items() <= receipt.items() else None
    except (OSError, ValueError):
        return None


def void_stale_receipt(path: Path) -> None:
    """Have the file fetched or checked again if it is not the one that was verified."""
    if verified_sha256(path) is None:
        _receipt(path).unlink(missing_ok=True)


def _receipt(path: Path) -> Path:
    return path.with_name(path.name + SUFFIX)


def _stamp(path: Path) -> dict[str, int]:
    status = path.stat()
    return {"size": status.st_size, "modified_ns": status.st_mtime_ns}
