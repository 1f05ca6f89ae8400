"""Bring a registered file into place, verified, from a mirror or its URLs."""

import logging
import shutil
import time
from collections.abc import Callable
from pathlib import Path

import requests

from leaneeg.datasets.receipts import sha256_of, write_receipt
from leaneeg.datasets.registry import RemoteFile
from leaneeg.errors import InputError, bad_file
from leaneeg.progress import Progress

logger = logging.getLogger(__name__)

#: The bound on a file whose size is not registered.
MAX_BYTES = 4 * 2**30
RETRY_PAUSE_S = 1.0
#: Given a file and its registered name, raises InputError if the content is not as documented.
ContentCheck = Callable[[Path, str], None]


class _BadCopy(Exception):
    """Why one source gave no usable file."""

    def __init__(self, reason: str, passing: bool = False) -> None:
        super().__init__(reason)
        self.passing = passing


def fetch(
    file: RemoteFile,
    folder: Path,
    check_content: ContentCheck,
    mirror: Path | None = None,
    timeout_s: float = 30,
    attempts: int = 3,
) -> Path:
    """Put a verified ``file`` under ``folder``, and write its receipt.

    A copy that is already there is checked, and never replaced. With a mirror, the network is not
    used. Where no hash is registered, the content is checked, and its hash kept for next time.
    """
    target = folder / file.name
    target.parent.mkdir(parents=True, exist_ok=True)
    recorded = target.with_name(target.name + ".sha256")
    expected = file.sha256 or (recorded.read_text().strip() if recorded.exists() else None)

    def verify(copy: Path) -> str:
        return _verify(copy, file, expected, check_content)

    if target.exists():
        try:
            digest = verify(target)
        except _BadCopy as fault:
            also = f" (and {recorded.name}, to accept another)" if recorded.exists() else ""
            raise bad_file(target, str(fault), f"Remove it{also}, then run again") from None
    else:
        sources: list[Path | str] = [mirror / file.name] if mirror else [*file.urls]
        digest = _first_good_copy(sources, target, file, verify, timeout_s, attempts)
    if expected is None:
        recorded.write_text(digest + "\n")
        logger.warning("%s has no published hash. Recorded %s.", file.name, digest)
    write_receipt(target, digest)
    return target


def _first_good_copy(
    sources: list[Path | str],
    target: Path,
    file: RemoteFile,
    verify: Callable[[Path], str],
    timeout_s: float,
    attempts: int,
) -> str:
    partial = target.with_name(target.name + ".part")
    faults = {}
    for source in sources:
        for attempt in range(attempts):
            time.sleep(attempt * RETRY_PAUSE_S)
            try:
                if isinstance(source, Path):
                    _copy(source, partial)
                else:
                    _download(source, partial, file, timeout_s)
                digest = verify(partial)
                partial.replace(target)
                return digest
            except _BadCopy as fault:
                faults[source] = fault
                if not fault.passing:
                    break
            finally:
                partial.unlink(missing_ok=True)
    tried = "".join(f"\n  {source}: {fault}" for source, fault in faults.items())
    untried = "".join(f"\n  {url}" for url in file.urls if url not in faults)
    raise InputError(
        f"Could not get {file.name}. Tried:{tried}\n"
        + (f"Without mirror=, it is downloaded from:{untried}\n" if untried else "")
        + f"Put a copy at {target.resolve()} and run again."
    )


def _copy(source: Path, partial: Path) -> None:
    try:
        shutil.copyfile(source, partial)
    except OSError as error:
        raise _BadCopy(error.strerror or str(error)) from None


def _download(url: str, partial: Path, file: RemoteFile, timeout_s: float) -> None:
    try:
        # Identity keeps a server from passing a .gz file off as a transfer encoding.
        headers = {"Accept-Encoding": "identity"}
        with requests.get(url, headers=headers, stream=True, timeout=timeout_s) as reply:
            if not reply.ok:
                passing = reply.status_code >= 500 or reply.status_code in (408, 429)
                raise _BadCopy(f"HTTP {reply.status_code} {reply.reason}", passing)
            total = file.size or int(reply.headers.get("Content-Length", 0))
            progress = Progress(f"Downloading {file.name}", total, every_s=2)
            with partial.open("wb") as stream:
                for piece in reply.iter_content(2**18):
                    progress.advance(stream.write(piece))
                    if stream.tell() > (file.size or MAX_BYTES):
                        break
    except requests.exceptions.SSLError:
        raise _BadCopy("its TLS certificate could not be verified") from None
    except requests.exceptions.ChunkedEncodingError:
        raise _BadCopy("the transfer was cut off", passing=True) from None
    except requests.Timeout:
        raise _BadCopy(f"no answer in {timeout_s:g} s", passing=True) from None
    except requests.RequestException:
        raise _BadCopy("the connection failed or stalled", passing=True) from None


def _verify(copy: Path, file: RemoteFile, expected: str | None, check: ContentCheck) -> str:
    with copy.open("rb") as stream:
        opening = stream.read(512).lstrip(b"\xef\xbb\xbf \t\r\n").lower()
    if opening.startswith((b"<!doctype", b"<html", b"<head", b"<?xml")):
        raise _BadCopy("an HTML page in place of the data")
    size = copy.stat().st_size
    if file.size and size < file.size:
        raise _BadCopy(f"cut off at {size:,} of {file.size:,} bytes", passing=True)
    digest = sha256_of(copy)
    if expected is None:
        try:
            check(copy, file.name)
        except InputError as error:
            raise _BadCopy(f"not the documented content ({error})") from None
    elif digest != expected:
        raise _BadCopy(f"wrong hash: sha256 is {digest[:12]}…, not {expected[:12]}…")
    return digest
