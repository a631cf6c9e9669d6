"""Reads examples that are JSON objects with a text and an intent, as in JSON Lines and Rasa's old JSON."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from mink_py.errors import excerpt
from mink_py.files.decoding import InputError
from mink_py.formats import json_items
from mink_py.formats.annotated_table import EXAMPLE_HEADINGS, INTENT_HEADINGS, note_unlabelled
from mink_py.formats.annotations import AnnotatedCorpus, FilePlace, NoExamplesError, TextPart
from mink_py.formats.columns import Wanted, heading_key
from mink_py.formats.json_items import JsonItem
from mink_py.formats.json_nodes import JsonObject
from mink_py.formats.markup import labelled_part, read_marked
from mink_py.formats.snips import is_listed_value, snips_parts
from mink_py.formats.tables import numbered


def read_json_examples(corpus: AnnotatedCorpus, name: str, text: str, wanted: Wanted) -> None:
    """Slots are marked in the text, or are `entities` with offsets, or `slots` with their words."""
    items = list(json_items.read_items(name, numbered(text.split("\n")), wanted.text))
    objects = [item.value for item in items if isinstance(item, JsonItem) and isinstance(item.value, dict)]
    fields = list(dict.fromkeys(key for each in objects for key in each))
    text_key = _field(fields, [wanted.text] if wanted.text else [*EXAMPLE_HEADINGS, "data"])
    intent_key = _field(fields, [wanted.label] if wanted.label else INTENT_HEADINGS)
    if text_key is None or intent_key is None:
        what, option = ("text", "--text-column") if text_key is None else ("intent", "--label-column")
        choices = f": choose from {excerpt(', '.join(fields), 200)}" if fields else ""
        cause = f"{name}: no field of the JSON has the {what}; name it with {option}{choices}"
        raise next((item for item in items if isinstance(item, InputError)), NoExamplesError(cause))
    _add_items(corpus, name, items, text_key, intent_key)


def read_rasa_json(corpus: AnnotatedCorpus, name: str, document: JsonObject) -> None:
    """What is under `rasa_nlu_data`."""
    examples = _listed(name, document, "common_examples")
    items = [JsonItem(getattr(each, "line", document.line), each) for each in examples]
    _add_items(corpus, name, items, "text", "intent")
    for each in _listed(name, document, "entity_synonyms"):
        with corpus.refusing(FilePlace(name, getattr(each, "line", document.line))):
            if not is_listed_value(each):
                raise ValueError('expected {"value": "New York", "synonyms": ["NYC"]}')
            corpus.add_synonyms(each["value"], each.get("synonyms") or [])
    for each in _listed(name, document, "lookup_tables"):
        with corpus.refusing(FilePlace(name, getattr(each, "line", document.line))):
            entity, names = (
                each.get(key) if isinstance(each, dict) else None for key in ("name", "elements")
            )
            if not isinstance(names, list) or not all(isinstance(text, str) for text in [entity, *names]):
                raise ValueError('expected {"name": "city", "elements": ["Rome"]}, and no name of a file')
            corpus.add_lookup(str(entity), names)
    if document.get("regex_features"):
        corpus.left_out.append(f"{name}: the regex features are not used")


def _listed(name: str, document: JsonObject, key: str) -> list[Any]:
    if not isinstance(listed := document.get(key) or [], list):
        raise InputError(name, document.line, f"'{key}' is not a list")
    return listed


def _field(fields: Sequence[str], headings: Iterable[str]) -> str | None:
    by_key = {heading_key(field): field for field in reversed(fields)}
    return next((by_key[key] for key in map(heading_key, headings) if key in by_key), None)


def _add_items(
    corpus: AnnotatedCorpus, name: str, items: Iterable[JsonItem | InputError], text_key: str, intent_key: str
) -> None:
    unlabelled = []
    for item in items:
        if isinstance(item, InputError):
            corpus.refused.append(item)
            continue
        with corpus.refusing(place := FilePlace(name, item.line), item.within):
            if not isinstance(item.value, dict):
                raise ValueError('expected an object, such as {"text": "hello", "intent": "greet"}')
            intent = item.value.get(intent_key)
            intent = intent.get("name", intent) if isinstance(intent, dict) else intent
            if intent in (None, ""):
                unlabelled.append(place)
            elif isinstance(intent, bool) or not isinstance(intent, str | int):
                raise ValueError(f"'{excerpt(intent_key)}' is not a string")
            else:
                corpus.add(place, str(intent), _parts(item.value, text_key))
    note_unlabelled(corpus, unlabelled)


def _parts(fields: dict[str, Any], text_key: str) -> Iterable[TextPart]:
    text = fields.get(text_key)
    if isinstance(text, list):
        return snips_parts({"data": text})
    if not isinstance(text, str):
        raise ValueError(f"'{excerpt(text_key)}' is not a string")
    labels = fields.get("entities") or fields.get("slots")
    if not labels:
        return read_marked(text)
    if isinstance(labels, dict):
        labels = [_found(text, slot, words) for slot, words in labels.items()]
    return _cut(text, labels)


def _found(text: str, slot: str, words: Any) -> dict[str, Any]:
    found = list(re.finditer(rf"(?<!\w){re.escape(str(words))}(?!\w)", text, re.IGNORECASE))
    if len(found) != 1:
        cause = f"'{excerpt(str(words))}' is in the text {len(found)} times"
        raise ValueError(f"{cause}; mark the slot there, as [words]({excerpt(slot)})")
    return {"entity": slot, "start": found[0].start(), "end": found[0].end()}


def _cut(text: str, labels: Any) -> Iterator[TextPart]:
    if not isinstance(labels, list) or not all(
        isinstance(label, dict) and type(label.get("start")) is type(label.get("end")) is int
        for label in labels
    ):
        raise ValueError('expected slots such as [{"start": 7, "end": 11, "entity": "city"}]')
    at = 0
    for label in sorted(labels, key=lambda label: label["start"]):
        start, end = label["start"], label["end"]
        if not at <= start < end <= len(text):
            raise ValueError(f"the slot from {start} to {end} overlaps another, or is not in the text")
        yield from (TextPart(text[at:start]), labelled_part(text[start:end], label))
        at = end
    yield TextPart(text[at:])
