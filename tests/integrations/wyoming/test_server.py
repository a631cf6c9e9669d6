import asyncio
import json
import random
import socket
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest
from wyoming.client import AsyncClient
from wyoming.event import Event, read_event
from wyoming.info import Describe, Info
from wyoming.intent import Recognize
from wyoming.ping import Ping

from mink_py.errors import MinkError
from mink_py.integrations.wyoming import server
from mink_py.integrations.wyoming.messages import MESSAGE_BYTES, read_message

DESK_ON = [("HassTurnOn", {"name": "light.desk"})]


def connect(uri):
    return socket.create_connection(server.address_of(uri), timeout=30)


def exchange(uri, events, answers):
    async def run():
        async with AsyncClient.from_uri(uri) as client:
            for event in events:
                await client.write_event(event)
            return [await client.read_event() for _ in range(answers)]

    return asyncio.run(asyncio.wait_for(run(), 30))


def test_it_describes_an_english_intent_service(uri):
    [program] = Info.from_event(*exchange(uri, [Describe().event()], 1)).intent
    assert (program.name, program.installed) == ("Mink", True)
    assert [(model.installed, model.languages) for model in program.models] == [(True, ["en"])]


def test_one_connection_with_no_id_is_one_conversation(uri):
    turns = [Recognize(text).event() for text in ("turn on the lamp", "the desk lamp")]
    answers = exchange(uri, [Event("audio-chunk", payload=b"\0\n"), Ping("hi").event(), *turns], 3)
    assert [answer.type for answer in answers] == ["pong", "not-recognized", "intent"]
    exchange(uri, turns[:1], 1)
    assert exchange(uri, turns[1:], 1)[0].type == "not-recognized"


def test_it_listens_on_a_unix_socket(start, speaker):
    with tempfile.TemporaryDirectory() as folder:  # pytest's own may be too long for a socket
        assert speaker(start(str(Path(folder, "mink"))))("turn on the desk lamp") == DESK_ON


@pytest.mark.parametrize(
    ("sent", "cause"),
    [
        (b"GET / HTTP/1.1\r\n", "must be a JSON object"),
        (b"[" * 5000 + b"\n", "must be a JSON object"),
        (b'{"type": "ping", "data": {"text": "\\ud800"}}\n', "in UTF-8"),
        (b'{"type": 1}\n', "needs a 'type'"),
        (b'{"type": "transcript"}\n', "needs a 'text'"),
        (b'{"type": "transcript", "data": {"text": 5}}\n', "'text' must be a string"),
        (b'{"type": "transcript", "data": {"text": "", "context": 5}}\n', "'context' must be an object"),
        (b'{"type": "transcript", "data_length": -1}\n', "whole number of bytes"),
        (b'{"type": "transcript", "data_length": 50}\n{', "cut off"),
        (b'{"type": "transcript", "payload_length": 9999999999}\n', "limit of 65,536 bytes"),
        (b"x" * (MESSAGE_BYTES + 1), "limit of 65,536 bytes"),
    ],
    ids=range(11),
)
def test_a_bad_message_gets_an_error_and_the_service_goes_on(uri, say, sent, cause):
    with connect(uri) as connection, connection.makefile("rb") as answers:
        connection.sendall(sent)
        connection.shutdown(socket.SHUT_WR)
        answer = read_event(answers)
    assert answer.type == "error" and cause in answer.data["text"]
    assert say("turn on the desk lamp") == DESK_ON


def test_a_damaged_message_is_read_or_refused():
    data = json.dumps({"text": "lights on", "context": {"conversation_id": "a"}}).encode()
    whole = (
        json.dumps({"type": "transcript", "version": "1.7.2", "data_length": len(data)}).encode()
        + b"\n"
        + data
    )

    async def outcome(sent):
        reader = asyncio.StreamReader(MESSAGE_BYTES)
        reader.feed_data(sent)
        reader.feed_eof()
        try:
            return (await read_message(reader)).version
        except MinkError:
            return "refused"

    async def outcomes():
        chance = random.Random(1)
        places = [chance.randrange(len(whole)) for _ in range(500)]
        return {await outcome(whole[:at] + chance.randbytes(1) + whole[at + 1 :]) for at in places}

    assert {(1, 7), (), "refused"} <= asyncio.run(outcomes())


def test_a_silent_connection_is_closed(uri, monkeypatch):
    monkeypatch.setattr(server, "SECONDS_IDLE", 0.05)
    with connect(uri) as connection:
        assert connection.recv(1) == b""


def test_connections_left_open_keep_no_speaker_out(uri, say, monkeypatch):
    monkeypatch.setattr(server, "MOST_CONNECTIONS", 2)
    with ExitStack() as stack:
        oldest, _ = (stack.enter_context(connect(uri)) for _ in range(2))
        assert say("turn on the desk lamp") == DESK_ON
        assert oldest.recv(1) == b""


def test_a_port_in_use_is_an_error(uri, start):
    with pytest.raises(MinkError, match=r"cannot listen on 127.0.0.1, port \d+: address already in use"):
        start(server.address_of(uri))
