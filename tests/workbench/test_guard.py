import asyncio

import httpx
import pytest
import uvicorn
from websockets.exceptions import ConnectionClosedError, InvalidStatus
from websockets.sync.client import connect

from mink_py.workbench import server
from mink_py.workbench.guard import is_loopback

ROUTES = [("GET", "/"), ("GET", "/editor/files"), ("POST", "/analyze"), ("POST", "/editor/save")]
HANDSHAKE = {
    "connection": "upgrade",
    "upgrade": "websocket",
    "sec-websocket-version": "13",
    "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==",
}


def test_it_listens_on_loopback_unless_told_otherwise(url):
    assert url.startswith("http://127.0.0.1:")
    assert [is_loopback(each) for each in ("::1", "127.0.0.2", "0.0.0.0", "::", "192.0.2.1")] == [
        1,
        1,
        0,
        0,
        0,
    ]


@pytest.mark.parametrize(
    "headers",
    [
        *(
            {"host": host}
            for host in ("other.test", "localhost.other.test", "127.0.0.1.test", "a@localhost", "")
        ),
        *({"origin": origin} for origin in ("http://other.test", "null", "http://127.0.0.1:1", "")),
        {"host": "other.test", "origin": "http://other.test"},
    ],
    ids=str,
)
def test_a_foreign_host_or_origin_is_refused(client, folder, headers):
    saving = {"name": "new.mink", "text": "", "version": None}
    for method, route in ROUTES:
        assert client.request(method, route, json=saving, headers=headers).status_code == 403
    assert client.get("/stream", headers=HANDSHAKE | headers).status_code == 403
    assert not (folder / "new.mink").exists()


@pytest.mark.parametrize("host", ["localhost:9000", "LOCALHOST", "[::1]:8765"])
def test_loopback_may_go_by_any_of_its_names(client, host):
    assert client.get("/", headers={"host": host, "origin": f"http://{host}"}).status_code == 200


def test_a_stream_takes_its_own_origin_only_and_no_huge_message(url):
    address = f"ws{url.removeprefix('http')}stream"
    with pytest.raises(InvalidStatus, match="403"), connect(address, origin="http://other.test", proxy=None):
        pass
    with (
        connect(address, origin=url.rstrip("/"), proxy=None) as stream,
        pytest.raises(ConnectionClosedError, match="1009"),
    ):
        stream.send(" " * 1_000_001)
        stream.recv(30)


@pytest.mark.parametrize(("route", "limit"), [("/analyze", 1_000_000), ("/editor/save", 40_000_000)])
def test_an_oversized_request_is_refused_with_or_without_a_stated_length(client, route, limit):
    for content in (b" " * (limit + 1), (b" " * 100_001 for _ in range(limit // 100_000))):
        response = client.post(route, content=content)
        assert response.status_code == 413
        assert response.json() == {"error": f"the request is larger than the limit of {limit:,} bytes"}


def test_the_page_s_routes_reach_no_other_file(client):
    for route in ("/static/%2e%2e/app.py", "/static/..%2fapp.py", "/static/", "/nouns.mink"):
        assert client.get(route).status_code == 404
    assert "frame-ancestors 'none'" in client.get("/").headers["content-security-policy"]


def test_a_server_for_other_machines_has_no_editor(public):
    url, folder = public
    with httpx.Client(base_url=url, headers={"host": "mink.test:80"}, trust_env=False, timeout=60) as client:
        assert client.get("/settings").json() == {"editor": False, "strict": True}
        assert client.get("/editor/files").status_code == 404
        saving = {"name": "new.mink", "text": "", "version": None}
        assert client.post("/editor/save", json=saving).status_code == 404
        assert client.post("/picture", json={"text": "get it", "drafts": {}}).status_code == 422
        assert client.get("/", headers={"host": "other.test"}).status_code == 403
        (folder / "words.mink").write_text("a private fault")
        assert client.post("/analyze", json={"text": "start the radio"}).json()["type"] == "command"


def test_an_address_beyond_loopback_takes_the_editor_away(cli, monkeypatch):
    """The address is loopback all the same, and only passes for another."""
    statuses = []

    async def ask(app):
        async with httpx.AsyncClient(
            transport=httpx.ASGITransport(app), base_url="http://localhost"
        ) as client:
            statuses.extend([(await client.get(route)).status_code for route in ("/", "/editor/files")])

    monkeypatch.setattr(server, "is_loopback", lambda address: False)
    monkeypatch.setattr(uvicorn.Server, "run", lambda self, sockets: asyncio.run(ask(self.config.app)))
    assert "it has no editor" in cli("workbench", "--port", 0, "--dictionary", "minimal").stderr
    assert statuses == [200, 404]
