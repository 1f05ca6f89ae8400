import errno
import gzip
import hashlib
import re
import shutil
import ssl
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from email.utils import formatdate
from itertools import count
from types import SimpleNamespace

import numpy as np
import pytest
from support import files
from support.server import Server
from support.workflow import ROOT

from leaneeg.datasets import download, receipts
from leaneeg.datasets.content_checks import check_content
from leaneeg.datasets.download import fetch
from leaneeg.datasets.registry import RemoteFile, load_registry
from leaneeg.errors import InputError

CONTENT = bytes(range(256)) * 4000
SHA256 = hashlib.sha256(CONTENT).hexdigest()
REGISTRY = load_registry(ROOT / "resources/datasets.yaml")


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(download, "RETRY_PAUSE_S", 0)


def get(folder, *urls, **options):
    file = RemoteFile("set/file.bin", list(urls), SHA256, len(CONTENT), [])
    return fetch(file, folder, check_content, **options)


def get_registered(folder, name, url, **changes):
    dataset, file = name.split("/")
    return fetch(
        replace(REGISTRY[dataset].files[file], urls=[url], **changes), folder, check_content
    )


def place(path, content):
    path.parent.mkdir(parents=True)
    path.write_bytes(content)
    return path


def test_a_passing_fault_is_retried(server, tmp_path):
    path = get(tmp_path, server.offer("a", 503, ("cut", CONTENT), CONTENT))
    assert path.read_bytes() == CONTENT
    assert receipts.verified_sha256(path) == SHA256


def test_the_pinned_copy_stands_in_for_a_dead_address(server, tmp_path):
    get(tmp_path, server.offer("official", 404), server.offer("pinned", CONTENT))
    assert server.requests == ["/official", "/pinned"]


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (404, "HTTP 404"),
        (b"\n<!DOCTYPE html><p>Sign in", "an HTML page"),
        (("cut", CONTENT), "cut off"),
        (CONTENT[:-1], "cut off"),
        (CONTENT[::-1], "wrong hash"),
        (CONTENT * 2, "wrong hash"),
        ("stall", "no answer"),
        (407, "proxy wants a login"),
        (lambda request: request.answer(302, ("Location", request.path)), "in a loop"),
        (lambda request: request.answer(429, ("Retry-After", 9000)), "wait 9,000 s"),
        (lambda r: r.answer(200, ("Content-Length", 1), ("Content-Length", 2)), "contradict"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failure_says_what_to_do_and_leaves_no_file(reply, cause, server, tmp_path):
    urls = [server.offer(name, reply) for name in ("official", "pinned")]
    with pytest.raises(InputError, match=cause) as error:
        get(tmp_path, *urls, timeout_s=0.1 if reply == "stall" else 30)
    assert all(part in str(error.value) for part in (*urls, str(tmp_path / "set/file.bin")))
    assert {file.name for file in (tmp_path / "set").iterdir()} <= {"file.bin.part"}


def test_a_broken_download_carries_on_where_it_stopped_also_in_a_later_run(server, tmp_path):
    with pytest.raises(InputError, match="HTTP 404"):
        get(tmp_path, server.offer("a", ("cut", CONTENT), 404))
    path = get(tmp_path, server.offer("a", ("cut", CONTENT), ("cut", CONTENT), CONTENT), attempts=1)
    assert path.read_bytes() == CONTENT
    assert server.starts == sorted(set(server.starts)) and len(server.starts) == 4


@pytest.mark.parametrize("resumes", [True, False])
@pytest.mark.parametrize("held", [b"junk", CONTENT + b"junk"], ids=["short", "long"])
def test_a_wrong_beginning_is_thrown_away(held, resumes, server, tmp_path):
    place(tmp_path / "set/file.bin.part", held)
    server.resumes = resumes
    assert get(tmp_path, server.offer("a", CONTENT)).read_bytes() == CONTENT


@pytest.mark.parametrize("held", [0, len(CONTENT) // 2], ids=["fresh", "resumed"])
def test_a_slow_download_shows_its_progress(held, server, tmp_path, monkeypatch, caplog):
    slow_clock = SimpleNamespace(monotonic=count(step=3).__next__)
    monkeypatch.setattr("leaneeg.progress.time", slow_clock)
    place(tmp_path / "set/file.bin.part", CONTENT[:held])
    with caplog.at_level("INFO", logger="leaneeg.progress"):
        get(tmp_path, server.offer("a", CONTENT))
    shown = [int(share) for share in re.findall(r"Downloading set/file.bin: (\d+)%", caplog.text)]
    assert shown == sorted(shown) and shown[0] < 20 and shown[-1] == 100


@pytest.mark.parametrize("as_date", [False, True])
def test_retry_after_is_honoured(as_date, server, tmp_path, monkeypatch):
    asked = formatdate(time.time() + 200, usegmt=True) if as_date else 200
    monkeypatch.setattr(download.time, "sleep", (slept := []).append)
    get(tmp_path, server.offer("a", lambda r: r.answer(503, ("Retry-After", asked)), CONTENT))
    assert slept == [pytest.approx(200, abs=60)]


def test_a_repeated_length_is_no_fault(server, tmp_path):
    def twice(request):
        request.answer(200, *[("Content-Length", len(CONTENT))] * 2)
        request.wfile.write(CONTENT)

    file = RemoteFile("set/file.bin", [server.offer("a", twice)], SHA256, None, [])
    assert fetch(file, tmp_path, check_content).read_bytes() == CONTENT


def test_two_runs_share_one_download(server, tmp_path):
    url = server.offer("a", lambda request: time.sleep(0.2) or request.send_content(CONTENT))
    with ThreadPoolExecutor() as pool:
        paths = list(pool.map(lambda _: get(tmp_path, url), range(2)))
    assert [path.read_bytes() for path in paths] == [CONTENT] * 2 and len(server.requests) == 1


def test_a_dropped_handshake_is_retried_and_blames_no_certificate(tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    dropping, hellos = Server(), []
    dropping.finish_request = lambda connection, _: hellos.append(connection.recv(9999))
    with dropping, pytest.raises(InputError, match="TLS connection was dropped"):
        get(tmp_path, dropping.offer("a", CONTENT).replace("http:", "https:"))
    assert len(hellos) == 3


def test_a_proxy_that_wants_a_login_is_named(server, tmp_path, monkeypatch):
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.setenv(name, "")
    monkeypatch.setenv("https_proxy", server.offer("", 407))
    with pytest.raises(InputError, match="proxy wants a login"):
        get(tmp_path, server.offer("a", CONTENT).replace("http:", "https:"))


def test_an_untrusted_certificate_is_refused(need, tmp_path, monkeypatch):
    pem = tmp_path / "self-signed.pem"
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1".split()
    openssl = need(shutil.which("openssl"), "openssl")
    subprocess.run([openssl, *request, "-keyout", pem, "-out", pem], check=True)
    context, secure = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), Server()
    context.load_cert_chain(pem)
    secure.socket = context.wrap_socket(secure.socket, server_side=True)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with secure, pytest.raises(InputError, match="TLS certificate"):
        get(tmp_path, secure.offer("a", CONTENT).replace("http:", "https:"))


def test_a_mirror_is_verified_and_the_network_left_alone(server, tmp_path):
    url, copy = server.offer("a", CONTENT), place(tmp_path / "mirror/set/file.bin", CONTENT[::-1])
    with pytest.raises(InputError, match="wrong hash"):
        get(tmp_path, url, mirror=tmp_path / "mirror")
    copy.write_bytes(CONTENT)
    assert get(tmp_path, url, mirror=tmp_path / "mirror").read_bytes() == CONTENT
    assert not server.requests


def test_a_file_placed_by_hand_is_checked_and_never_replaced(server, tmp_path):
    url, path = server.offer("a", CONTENT), place(tmp_path / "set/file.bin", CONTENT[::-1])
    with pytest.raises(InputError, match="wrong hash"):
        get(tmp_path, url)
    assert path.read_bytes() == CONTENT[::-1]
    path.write_bytes(CONTENT)
    assert receipts.verified_sha256(get(tmp_path, url)) == SHA256
    assert not server.requests


@pytest.mark.parametrize("name", ["set/a.bin", "set/a.mat.gz"])
@pytest.mark.parametrize("encoded_again", [False, True])
def test_a_cut_transfer_that_is_called_gzip_resumes(name, encoded_again, server, tmp_path):
    """Apache calls a .gz file's own packing an encoding. Others pack what they send."""
    content = np.random.default_rng(0).bytes(400_000)
    content = gzip.compress(content) if name.endswith(".gz") else content
    sent = gzip.compress(content) if encoded_again or not name.endswith(".gz") else content
    server.headers = [("Content-Encoding", "gzip")]
    file = RemoteFile(name, [server.offer("a", ("cut", sent), sent)], None, None, [])
    assert fetch(file, tmp_path, lambda *_: None).read_bytes() == content
    assert len(server.starts) == 2 and server.starts[1] > 0


def test_a_file_system_with_no_locks_only_warns(server, tmp_path, monkeypatch):
    def no_locks(*_, **__):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr("filelock.FileLock._acquire", no_locks)
    with pytest.warns(UserWarning, match="has no locks"):
        assert get(tmp_path, server.offer("a", CONTENT)).read_bytes() == CONTENT


@pytest.mark.parametrize(
    "wrong", [b"Service Unavailable", b"WQXPLZCOMRKO97YFZDEZ", b"1\n-1\n" * 50]
)
@pytest.mark.parametrize("name", ["bci3_ii/true_labels_a.txt", "bci3_i/true_labels.txt"])
def test_wrong_labels_are_refused_and_not_remembered(name, wrong, server, tmp_path):
    with pytest.raises(InputError, match=r"not the documented content(.|\n)*register first"):
        get_registered(tmp_path, name, server.offer("a", wrong))
    assert not list((tmp_path / name).parent.iterdir())


def test_true_labels_pass_in_any_spelling_whatever_hash_was_kept(real, server, tmp_path):
    place(tmp_path / "bci3_i/true_labels.txt.sha256", b"0" * 64)
    plain = "\r\n".join(
        f"{float(y):g}" for y in real("bci3_i/true_labels.txt").read_text(encoding="utf-8").split()
    )
    assert get_registered(
        tmp_path, "bci3_i/true_labels.txt", server.offer("a", plain.encode())
    ).exists()


def test_counts_are_checked_and_then_the_first_hash_is_kept(server, tmp_path):
    name = "bci3_i/Competition_train.mat.gz"
    first, other = (files.competition_ecog([1, -1], True, seed) for seed in (0, 1))
    with pytest.raises(InputError, match="2 trials, not 278"):
        get_registered(tmp_path, name, server.offer("a", first))
    get_registered(tmp_path, name, server.offer("a", first), content={"trials": 2}).unlink()
    with pytest.raises(InputError, match=r"wrong hash.*remove"):
        get_registered(tmp_path, name, server.offer("a", other), content={"trials": 2})
    archive = server.offer("b", files.competition_archive("NO", "OK"))
    with pytest.raises(InputError, match=r"2 characters in Subject_A_Train\.mat, not 85"):
        get_registered(tmp_path, "bci3_ii/BCI_Comp_III_Wads_2004.zip", archive)


@pytest.mark.skipif(sys.platform != "linux", reason="limits the address space")
def test_a_small_archive_reserves_little_memory(tmp_path):
    (path := tmp_path / "a.mat.gz").write_bytes(files.competition_ecog([1], False, 0))
    program = (
        "import resource, sys, pathlib; from leaneeg.recordings.formats.matlab import read_matlab;"
        "resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31));"
        "print(read_matlab(pathlib.Path(sys.argv[1]))['X'].shape)"
    )
    assert b"3000" in subprocess.check_output([sys.executable, "-c", program, path])


def test_only_the_competition_lacks_hashes():
    for key, dataset in load_registry(ROOT / "resources/datasets.yaml").items():
        assert dataset.licence and dataset.citation
        for file in dataset.files.values():
            assert file.urls and all(url.startswith("https://") for url in file.urls)
            assert file.content if key.startswith("bci3_") else len(file.sha256) == 64 < file.size
