"""Turns what a pattern spells out into what people say: with articles, plurals and a form of request."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from mink_py.authoring.sampling.dealing import Dealer
from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.parser import shipped_parser
from mink_py.semantics.intents.spelling import ARTICLES
from mink_py.semantics.intents.words import FUNCTION_WORDS


class Chunking(Enum):
    """What some words of a draft are."""

    VERB = auto()
    WORDS = auto()
    KIND = auto()  # words that supply a constant, and may be plural: "light"
    VALUE = auto()  # words that are a slot's value, or stand for one: "latte"
    NAME = auto()
    AMOUNT = auto()
    LABEL = auto()
    TEXT = auto()
    LINK = auto()  # a preposition that may be left out
    BE = auto()  # "is" or "are"


class Chunk(NamedTuple):
    text: str
    kind: Chunking


PREPOSITIONS = word_set(
    "in inside at of for on onto to into from by with within throughout through around across about near as"
)
PARTICLES = word_set("on off up down out back away")
_QUANTIFIERS = word_set("all both")
_SINGLING = word_set("every each one another")
_DETERMINERS = ARTICLES | _QUANTIFIERS | word_set("every each another any some its their his her lots plenty")
_HAVING = word_set("have take get want need like")
_BEFORE_NOUN = (
    _HAVING | PREPOSITIONS | PARTICLES | _QUANTIFIERS | word_set("is are does do will has me us using until")
)
_CREATING = word_set("set start create make begin add book")
_ASKING = word_set("can could would will may")
_UNITS = word_set("% percent degree degrees kelvin k") | {"per cent"}
_VOWEL_SOUND = re.compile(r"(?!one\b)[aeio]|u(?!ni|s)|hour|8|1[18]\b")
_CLITIC = re.compile(r" (?=(?:'(?:s|d|m|re|ve|ll)|n't)\b|[,%])")

# `{}` is the order. The first of each is the usual one.
PLAIN = ("{}", "{}, please")
REQUESTS = (
    *PLAIN,
    "please {}",
    "can you {}",
    "could you {}",
    "could you please {}",
    "would you {}",
    "will you {}, please",
    "can you {} for me",
    "i want you to {}",
    "i'd like you to {}",
    "go ahead and {}",
)
WISHES = (
    *PLAIN,
    "i want {}",
    "i need {}",
    "i'd like {}",
    "i would like {}",
    "can i have {}",
    "can i get {}",
    "could i get {}, please",
    "could i have {}",
    "may i have {}",
)


def requested(order: str, forms: Sequence[str], dealer: Dealer) -> str:
    favour = {REQUESTS: len(REQUESTS), PLAIN: 6}.get(tuple(forms), 0)
    form = dealer.deal(forms, forms, favour)
    return form.format(order) + "?" * (form.split()[0] in _ASKING)


def joined(words: Sequence[str]) -> str:
    return _CLITIC.sub("", " ".join(words)).replace(" - ", "-")


def with_indefinite(words: str) -> str:
    return f"{'an' if _VOWEL_SOUND.match(words) else 'a'} {words}"


def phrased(chunks: Sequence[Chunk], dealer: Dealer) -> str:
    """The dictionary does not say what is a noun, so the tagger is asked."""
    chunks = _with_links(chunks, dealer)
    words = [chunk.text for chunk in chunks]
    is_plural, at = False, 0
    while at < len(chunks):
        end = _phrase_end(chunks, at)
        if end == at:
            at += 1
            continue
        before = chunks[at - 1].text.split()[-1] if at else ""
        if _is_plural(chunks[at:end], before, dealer):
            words[end - 1], is_plural = _plural(words[end - 1]), True
        for inner in range(at, end - 1):
            if chunks[inner].kind is Chunking.AMOUNT and chunks[end - 1].kind is Chunking.WORDS:
                words[inner] = re.sub(r"(hour|minute|second)s\b", r"\1", words[inner])  # "a 5 minute timer"
        if not at or chunks[at - 1].kind in (Chunking.VERB, Chunking.BE) or before in _BEFORE_NOUN:
            words[at] = _with_article(words[at], chunks, at, end, dealer)
        at = end
    be = "are" if is_plural else "is"
    return joined(
        [be if chunk.kind is Chunking.BE else word for chunk, word in zip(chunks, words, strict=True)]
    )


def _with_links(chunks: Sequence[Chunk], dealer: Dealer) -> list[Chunk]:
    """A preposition that may be left out is said after a noun: "the lamp in the hall", "the hall lamp"."""
    kept: list[Chunk] = []
    for chunk, after in zip(chunks, [*chunks[1:], None], strict=True):
        if chunk.kind is Chunking.LINK:
            is_wanted = bool(kept) and kept[-1].kind is not Chunking.VERB and after is not None
            if not is_wanted or (
                kept[-1].text in _DETERMINERS and (chunk.text != "of" or dealer.chance(0.6))
            ):
                continue
        follows_name = bool(kept) and kept[-1].kind is Chunking.NAME
        if follows_name and chunk == (kept[-1].text.split()[-1], Chunking.WORDS):
            continue  # "the back door door"
        if chunk.text != "'s" or not follows_name or (after and _is_content(after)):
            kept.append(chunk)
    return kept


def _is_content(chunk: Chunk) -> bool:
    if chunk.kind in (Chunking.VERB, Chunking.TEXT, Chunking.LINK, Chunking.BE):
        return False
    if chunk.kind is Chunking.WORDS and chunk.text.split()[-1] in _HAVING:
        return False
    first = chunk.text.split()[0]
    return (
        chunk.kind is Chunking.NAME or first == "'s" or not (first in FUNCTION_WORDS or first in _BEFORE_NOUN)
    )


def _phrase_end(chunks: Sequence[Chunk], start: int) -> int:
    """The end of the noun phrase that begins here, if one does."""
    end = at = start
    while at < len(chunks) and _is_content(chunks[at]):
        chunk, at = chunks[at], at + 1
        is_unit = at - 2 >= start and chunks[at - 2].kind is Chunking.AMOUNT and chunk.text in _UNITS
        if chunk.kind is Chunking.NAME or (
            chunk.kind is not Chunking.AMOUNT and not is_unit and _is_noun(chunk.text)
        ):
            end = at
    return end


def _is_noun(text: str) -> bool:
    return text[-1].isalpha() and not _tags(text).isdisjoint(("NOUN", "PROPN"))


@lru_cache(maxsize=20_000)
def _tags(text: str) -> frozenset[str]:
    """Those of its last word, after a verb and after a preposition."""
    parser, word = shipped_parser(), text.split()[-1]
    return frozenset(parser.parse([before, word]).upos[-1] for before in ("get", "about"))


@lru_cache(maxsize=20_000)
def _opens_as_verb(word: str) -> bool:
    """An author need not mark a verb as one."""
    return _tags(word).isdisjoint(("NOUN", "ADJ")) or word in ("check", "show", "list", "play", "set")


def _is_plural(phrase: Sequence[Chunk], before: str, dealer: Dealer) -> bool:
    noun = phrase[-1]
    if (
        noun.kind not in (Chunking.KIND, Chunking.WORDS)
        or before in _SINGLING
        or noun.text.endswith(("ing", "ness"))
    ):
        return False
    is_place = before in PREPOSITIONS - PARTICLES or before in ("this", "is")
    is_kind = (
        noun.kind is Chunking.KIND and not is_place and all(e.kind is not Chunking.AMOUNT for e in phrase)
    )
    return before in _QUANTIFIERS or before == "many" or (is_kind and dealer.chance(0.6))


def _plural(noun: str) -> str:
    if noun.endswith(("ch", "sh", "x", "ss")):
        return f"{noun}es"
    return noun if noun.endswith("s") else re.sub(r"(?<=[^aeiou])y$", "ie", noun) + "s"


def _with_article(word: str, chunks: Sequence[Chunk], start: int, end: int, dealer: Dealer) -> str:
    if word.split()[0] in _DETERMINERS or "'s" in word or dealer.chance(0.05):
        return word
    if not start and chunks[0].kind is Chunking.WORDS and _opens_as_verb(word.split()[0]):
        return word
    noun, before = chunks[end - 1], chunks[start - 1]
    is_object = not start or before.kind is Chunking.VERB or before.text.split()[-1] in _HAVING
    if noun.kind is Chunking.NAME and end == start + 1 and _tags(word) == {"PROPN"}:
        return word
    if noun.kind is Chunking.VALUE and all(chunk.kind is not Chunking.NAME for chunk in chunks[start:end]):
        return with_indefinite(word) if is_object else word  # "make a latte with milk"
    is_changed = any(chunk.text == "to" or chunk.kind is Chunking.NAME for chunk in chunks[start:])
    if start and before.text in _CREATING and noun.kind is Chunking.WORDS and not is_changed:
        return with_indefinite(word)
    return f"{'my' if dealer.chance(0.1) else 'the'} {word}"
