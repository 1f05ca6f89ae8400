import hashlib
import shutil
import ssl
import subprocess

import pytest
from support.server import Server
from support.workflow import ROOT

from leaneeg.datasets import download, receipts
from leaneeg.datasets.download import fetch
from leaneeg.datasets.registry import RemoteFile, load_registry
from leaneeg.datasets.unhashed import check_content
from leaneeg.errors import InputError

CONTENT = bytes(range(256)) * 4000
SHA256 = hashlib.sha256(CONTENT).hexdigest()
LABELS = b"1\n-1\n" * 50


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(download, "RETRY_PAUSE_S", 0)


def get(folder, *urls, **options):
    file = RemoteFile("set/file.bin", list(urls), SHA256, len(CONTENT), [])
    return fetch(file, folder, check_content, **options)


def get_labels(folder, url):
    return fetch(RemoteFile("bci3_i/true_labels.txt", [url], None, None, []), folder, check_content)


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
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failure_says_what_to_do_and_leaves_nothing(reply, cause, server, tmp_path):
    urls = [server.offer(name, reply) for name in ("official", "pinned")]
    with pytest.raises(InputError, match=cause) as error:
        get(tmp_path, *urls, timeout_s=0.1 if reply == "stall" else 30)
    assert all(part in str(error.value) for part in (*urls, str(tmp_path / "set/file.bin")))
    assert not list((tmp_path / "set").iterdir())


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


def test_a_receipt_does_not_outlive_a_change(server, tmp_path):
    path = get(tmp_path, server.offer("a", CONTENT))
    path.write_bytes(b"other")
    receipts.void_stale_receipt(path)
    assert [file.name for file in path.parent.iterdir()] == ["file.bin"]


def test_unhashed_content_is_validated_and_then_held_to_its_first_hash(server, tmp_path):
    with pytest.raises(InputError, match="not the documented content"):
        get_labels(tmp_path, server.offer("a", b"please register"))
    get_labels(tmp_path, server.offer("a", LABELS)).unlink()
    with pytest.raises(InputError, match="wrong hash"):
        get_labels(tmp_path, server.offer("a", b"-1\n1\n" * 50))


def test_only_the_competition_lacks_hashes():
    for key, dataset in load_registry(ROOT / "resources/datasets.yaml").items():
        assert dataset.licence and dataset.citation
        for file in dataset.files.values():
            assert file.urls and all(url.startswith("https://") for url in file.urls)
            assert key.startswith("bci3_") or (len(file.sha256) == 64 and file.size > 0)
