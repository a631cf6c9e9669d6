"""Reads JSON objects as they arrive, each on one line or across several, and goes on past a broken one."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from mink_py.errors import Limit, MinkError, excerpt
from mink_py.files.decoding import InputError, Line, Source, read_lines, source_name

# Room for the longest utterance with each word's times.
MESSAGE_CHARACTERS = 10 * Limit.LINE_CHARACTERS
STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]|\\.)*+"?|[][{}]')
# Vosk prints numbers as the locale does. After a colon, valid JSON never has a digit, a comma and a digit.
STRING_OR_DECIMAL_COMMA = re.compile(r'"(?:[^"\\]|\\.)*+"?|(:\s*+-?\d++),(?=\d)')


class BrokenMessage(InputError):
    """A message that cannot be read, and what `remains` of its text."""

    remains = ""


class Message(NamedTuple):
    line: int  # its first
    content: dict[str, Any]


def decode_message(text: str) -> Any:
    """As `json.loads`, but it reads decimal commas, and refuses a repeated key, which would hide a word."""
    text = STRING_OR_DECIMAL_COMMA.sub(lambda match: f"{match[1]}." if match[1] else match[0], text)
    return json.loads(text, object_pairs_hook=_without_repeats)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content: dict[str, Any] = {}
    for key, value in pairs:
        if content.setdefault(key, value) is not value and content[key] != value:
            raise MinkError(f"the message has {_quote(key)} twice")
    return content


def read_messages(source: Source, encoding: str | None = None) -> Iterator[Message | InputError]:
    framer = _Framer(source_name(source))
    for line in read_lines(source, encoding):
        if isinstance(line, InputError):
            framer.abandon()
            yield line
        elif line.text.strip():
            yield from framer.take(line)
    if framer.held:
        yield framer.fault("the input ends inside this message")


class _Framer:
    """Counts brackets to find where a message ends, and reads indentation to recover where one does not."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.held: list[str] = []  # the open message's lines
        self.brackets: list[str] = []  # those that are open in it
        self.first_line = self.indent = self.size = 0
        self.skipping = False  # the rest of a broken message

    @property
    def depth(self) -> int:
        return len(self.brackets)

    def take(self, line: Line) -> Iterator[Message | InputError]:
        text = line.text.strip()
        indent = len(line.text) - len(line.text.lstrip())
        if self.skipping and (indent > self.indent or text[0] in '"]}'):
            return
        if self.held and indent <= self.indent and text[0] == "{" and not self._lists(text):
            yield self.fault("the message is not closed: a bracket or a quotation mark is missing")
        self.skipping = False
        while text:
            if not self.held:
                self.first_line, self.indent, self.size, self.brackets = line.number, indent, 0, []
                if text[0] != "{":
                    yield self.fault(
                        f'expected a JSON object such as {{"word": "get"}}, not {_quote(text)}', rest=text
                    )
                    return
            text = self._hold(text)
            if outcome := self._outcome():
                yield outcome
                if self.skipping:
                    return

    def abandon(self) -> None:
        # Only a message that is laid out over lines has a rest to skip.
        self.skipping = self.depth > 0 and (len(self.held) > 1 or self.held == ["{"])
        self.held = []

    def fault(self, cause: str, lines_in: int = 0, rest: str = "") -> InputError:
        fault = BrokenMessage(self.name, self.first_line + lines_in, cause)
        fault.remains = " ".join([*self.held, rest])
        self.abandon()
        return fault

    def _lists(self, text: str) -> bool:
        """Whether this line opens an item of a list, in a layout with no indentation."""
        return text in ("{", "{}", "{},") and self.brackets[-1] == "["

    def _hold(self, text: str) -> str:
        """Keep what belongs to the open message, and return the rest."""
        end = len(text)
        for match in STRING_OR_BRACKET.finditer(text):
            if match[0] in "[{":
                self.brackets.append(match[0])
            elif match[0] in "]}":
                self.brackets.pop()
            if not 0 < self.depth <= Limit.NESTING:
                end = match.end()
                break
        self.held.append(text[:end])
        self.size += end
        return text[end:].lstrip() if self.depth <= Limit.NESTING else ""

    def _outcome(self) -> Message | InputError | None:
        """None while the message may yet be completed."""
        if self.depth > Limit.NESTING:
            return self.fault(f"the message is nested deeper than the limit of {Limit.NESTING}")
        if self.size > MESSAGE_CHARACTERS:
            return self.fault(f"the message is longer than the limit of {MESSAGE_CHARACTERS:,} characters")
        if self.depth and len(self.held) > 1:
            return None
        try:
            content = decode_message("\n".join(self.held))
        except json.JSONDecodeError as error:
            if self.depth and error.pos == len(error.doc):
                return None
            cause = error.msg.removesuffix(" at").removesuffix(" starting")
            place = _quote(self.held[error.lineno - 1][error.colno - 1 :])
            return self.fault(f"not valid JSON: {cause[0].lower()}{cause[1:]}, at {place}", error.lineno - 1)
        except MinkError as error:
            return self.fault(str(error))
        except ValueError:
            return self.fault("a number in the message is too long")
        self.held = []
        return Message(self.first_line, content)


def _quote(text: str) -> str:
    return f"'{excerpt(text)}'"
