import dataclasses
import hashlib
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from mink_py.datasets import corpora

CONTENT = b"get it\n" * 1000
URL_PATH = "/owner/tiny/abc123/data/one%20file.txt"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        self.send_response(self.server.status)
        self.send_header("Content-Length", str(len(CONTENT)))
        self.end_headers()
        self.wfile.write(self.server.body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch, tmp_path):
    """A loopback mirror of a manifest that has one corpus of one file."""
    file = corpora.CorpusFile("dev/one.txt", "data/one file.txt", hashlib.sha256(CONTENT).hexdigest())
    tiny = dataclasses.replace(
        corpora.find("ewt"), name="tiny", repository="owner/tiny", commit="abc123", files=[file]
    )
    monkeypatch.setattr(corpora, "manifest", lambda: {"tiny": tiny})
    monkeypatch.setenv("MINK_CORPORA", str(tmp_path / "corpora"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests, server.status, server.body = [], 200, CONTENT
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def stored():
    return {path.name: path.read_bytes() for path in corpora.folder().rglob("*") if path.is_file()}


def test_fetch_downloads_from_the_pinned_commit_and_only_once(cli, server):
    assert "1 verified, 1 downloaded" in cli("corpora", "fetch", "--mirror", server.url).stderr
    assert "1 verified, 0 downloaded" in cli("corpora", "fetch", "--mirror", server.url).stderr
    assert server.requests == [URL_PATH]
    assert stored() == {"one.txt": CONTENT}
    assert "files here: 1 of 1" in cli("corpora", "list").stdout


def test_fetch_replaces_a_damaged_file(cli, server):
    cli("corpora", "fetch", "--mirror", server.url)
    corpora.files("tiny")[0].write_text("damaged")
    assert cli("corpora", "fetch", "tiny", "--mirror", server.url).returncode == 0
    assert stored() == {"one.txt": CONTENT}


@pytest.mark.parametrize(
    ("status", "body", "cause"),
    [(200, CONTENT.upper(), "wrong checksum"), (200, CONTENT[:50], "was cut short"), (404, CONTENT, "404")],
    ids=["altered", "cut short", "absent"],
)
def test_a_bad_download_leaves_no_file(cli, server, status, body, cause):
    server.status, server.body = status, body
    result = cli("corpora", "fetch", "--mirror", server.url)
    assert result.returncode == 1
    assert result.stderr.startswith(server.url + URL_PATH) and cause in result.stderr
    assert stored() == {}


def test_an_unknown_corpus_is_refused_before_any_download(cli, server):
    result = cli("corpora", "fetch", "tiny", "huge", "--mirror", server.url)
    assert (result.returncode, result.stderr) == (1, "there is no corpus 'huge'; choose from tiny\n")
    assert server.requests == []
