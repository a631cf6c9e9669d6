"""Release 1's `mink workbench`, and the routes that other programs call."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

httpx = pytest.importorskip("httpx")
websockets = pytest.importorskip("websockets.sync.client")

HERE = Path(__file__).parent
COMMAND = (
    "workbench --host 127.0.0.1 --port 0 --allow-host mink.test --dictionary given/home --engine arc-eager"
    " --model stored/parser.model --strict --fallback --fallback-model stored/own.fallback"
)


@pytest.fixture(scope="module")
def address():
    command = [sys.executable, "-m", "mink_py", *COMMAND.split()]
    with subprocess.Popen(command, cwd=HERE, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield next(found[1] for line in server.stderr if (found := re.search(r"http://([\d.:]+)", line)))
        finally:
            server.terminate()


@pytest.fixture
def client(address):
    with httpx.Client(base_url=f"http://{address}", trust_env=False, timeout=60) as client:
        yield client


def test_analyze(client, pinned):
    answers = [
        client.post("/analyze", json={"text": "open the door"}),
        client.post("/analyze", content='{"text": "get it"}', headers={"Host": "mink.test"}),
        client.post("/analyze", json={"text": "get it"}, headers={"Host": "other.test"}),
        client.post("/analyze", json={"words": 2}),
        client.post("/analyze", json={"text": "go " * 1001}),
    ]
    pinned([[answer.status_code, answer.json()] for answer in answers])


def test_the_page_and_the_description(client):
    assert client.get("/").headers["content-type"].startswith("text/html")
    assert client.get("/openapi.json").json()["paths"]["/analyze"]["post"]["operationId"] == "analyze"


@pytest.mark.parametrize("route", ["stream", "stream?segment=true"])
def test_the_websocket(address, pinned, route):
    messages = [{"word": "get", "start": 0, "end": 0.2}, {"word": "the"}, {"revoke": 1}, {"word": "it"}]
    messages += [{"end": True}, {"partial": "open it"}, {"text": "open the door"}, {"revoke": 9}]
    with websockets.connect(f"ws://{address}/{route}", proxy=None) as socket:
        for message in messages:
            socket.send(json.dumps(message))
        received = [json.loads(socket.recv(60))]
        while "error" not in received[-1]:
            received.append(json.loads(socket.recv(60)))
    pinned(received)
