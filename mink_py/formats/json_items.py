"""The items of a JSON file, whether it has one on each line, an array of them, or an array in an object."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple

from mink_py.errors import LimitError, excerpt
from mink_py.files.decoding import InputError, Line
from mink_py.formats.columns import TEXT_NAMES, heading_key

MOST_CHARACTERS = 100_000_000
LIST_NAMES = {"utterances", "sentences", "texts", "examples", "commonexamples", "data", "rows", "records"}
# A recognizer gives the whole text, and then again in these.
PART_NAMES = ("utterances", "segments", "transcription", "chunks")
BETWEEN = re.compile(r"[\s,]*")
DECODER = json.JSONDecoder(strict=False)


class JsonItem(NamedTuple):
    """A value, and where it is. Items that share a line have their position in its place."""

    line: int
    value: Any
    within: str = ""


def read_items(
    name: str, lines: Iterable[Line | InputError], text_key: str | None
) -> Iterator[JsonItem | InputError]:
    """JSON Lines are given as they arrive, and a broken line costs no other."""
    rest: Iterator[Line | InputError] = (
        line for line in lines if isinstance(line, InputError) or line.text.strip()
    )
    first = next(rest, None)
    if first is None:
        return
    value = _parsed(name, first)
    if not isinstance(value, InputError):
        yield from _opened_up(JsonItem(_number(first), value), text_key)
    else:
        second = next(rest, None)
        rest = chain([second] if second else [], rest)
        opens = isinstance(first, Line) and first.text.strip().startswith("[")
        if opens or (second and isinstance(first, Line) and not isinstance(_parsed(name, second), dict)):
            yield from _document(name, chain([first], rest), text_key)
            return
        yield value
    for line in rest:
        value = _parsed(name, line)
        yield value if isinstance(value, InputError) else JsonItem(_number(line), value)


def _number(line: Line | InputError) -> int:
    return line.number if isinstance(line, Line) else line.line


def _parsed(name: str, line: Line | InputError) -> Any:
    if isinstance(line, InputError):
        return line
    try:
        return DECODER.decode(line.text.strip())
    except (ValueError, RecursionError) as error:
        return InputError(name, line.number, f"{_cause(error)}; write one object on each line")


def _cause(error: Exception) -> str:
    cause = f"{error.msg} (column {error.colno})" if isinstance(error, json.JSONDecodeError) else error
    return f"not valid JSON: {cause}"


def _document(
    name: str, lines: Iterable[Line | InputError], text_key: str | None
) -> Iterator[JsonItem | InputError]:
    """Values that are spread over lines. Nothing after a fault can be trusted, so it ends them."""
    texts, numbers, size = [], [], 0
    for line in lines:
        if isinstance(line, InputError):
            raise line
        if (size := size + len(line.text)) > MOST_CHARACTERS:
            raise LimitError(f"{name}: past the limit of {MOST_CHARACTERS:,} characters; use JSON Lines")
        texts.append(line.text.replace("\xa0", " "))
        numbers.append(line.number)
    content = "\n".join(texts)
    at = counted = row = 0
    in_array = False
    while (at := BETWEEN.match(content, at).end()) < len(content):  # type: ignore[union-attr]
        row, counted = row + content.count("\n", counted, at), at
        if content[at] == "[]"[in_array]:
            in_array, at = not in_array, at + 1
            continue
        try:
            value, at = DECODER.raw_decode(content, at)
        except (ValueError, RecursionError) as error:
            number = numbers[getattr(error, "lineno", row + 1) - 1]
            yield InputError(name, number, f"{_cause(error)}; nothing after it is read")
            return
        item = JsonItem(numbers[row], value)
        yield from [item] if in_array else _opened_up(item, text_key)
    if in_array:
        yield InputError(name, numbers[-1], "not valid JSON: the array has no ']'; is the file cut short?")


def _opened_up(item: JsonItem, text_key: str | None) -> Iterator[JsonItem]:
    """The items of the list that a value is or wraps, or else the value."""
    key, value = "", item.value
    while isinstance(value, dict) and (inner := _wrapped(value, text_key)):
        key, value = inner, value[inner]
    if not isinstance(value, list):
        yield item
        return
    for position, each in enumerate(value, 1):
        yield JsonItem(position, each, f"item {position}" + (f" of '{excerpt(key)}'" if key else ""))


def _wrapped(value: dict[str, Any], text_key: str | None) -> str | None:
    for key in PART_NAMES:
        parts = value.get(key)
        first = parts[0] if parts and isinstance(parts, list) else None
        if (
            isinstance(first, dict)
            and (text_key or "text") in first
            and not {"label", "intent"} & value.keys()
        ):
            return key
    if not {*TEXT_NAMES, heading_key(text_key or "text")}.isdisjoint(map(heading_key, value)):
        return None
    inner = [key for key, each in value.items() if each and isinstance(each, dict | list)]
    named = [key for key in inner if heading_key(key) in LIST_NAMES]
    if len(named) == 1:
        return named[0]
    return inner[0] if len(value) == 1 == len(inner) and inner[0] not in ("words", "result") else None
