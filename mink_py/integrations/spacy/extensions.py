"""The `._` attributes, and how their values are stored in a Doc.

Everything is plain data in `Doc.user_data`, under spaCy's own keys for extensions. So it survives
serialization, and spaCy moves it along when it joins or cuts Docs. Getters are functions of this module,
because `nlp.pipe` pickles them for its processes.
"""

import json
from functools import partial
from typing import Any

from spacy.tokens import Doc, Span, Token

from mink_py.errors import MinkError

VERSION = 1
EXTENSION = "._."  # spaCy's mark on such keys
UTTERANCE = "mink_utterance"


def register_extensions() -> None:
    """Make the attributes readable. The component does this; call it to read stored Docs without one."""
    Token.set_extension("ccg", default=None, force=True)
    Doc.set_extension("utterances", getter=_utterances, force=True)
    Span.set_extension("analysis", getter=_analysis, force=True)
    for name, field in (("utterance_type", "type"), ("meaning", "meaning")):
        Span.set_extension(name, getter=partial(_of_span, field), force=True)
        Doc.set_extension(name, getter=partial(_of_doc, field), force=True)


def store(span: Span, record: dict[str, Any]) -> None:
    stored = (VERSION, json.dumps(record))  # as text, or DocBin would make tuples of its lists
    _data(span.doc)[EXTENSION, UTTERANCE, span.start_char, span.end_char] = stored


def store_category(token: Token, category: str | None) -> None:
    _data(token.doc)[EXTENSION, "ccg", token.idx, None] = category


def forget(doc: Doc) -> None:
    for key in _keys(doc, UTTERANCE) + _keys(doc, "ccg"):
        del doc.user_data[key]


def _data(doc: Doc) -> dict[Any, Any]:
    return doc.user_data  # whose keys spaCy declares as strings, though its own are tuples


def _keys(doc: Doc, name: str) -> list[Any]:
    return [key for key in doc.user_data if isinstance(key, tuple) and key[:2] == (EXTENSION, name)]


def _utterances(doc: Doc) -> list[Span]:
    # `Span.as_doc` also copies the keys of its neighbours, which lie outside the new Doc.
    spans = (doc.char_span(start, end) for *_, start, end in sorted(_keys(doc, UTTERANCE)) if start >= 0)
    return [span for span in spans if span is not None]


def _analysis(span: Span) -> dict[str, Any] | None:
    """The record of the utterance that the span is, whitespace around it aside."""
    start, end, doc = span.start, span.end, span.doc
    while start < end and doc[start].is_space:
        start += 1
    while start < end and doc[end - 1].is_space:
        end -= 1
    words = doc[start:end]
    stored = _data(doc).get((EXTENSION, UTTERANCE, words.start_char, words.end_char)) if words else None
    if stored is None:
        return None
    if stored[0] != VERSION:
        raise MinkError(f"this Doc has Mink's results in format {stored[0]}, not {VERSION}; upgrade Mink")
    return json.loads(stored[1])


def _of_span(field: str, span: Span) -> str | None:
    return (_analysis(span) or {}).get(field)


def _of_doc(field: str, doc: Doc) -> str | None:
    return _of_span(field, doc[:])
