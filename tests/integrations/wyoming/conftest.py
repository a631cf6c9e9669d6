import asyncio
import json
import threading
from contextlib import ExitStack, contextmanager

import pytest
from wyoming.asr import Transcript
from wyoming.client import AsyncClient
from wyoming.intent import Intent

from mink_py.integrations.wyoming.house import WatchedHouse
from mink_py.integrations.wyoming.server import listening
from mink_py.integrations.wyoming.service import IntentService

LISTS = {
    "area": ["Kitchen", "Bedroom", {"name": "Living Room", "aliases": ["Lounge"]}],
    "floor": ["Upstairs"],
    "light": [
        {"name": "Desk Lamp", "value": "light.desk"},
        {"name": "Kids' Lamp", "value": "light.kids"},
        "Spotlight",
        "Spotlight",
    ],
    "fan": ["Ceiling Fan"],
    "switch": ["Heater {{ 7 }}"],
    "lock": ["Front Door"],
    "vacuum": ["Rover"],
    "lawn_mower": ["Goat", "Sheep"],
}
AREAS = {"assist_satellite.kitchen": "kitchen", "device-2": "Lounge"}


class Speaker:
    """Talks as Home Assistant does, with a connection for each turn."""

    def __init__(self, uri, language=None, **context):
        self.uri, self.language, self.context = uri, language, {"conversation_id": "one", **context}

    def events(self, text):
        async def turn():
            async with AsyncClient.from_uri(self.uri) as client:
                await client.write_event(Transcript(text, self.context, self.language).event())
                events = [await client.read_event()]
                while events[0].type == "intents-start" and events[-1].type != "intents-stop":
                    events.append(await client.read_event())
                return events

        return asyncio.run(asyncio.wait_for(turn(), 30))

    def __call__(self, text):
        """The intents, or else what is said."""
        events = self.events(text)
        intents = [Intent.from_event(event) for event in events if event.type == "intent"]
        self.heard = [event.data["text"] for event in events if "text" in event.data]
        return [(i.name, {e.name: e.value for e in i.entities}) for i in intents] or self.heard[0]


@contextmanager
def running(service, address, report):
    loop, stack = asyncio.new_event_loop(), listening(service, address, report)
    uri = loop.run_until_complete(stack.__aenter__())
    thread = threading.Thread(target=loop.run_forever)
    thread.start()
    try:
        yield uri
    finally:
        asyncio.run_coroutine_threadsafe(stack.__aexit__(None, None, None), loop).result(30)
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()


@pytest.fixture(scope="package")
def watched(tmp_path_factory):
    lists = tmp_path_factory.mktemp("house") / "lists.json"
    lists.write_text(json.dumps(LISTS))
    return WatchedHouse({"dictionary": "home-assistant", "lists": lists}, AREAS, print)


@pytest.fixture
def start(watched):
    """Starts a server, and gives its URI."""
    with ExitStack() as stack:

        def begin(address=("127.0.0.1", 0), house=watched, **options):
            return stack.enter_context(running(IntentService(house, **options), address, print))

        yield begin


@pytest.fixture
def uri(start):
    return start()


@pytest.fixture
def speaker():
    return Speaker


@pytest.fixture
def say(uri):
    """Home Assistant 2026.2, which sends nothing but the conversation's id."""
    return Speaker(uri)


@pytest.fixture
def satellite(uri):
    """A later release, through a satellite whose area is not known."""
    return Speaker(uri, "en", device_id="device-1")
