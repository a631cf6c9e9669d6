"""The JSON messages that drive a stream: our own, and Vosk's."""

import re
import unicodedata
from typing import Any

from mink_py.errors import MinkError
from mink_py.events import Event
from mink_py.streaming.hypotheses import HypothesisStream, StreamMaker, TimedWord, untimed

KINDS = ("word", "revoke", "end", "partial", "text", "alternatives")
HYPOTHESIS_KEYS = {"partial", "text", "alternatives", "result", "partial_result"}
KEY = re.compile(r"""["'](\w+)["']\s*:""")
SECONDS = re.compile(r"\s*[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?\s*", re.ASCII)
EXPECTED = 'a message is an object with one of "word", "revoke", "end", "partial" and "text"'


class EmptyUtterance(MinkError):
    """An end with no words before it. Nothing was lost."""

    def __str__(self) -> str:
        return "the utterance is empty, so there is nothing to end"


class MessageStream(HypothesisStream):
    def __init__(self, pipeline: StreamMaker, *, segment: bool = False) -> None:
        super().__init__(pipeline, segment=segment)
        self._kinds_sent: set[str] = set()
        self._openers: set[str] = set()  # after a lost final, the kinds that begin the next utterance

    def receive(self, message: object) -> list[Event]:
        """The events that one decoded message causes. A faulty one raises MinkError, and is a loss."""
        keys = set(message) if isinstance(message, dict) else set()
        self._kinds_sent |= keys.intersection(KINDS)
        if keys & self._openers:
            self._unsent = self.end()
        self._openers = set()
        try:
            return self._obey(message)
        except EmptyUtterance:
            raise
        except MinkError as error:
            if keys.intersection(KINDS) != {"revoke"} or self.open_words:
                self._lose_message(str(error), keys)
            if _is_final(keys):
                self._openers = {"partial", "word"}
            raise

    def lose_unreadable(self, cause: str, remains: str = "") -> None:
        """A message could not be decoded. What `remains` of it may show its kind."""
        keys = set(KEY.findall(remains))
        self._lose_message(cause, keys)
        # Not "word": that may be a scrap of the broken message's list of times.
        self._openers = {"partial"} if _is_final(keys) else set()

    def _lose_message(self, cause: str, keys: set[str]) -> None:
        """The next hypothesis makes up only for a lost hypothesis. A sender is taken to keep to its kinds."""
        if keys & {"result", "partial_result"}:
            keys = keys - {"word"}
        kinds = keys & {*HYPOTHESIS_KEYS, "word", "revoke"} or self._kinds_sent - {"end"}
        # After certain words, a lost end would join them to the next utterance.
        joins = "partial" not in keys and len(self.open_words) > len(self._hypothesis)
        if kinds and kinds <= HYPOTHESIS_KEYS and not joins:
            self.lose_hypothesis(cause)
        else:
            self.lose(cause)

    def _obey(self, message: object) -> list[Event]:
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


def _is_final(keys: set[str]) -> bool:
    return keys.intersection(KINDS) - {"end"} in ({"text"}, {"alternatives"}) or "result" in keys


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
    if isinstance(value, str) and len(value) < 100 and SECONDS.fullmatch(value):
        value = float(value.replace(",", "."))
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e300:
        raise MinkError(f'"{key}" must be a number of seconds')
    return float(value)
