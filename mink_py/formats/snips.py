"""Reads Snips's JSON: a dataset, with `intents` and `entities`, or the benchmark's lists by intent."""

from typing import Any

from mink_py.errors import excerpt
from mink_py.formats.annotations import AnnotatedCorpus, FilePlace, TextPart
from mink_py.formats.json_nodes import JsonObject


def read_snips(corpus: AnnotatedCorpus, name: str, document: JsonObject) -> None:
    intents = document.get("intents")
    is_dataset = isinstance(intents, dict)
    for intent, held in (document["intents"] if is_dataset else document).items():
        utterances = held.get("utterances") if isinstance(held, dict) else held
        place = FilePlace(name, getattr(held, "line", document.line))
        if not utterances or not isinstance(utterances, list):
            corpus.left_out.append(f"{place}: '{excerpt(intent)}' has no list of utterances")
            continue
        for position, utterance in enumerate(utterances, 1):
            at = place._replace(line=getattr(utterance, "line", place.line))
            with corpus.refusing(at, f"utterance {position} of '{excerpt(intent)}'"):
                corpus.add(at, intent, snips_parts(utterance))
    entities = document.get("entities")
    for entity, described in entities.items() if is_dataset and isinstance(entities, dict) else ():
        with corpus.refusing(FilePlace(name, getattr(described, "line", document.line))):
            _add_entity(corpus, entity, described)


def snips_parts(utterance: Any) -> list[TextPart]:
    parts = utterance.get("data") if isinstance(utterance, dict) else None
    if not isinstance(parts, list) or not all(map(_is_part, parts)):
        raise ValueError('expected {"data": [{"text": "play "}, {"text": "jazz", "entity": "genre"}]}')
    return [
        TextPart(part["text"], part.get("slot_name") or part.get("entity") or None, None, part.get("entity"))
        for part in parts
    ]


def _is_part(part: Any) -> bool:
    return (
        isinstance(part, dict)
        and isinstance(part.get("text"), str)
        and all(isinstance(part.get(key), str | None) for key in ("entity", "slot_name"))
    )


def _add_entity(corpus: AnnotatedCorpus, entity: str, described: Any) -> None:
    """One that is built in, such as snips/number, has no values."""
    values = described.get("data", []) if isinstance(described, dict) else None
    if not isinstance(values, list) or not all(map(is_listed_value, values)):
        shape = '{"data": [{"value": "lounge", "synonyms": ["living room"]}]}'
        raise ValueError(f"expected the entity '{excerpt(entity)}' to be like {shape}")
    if not values:
        return
    means_value = described.get("use_synonyms", True)
    names = []
    for each in values:
        synonyms = each.get("synonyms") or []
        names += [each["value"], *([] if means_value else synonyms)]
        if synonyms and means_value:
            corpus.add_synonyms(each["value"], synonyms)
    corpus.add_lookup(entity, names)
    if described.get("automatically_extensible") is False:
        corpus.closed.add(entity)


def is_listed_value(listed: Any) -> bool:
    """Whether it is an object with a `value`, and perhaps `synonyms`."""
    synonyms = listed.get("synonyms") or [] if isinstance(listed, dict) else None
    return isinstance(synonyms, list) and all(
        isinstance(each, str) for each in [listed.get("value"), *synonyms]
    )
