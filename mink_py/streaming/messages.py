"""The JSON messages that drive a stream: our own, and Vosk's."""

import unicodedata
from typing import Any

from mink_py.errors import MinkError
from mink_py.events import Event
from mink_py.streaming.hypotheses import HypothesisStream, TimedWord, untimed

KINDS = ("word", "revoke", "end", "partial", "text", "alternatives")
EXPECTED = 'a message is an object with one of "word", "revoke", "end", "partial" and "text"'


class EmptyUtterance(MinkError):
    """An end with no words before it. Nothing was lost."""

    def __str__(self) -> str:
        return "the utterance is empty, so there is nothing to end"


class MessageStream(HypothesisStream):
    def receive(self, message: object) -> list[Event]:
        """The events that one decoded message causes. A faulty one raises MinkError and changes nothing."""
        if not isinstance(message, dict):
            raise MinkError(EXPECTED)
        kinds = [kind for kind in KINDS if kind in message]
        if len(kinds) > 1 and not isinstance(message.get("end", False), bool):
            kinds.remove("end")  # a time
        match kinds:
            case ["word"]:
                return self.feed(_text(message, "word"), _time(message, "start"), _time(message, "end"))
            case ["revoke"]:
                return self.revoke(message["revoke"])
            case ["end"]:
                return self._end(message["end"])
            case ["partial"]:
                return self.revise(_words(message, "partial", "partial_result"))
            case ["text"]:
                return self.conclude(_words(message, "text", "result"))
            case ["alternatives"]:
                best = _objects(message, "alternatives")[:1]
                return self.conclude(_words(best[0], "text", "result") if best else [])
            case [first, second, *_]:
                raise MinkError(f'the message has both "{first}" and "{second}"; send them one by one')
        raise MinkError(EXPECTED)

    def _end(self, value: object) -> list[Event]:
        if value is not True:
            raise MinkError('to end the utterance, send {"end": true}')
        if events := self.end():
            return events
        raise EmptyUtterance


def _words(message: dict[str, Any], text_key: str, times_key: str) -> list[TimedWord]:
    """The words of the text, with their times where the list of times spells the same words."""
    words = untimed(_text(message, text_key))
    timed = [
        TimedWord(_text(each, "word"), _time(each, "start"), _time(each, "end"))
        for each in _objects(message, times_key)
    ]
    return timed if [word.text for word in timed] == [word.text for word in words] else words


def _objects(message: dict[str, Any], key: str) -> list[dict[str, Any]]:
    value = message.get(key) or []
    if not isinstance(value, list) or not all(isinstance(each, dict) for each in value):
        raise MinkError(f'"{key}" must be a list of objects')
    return value


def _text(message: dict[str, Any], key: str) -> str:
    if not isinstance(value := message.get(key), str):
        raise MinkError(f'"{key}" must be a string')
    return unicodedata.normalize("NFC", value)


def _time(message: dict[str, Any], key: str) -> float | None:
    if (value := message.get(key)) is None:
        return None
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e300:
        raise MinkError(f'"{key}" must be a number of seconds')
    return float(value)
