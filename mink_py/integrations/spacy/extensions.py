"""The `._` attributes, and how their values are stored in a Doc.

Everything is plain data in `Doc.user_data`, under spaCy's own keys for extensions. So it survives
serialization, and spaCy moves it along when it joins or cuts Docs. Getters are functions of this module,
because `nlp.pipe` pickles them for its processes; so their names must stay.
"""

import json
from collections.abc import Iterator
from functools import partial
from typing import Any

from spacy.tokens import Doc, Span, Token
from spacy.vocab import Vocab

from mink_py.errors import MinkError
from mink_py.integrations.spacy.chunks import teach_noun_chunks

VERSION = 1
EXTENSION = "._."  # spaCy's mark on such keys
UTTERANCE = "mink_utterance"
# Each attribute of a sentence, and of a Doc of one sentence, with the field of the record that it reads.
FIELDS = {
    "utterance_type": "type",
    "meaning": "meaning",
    "facts": "facts",
    "quantities": "quantities",
    "intents": "intents",
    "withheld": "withheld",
}


def register_extensions(vocab: Vocab | None = None) -> None:
    """Make the attributes readable. The component does this; call it to read stored Docs without one.

    Docs that are then read with `vocab` also find their `noun_chunks` in Mink's trees.
    """
    if vocab is not None:
        teach_noun_chunks(vocab)
    Token.set_extension("ccg", getter=_category, setter=_set_category, force=True)
    Doc.set_extension("utterances", getter=_utterances, force=True)
    Span.set_extension("analysis", getter=_analysis, force=True)
    for name, field in FIELDS.items():
        Span.set_extension(name, getter=partial(_of_span, field), force=True)
        Doc.set_extension(name, getter=partial(_of_doc, field), force=True)


def store(span: Span, record: dict[str, Any]) -> None:
    stored = (VERSION, json.dumps(record))  # as text, or DocBin would make tuples of its lists
    _data(span.doc)[EXTENSION, UTTERANCE, span.start_char, span.end_char] = stored


def store_category(token: Token, category: str | None) -> None:
    _data(token.doc)[_category_key(token.idx)] = category


def forget(doc: Doc) -> None:
    for key in _keys(doc, UTTERANCE) + _keys(doc, "ccg"):
        del doc.user_data[key]


def _data(doc: Doc) -> dict[Any, Any]:
    return doc.user_data  # whose keys spaCy declares as strings, though its own are tuples


def _keys(doc: Doc, name: str) -> list[Any]:
    return [key for key in doc.user_data if isinstance(key, tuple) and key[:2] == (EXTENSION, name)]


def _category_key(offset: int) -> tuple[Any, ...]:
    return EXTENSION, "ccg", offset, None


def _category(token: Token) -> str | None:
    """What the token was given, or, once it has been merged or split, what its words were."""
    if _was_retokenized(token):
        for start, record in _records_around(token):
            return _category_in(record, token.idx - start, token.idx - start + len(token))
    return _data(token.doc).get(_category_key(token.idx))


def _set_category(token: Token, category: str | None) -> None:
    for following in token.doc[token.i + 1 : token.i + 2]:
        store_category(following, _category(following))  # or this token would look split
    for offset in range(token.idx + 1, token.idx + len(token)):
        _data(token.doc).pop(_category_key(offset), None)
    store_category(token, category)


def _was_retokenized(token: Token) -> bool:
    """spaCy leaves `user_data` as it was, so its keys show where the tokens used to begin."""
    data, doc = _data(token.doc), token.doc
    if token.is_space:
        return False
    edges = [edge.idx for edge in doc[token.i : token.i + 2] if not edge.is_space]
    inside = range(token.idx + 1, token.idx + len(token))
    return any(_category_key(at) not in data for at in edges) or any(
        _category_key(at) in data for at in inside
    )


def _records_around(token: Token) -> Iterator[tuple[int, dict[str, Any]]]:
    """The offset and the record of the utterance in which the token begins, if there is one."""
    sentence = _stripped(token.sent) if token.doc.has_annotation("SENT_START") else None
    if sentence and (record := _analysis(sentence)):  # which spares a search of the whole Doc
        yield sentence.start_char, record
        return
    for key in _keys(token.doc, UTTERANCE):
        if key[2] <= token.idx < key[3]:
            yield key[2], _record(_data(token.doc)[key])


def _category_in(record: dict[str, Any], start: int, end: int) -> str | None:
    """Of the words that begin in this part of the text, the category of the one nearest the root."""
    words, inside, offset = record.get("tokens", []), [], 0
    for word in words:
        if (found := record["text"].find(word["form"], offset)) >= 0:
            offset = found + len(word["form"])
            inside += [word] if start <= found < end else []

    def depth(word: dict[str, Any]) -> int:
        steps = 0
        while word["head"]:
            word, steps = words[word["head"] - 1], steps + 1
        return steps

    return min(inside, key=depth)["category"] if inside else None


def _utterances(doc: Doc) -> list[Span]:
    # `Span.as_doc` also copies the keys of its neighbours, which lie outside the new Doc.
    spans = (doc.char_span(start, end) for *_, start, end in sorted(_keys(doc, UTTERANCE)) if start >= 0)
    return [span for span in spans if span is not None]


def _stripped(span: Span) -> Span:
    start, end, doc = span.start, span.end, span.doc
    while start < end and doc[start].is_space:
        start += 1
    while start < end and doc[end - 1].is_space:
        end -= 1
    return doc[start:end]


def _analysis(span: Span) -> dict[str, Any] | None:
    """The record of the utterance that the span is, whitespace around it aside."""
    words = _stripped(span)
    stored = _data(span.doc).get((EXTENSION, UTTERANCE, words.start_char, words.end_char)) if words else None
    return None if stored is None else _record(stored)


def _record(stored: tuple[int, str]) -> dict[str, Any]:
    if stored[0] != VERSION:
        raise MinkError(f"this Doc has Mink's results in format {stored[0]}, not {VERSION}; upgrade Mink")
    return json.loads(stored[1])


def _of_span(field: str, span: Span) -> Any:
    return (_analysis(span) or {}).get(field)


def _of_doc(field: str, doc: Doc) -> Any:
    return _of_span(field, doc[:])
