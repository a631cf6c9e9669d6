"""Where a Doc's own layout and punctuation show that a sentence ends."""

import re
from collections.abc import Iterator

from spacy.tokens import Span, Token

from mink_py.integrations.spacy.abbreviations import Tagger, abbreviation_at, ends_sentence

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
    """The paragraph cut after each stop, and whether each part can be taken for one utterance."""
    tokens: list[Token] = []
    stop = None  # the last, while only quotes and brackets have followed it
    for token in (token for token in paragraph if not token.is_space):
        if stop is not None and _parts(stop, tokens, token, tag):
            yield _stretch(tokens, has_stop=True)
            tokens, stop = [], None
        tokens.append(token)
        if STOP.fullmatch(token.text) or abbreviation_at(token):
            stop = token
        elif token.text not in CLOSERS:
            stop = None
    if tokens:
        yield _stretch(tokens, has_stop=stop is not None)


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
