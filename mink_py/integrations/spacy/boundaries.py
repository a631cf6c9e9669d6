"""Where a Doc's own layout and punctuation show that a sentence ends."""

import re
from collections.abc import Iterator

from spacy.tokens import Span, Token

from mink_py.integrations.spacy.abbreviations import Tagger, abbreviation_at, ends_sentence
from mink_py.parsing.aside.labels import LONGEST_LABEL, label_length
from mink_py.parsing.aside.markers import marker_length
from mink_py.parsing.spelling import plain_spelling
from mink_py.parsing.tokenizer import tokenize

STOP = re.compile(r"[.?!…]+")
CLOSERS = frozenset("\"'”’)]»")

# Without a stop, a longer stretch is more likely a transcript than one utterance.
LONGEST_UNPUNCTUATED = 40
LONGEST_PUNCTUATED = 200


def paragraphs(span: Span) -> Iterator[Span]:
    start = span.start
    for token in span:
        if token.is_space and token.text.count("\n") > 1:
            yield span.doc[start : token.i]
            start = token.i + 1
    yield span.doc[start : span.end]


def stretches(paragraph: Span, tag: Tagger) -> Iterator[tuple[Span, bool]]:
    """The paragraph cut after stops and before labelled lines, and whether each part is one utterance."""
    tokens: list[Token] = []
    stop = None  # the last, while only quotes and brackets have followed it
    for token in (token for token in paragraph if not token.is_space):
        if stop is not None and _parts(stop, tokens, token, tag):
            yield _stretch(tokens, has_stop=True)
            tokens, stop = [], None
        elif tokens and _opens_labelled_line(token):
            yield _stretch(tokens, has_stop=stop is not None)
            tokens, stop = [], None
        tokens.append(token)
        if STOP.fullmatch(token.text) or abbreviation_at(token):
            stop = token
        elif token.text not in CLOSERS:
            stop = None
    if tokens:
        yield _stretch(tokens, has_stop=stop is not None)


def is_label(span: Span) -> bool:
    """Whether these are only labels for the words after them, such as "2." or "SPEAKER 1:"."""
    if len(span) > LONGEST_LABEL:
        return False
    words, left = _words_from(span[0]), len(tokenize(span.text))
    while left > 0 and words and (length := _aside_length(words)):
        words, left = words[length:], left - length
    return left <= 0


def _aside_length(words: list[str]) -> int | None:
    """A time stamp in brackets is a marker, as it may stand anywhere."""
    marker = marker_length(words, True)
    return marker[0] if marker and marker[0] else label_length(words, True)


def _opens_labelled_line(token: Token) -> bool:
    return "\n" in token.nbor(-1).text and bool(label_length(_words_from(token), True))


def _words_from(token: Token) -> list[str]:
    return [
        plain_spelling(form) or form
        for form in tokenize(token.doc[token.i : token.i + 2 * LONGEST_LABEL].text)
    ]


def _stretch(tokens: list[Token], *, has_stop: bool) -> tuple[Span, bool]:
    span = tokens[0].doc[tokens[0].i : tokens[-1].i + 1]
    if has_stop:
        return span, len(tokens) <= LONGEST_PUNCTUATED
    return span, len(tokens) <= LONGEST_UNPUNCTUATED and "\n" not in span.text


def _parts(stop: Token, sentence: list[Token], following: Token, tag: Tagger) -> bool:
    """Whether the sentence ends here. Its last token is the stop, or a quote or bracket after it."""
    last = sentence[-1]
    if STOP.fullmatch(following.text) or not (last.whitespace_ or following.i > last.i + 1):
        return False
    if abbreviation_at(stop):
        return ends_sentence(stop, sentence[0], following, tag)
    # In '"Is it?" she asked' and 'well... maybe' the sentence goes on.
    may_go_on = last.i > stop.i or stop.text.endswith(("..", "…"))
    return not (may_go_on and following.text[0].islower())
