import json
import socket
import sys
from pathlib import Path

import httpx
import pytest
from websockets.exceptions import ConnectionClosedError
from websockets.sync.client import connect

import mink_py
from mink_py.streaming.messages import MessageStream
from mink_py.workbench import schema


def open_stream(url, query=""):
    return connect(f"ws{url.removeprefix('http')}stream{query}", proxy=None)


@pytest.mark.parametrize("text", ["did you get it", "grab it", "", "<b>λ</b> \x1b"])
def test_analyze_gives_the_record_of_the_command(client, text):
    expected = mink_py.load(dictionary="minimal")(text).to_dict()
    assert client.post("/analyze", json={"text": text}).json() == expected


def test_a_body_is_json_whatever_it_is_called(client):
    form = {"content-type": "application/x-www-form-urlencoded"}
    assert client.post("/analyze", content='{"text": "get it"}', headers=form).json()["type"] == "command"


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ("get it", 422, "must be a JSON object"),
        ("", 422, "must be a JSON object"),
        ("[1]", 422, "must be a JSON object"),
        ("{}", 422, '"text": field required'),
        ('{"text": 3}', 422, '"text": input should be a valid string'),
        ('{"text": "go", "strict": true}', 422, '"strict": extra inputs'),
        pytest.param("[" * 100_000, 400, "parsing", id="deep"),
        (b'{"text": "\xff"}', 400, "parsing"),
        pytest.param(json.dumps({"text": "go " * 1001}), 413, "1,000 words", id="words"),
        pytest.param(json.dumps({"text": "o" * 100_001}), 413, "100,000 characters", id="characters"),
    ],
)
def test_a_bad_request_is_told_why(client, body, status, cause):
    response = client.post("/analyze", content=body)
    assert response.status_code == status
    assert cause in response.json()["error"]


def test_half_a_surrogate_pair_is_no_crash(client):
    assert client.post("/analyze", content='{"text": "get \\ud800"}').status_code == 422
    saving = '{"name": "new.mink", "text": "\\ud800", "version": null}'
    assert client.post("/editor/save", content=saving).status_code == 422


def test_the_saved_files_are_followed(client, url, folder):
    assert client.post("/analyze", json={"text": "get them"}).json()["type"] == "unclassified"
    with (folder / "nouns.mink").open("a") as file:
        file.write("them : NP : them\n")
    assert client.post("/analyze", json={"text": "get them"}).json()["meaning"] == "get(you, them)"
    (folder / "nouns.mink").write_text("them : NP/ : them\n")
    response = client.post("/analyze", json={"text": "get them"})
    assert response.status_code == 503 and "nouns.mink:1:" in response.json()["error"]
    with open_stream(url) as stream:
        assert json.loads(stream.recv()) == response.json()
        with pytest.raises(ConnectionClosedError, match="1011"):
            stream.recv()


def test_the_description_has_one_route_and_fits_real_records(client):
    assert list(client.get("/openapi.json").json()["paths"]) == ["/analyze"]
    assert client.get("/docs").status_code == 404  # it would load scripts from elsewhere
    robot = mink_py.load(dictionary="robot", fallback=True)
    records = [robot(text).to_dict() for text in ("bring me the mug", "don't take the mug", "okay")]
    assert records[0]["actions"]
    for record in records:
        assert schema.AnalysisRecord.model_validate(record).model_dump(exclude_unset=True) == record


@pytest.mark.parametrize("segment", [False, True])
def test_interleaved_streams_each_get_their_own_events(url, segment):
    scripts = [
        [{"word": "did"}, {"word": "I"}, {"revoke": 1}, {"word": "you get it"}, {"end": True}],
        [
            {"partial": "get"},
            {"partial": "got that"},
            {"partial": "get that"},
            {"text": "get it"},
            {"word": "I"},
        ],
    ]
    alone = [MessageStream(mink_py.load(dictionary="minimal"), segment=segment) for _ in scripts]
    query = "?segment=true" * segment
    with open_stream(url, query) as first, open_stream(url, query) as second:
        for messages in zip(*scripts, strict=True):
            for stream, local, message in zip((first, second), alone, messages, strict=True):
                stream.send(json.dumps(message))
                expected = [event.to_dict() for event in local.receive(message)]
                assert [json.loads(stream.recv(30)) for _ in expected] == expected


def test_a_stream_goes_on_past_a_bad_message(url):
    with open_stream(url) as stream:
        for message in ('{"word": "get"}', "it", b"\xff", "[" * 100_000, '{"revoke": 5}', b'{"word": "it"}'):
            stream.send(message)
        stream.send('{"end": true}')
        heard = [json.loads(stream.recv(30))]
        while heard[-1].get("event") != "utterance":
            heard.append(json.loads(stream.recv(30)))
    assert [each["line"] for each in heard if "error" in each] == [2, 3, 4, 5]
    assert (heard[-1]["text"], heard[-1]["type"]) == ("get it", "unclassified")
    assert "not valid JSON" in heard[-1]["reason"]


def test_the_options_of_analyze_apply(public):
    def analyze(text):
        return httpx.post(f"{public[0]}analyze", json={"text": text}, trust_env=False, timeout=60).json()

    assert analyze("start the zeppelin")["reason"] == "no dictionary has an entry for 'zeppelin'"
    assert analyze("what for")["source"] == "model"


def test_what_stops_it_starting_is_named(cli, monkeypatch, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("workbench", "--port", taken.getsockname()[1])
    assert result.returncode == 1 and "already in use; choose another with --port" in result.stderr
    assert "did you mean 'robot'" in cli("workbench", "--port", 0, "--dictionary", "robott").stderr
    assert "`mink dict new` starts" in cli("workbench", "--port", 0, "--dictionary", tmp_path).stderr
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert 'pip install ".[web]"' in cli("workbench").stderr


def test_the_manual_s_stream_prints_what_it_says(url, capsys):
    page = (Path(__file__).parents[2] / "docs/workbench.md").read_text("utf-8")
    example = page.split("```python\n")[1].split("```")[0]
    exec(example.replace("://127.0.0.1:8765/", url.removeprefix("http")), {})
    assert capsys.readouterr().out == "get(you, it)\n"
