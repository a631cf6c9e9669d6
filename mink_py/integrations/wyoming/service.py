"""Answers each message with Wyoming's events, and keeps the conversations between connections."""

import time
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any

from wyoming.asr import Transcript
from wyoming.event import Eventable
from wyoming.handle import Handled
from wyoming.info import Attribution, Describe, Info, IntentModel, IntentProgram
from wyoming.intent import Entity, Intent, IntentsStart, IntentsStop, NotRecognized, Recognize
from wyoming.ping import Ping, Pong

import mink_py
from mink_py.errors import MinkError
from mink_py.integrations.wyoming.dialogue import Dialogue, Reply
from mink_py.integrations.wyoming.house import House, WatchedHouse
from mink_py.integrations.wyoming.messages import WyomingMessage
from mink_py.integrations.wyoming.places import Order
from mink_py.integrations.wyoming.speech import inert, response_to

MOST_CONVERSATIONS = 100
SECONDS_REMEMBERED = 120
ONLY_ENGLISH = "I understand only English."

# With these `wyoming` packages, Home Assistant fills a response's template, and listens for an answer.
_FILLS_TEMPLATES = (1, 9)
_LISTENS_AGAIN = (1, 11)


class IntentService:
    """One thread at a time may use it. `several` says that every client carries out a list of intents."""

    def __init__(
        self, watched: WatchedHouse, *, several: bool = False, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._watched, self._several, self._clock = watched, several, clock
        self._house = watched.current()
        self._dialogues: OrderedDict[Hashable, tuple[float, Dialogue]] = OrderedDict()

    def answer(self, message: WyomingMessage, connection: Hashable) -> list[Eventable]:
        """Turns that have no conversation id belong together if they share a `connection`."""
        if Describe.is_type(message.type):
            return [_info()]
        if Ping.is_type(message.type):
            return [Pong(message.field("text", str))]
        if Transcript.is_type(message.type) or Recognize.is_type(message.type):
            return self._turn(message, connection)
        return []

    def _turn(self, message: WyomingMessage, connection: Hashable) -> list[Eventable]:
        text, language = message.field("text", str), message.field("language", str)
        given = message.field("context", dict)
        context: dict[str, Any] = given or {}
        if text is None:
            raise MinkError(f"a '{message.type}' needs a 'text'")
        if language and language.replace("_", "-").partition("-")[0].lower() not in ("en", "*"):
            return [NotRecognized(ONLY_ENGLISH, given)]
        if (house := self._watched.current()) is not self._house:
            self._house = house
            self._dialogues.clear()
        here = house.area_of([str(context[key]) for key in ("satellite_id", "device_id") if context.get(key)])
        conversation = context.get("conversation_id")
        dialogue = self._dialogue(str(conversation) if conversation else connection)
        # Home Assistant sends a device id and a language from 2026.6, which is when it learned to take lists
        # and templates. Any client might send a language, so that is not trusted with a part of an order.
        reply = dialogue.hear(text, here, takes_several=self._several or "device_id" in context)
        version = message.version if language and conversation else ()
        if reply.is_question and version >= _LISTENS_AGAIN:
            return [Handled(reply.remark, given, continue_conversation=True)]
        if not reply.orders:
            return [NotRecognized(reply.remark, given)]
        intents = _intents(reply, house, given, fills_templates=version >= _FILLS_TEMPLATES)
        return intents if len(intents) == 1 else [IntentsStart(given), *intents, IntentsStop(given)]

    def _dialogue(self, key: Hashable) -> Dialogue:
        now, kept = self._clock(), self._dialogues
        while kept and now - next(iter(kept.values()))[0] > SECONDS_REMEMBERED:
            kept.popitem(last=False)
        dialogue = kept.pop(key)[1] if key in kept else Dialogue(self._house)
        kept[key] = now, dialogue
        if len(kept) > MOST_CONVERSATIONS:
            kept.popitem(last=False)
        return dialogue


def _intents(
    reply: Reply, house: House, context: dict[str, Any] | None, *, fills_templates: bool
) -> list[Eventable]:
    texts = [response_to(order, house, fills_templates=fills_templates) for order in reply.orders]
    texts[-1] = f"{texts[-1]} {inert(reply.remark)}".strip()
    return [
        Intent(order["name"], _entities(order), text or None, context)
        for order, text in zip(reply.orders, texts, strict=True)
    ]


def _entities(order: Order) -> list[Entity]:
    # Where the domain is a field beside the slots, "are any lights on" would else be about everything.
    slots = ({"domain": order["domain"]} if "domain" in order else {}) | order["slots"]
    return [Entity(slot, value) for slot, value in slots.items()]


def _info() -> Info:
    about: dict[str, Any] = {
        "attribution": Attribution("Mink", ""),
        "installed": True,
        "description": "Understands English orders, and withholds those that it is unsure of",
        "version": mink_py.__version__,
    }
    model = IntentModel(name="english", languages=["en"], **about)
    return Info(intent=[IntentProgram(name="Mink", models=[model], **about)])
