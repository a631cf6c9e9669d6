"""Slots as Rasa marks them: `[Rome](city)`, `[NYC](city:New York)` and `[Rome]{"entity": "city"}`."""

import json
import re
from collections.abc import Iterator
from typing import Any

from mink_py.errors import Limit, excerpt
from mink_py.formats.annotations import AnnotatedUtterance, TextPart

# Brackets with no label after them, as in "[laughs]", are text.
MARK = re.compile(r'\[(?P<words>[^\[\]]*)\](?:(?=[({]|\[\s*\{)|(?P<gap>\s+)(?=\([\w.:-]+\)|\{\s*["“]))')
SHORT_LABEL = re.compile(r"\((?P<entity>[^:()\[\]]*)(?::(?P<value>(?:[^()]|\([^()]*\))*))?\)")
STRAY_LABEL = re.compile(r'\]\(|\]\{|\[[^\[\]()]*\([\w.-]+\)(?![^\[\]]*\])|\{\s*"entity"')
# A spreadsheet or a word processor curls them.
STRAIGHT_QUOTES = str.maketrans("“”„", '"""')
DECODER = json.JSONDecoder()
EXAMPLE = '[Rome](city) or [Rome]{"entity": "city"}'


def read_marked(marked: str) -> Iterator[TextPart]:
    """Raises ValueError for a mark that is broken, which would otherwise be learned as words."""
    if len(marked) > Limit.LINE_CHARACTERS:
        raise ValueError(f"the text is longer than the limit of {Limit.LINE_CHARACTERS:,} characters")
    at = 0
    while mark := MARK.search(marked, at):
        yield _plain(marked[at : mark.start()])
        if mark["gap"]:
            raise ValueError(f"there is a space between '[{excerpt(mark['words'])}]' and its slot; remove it")
        read_label = _short_label if marked[mark.end()] == "(" else _json_label
        part, at = read_label(mark["words"], marked, mark.end())
        yield part
    yield _plain(marked[at:])


def write_marked(utterance: AnnotatedUtterance) -> str:
    """The text with its slots marked, without their values."""
    parts, at = [], 0
    for slot in utterance.slots:
        parts += [utterance.text[at : slot.start], f"[{utterance.text[slot.start : slot.end]}]({slot.name})"]
        at = slot.end
    return "".join(parts) + utterance.text[at:]


def labelled_part(words: str, label: Any) -> TextPart:
    """Words with one of Rasa's objects. A role makes a slot of its own, named as in Rasa's reports."""
    entity, role, value = (
        label.get(key) if isinstance(label, dict) else None for key in ("entity", "role", "value")
    )
    if not isinstance(entity, str) or not isinstance(role, str | None):
        raise ValueError(f'the label of \'{excerpt(words)}\' needs a name, as in {{"entity": "city"}}')
    value = value if isinstance(value, str | None) else json.dumps(value)
    return TextPart(words, f"{entity}.{role}" if role and entity else entity, value, entity)


def _plain(text: str) -> TextPart:
    if stray := STRAY_LABEL.search(text):
        near = excerpt(text[max(stray.start() - 15, 0) :].strip())
        raise ValueError(f"the brackets do not pair up at '{near}'; mark a slot as {EXAMPLE}")
    return TextPart(text)


def _short_label(words: str, marked: str, at: int) -> tuple[TextPart, int]:
    label = SHORT_LABEL.match(marked, at)
    if not label:
        raise ValueError(f"the slot of '[{excerpt(words)}]' has no ')'; mark it as {EXAMPLE}")
    return TextPart(words, label["entity"], label["value"]), label.end()


def _json_label(words: str, marked: str, at: int) -> tuple[TextPart, int]:
    for text in (marked, marked.translate(STRAIGHT_QUOTES)):
        try:
            label, end = DECODER.raw_decode(text, at)
        except (ValueError, RecursionError):
            continue
        # Of several labels, the first counts: words fill one slot.
        return labelled_part(words, label[0] if isinstance(label, list) else label), end
    raise ValueError(f"the label of '[{excerpt(words)}]' is not valid JSON; mark it as {EXAMPLE}")
