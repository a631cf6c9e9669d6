"""What the weights of a learned set are told of some words. A stored file depends on these names."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from mink_py.parsing.speech.word_classes import FUNCTION, NUMBER, field_of
from mink_py.semantics.amounts.reading import Amounts
from mink_py.semantics.intents.learned import Keys, is_word
from mink_py.semantics.intents.matches import SaidWord, SaidWords
from mink_py.semantics.intents.weights import Embedding
from mink_py.semantics.intents.wording import PERIODS, TIMES

LONGEST_SLOT = 14  # words
NO_EDGES = frozenset(',.?;"-')  # no slot begins or ends with one
TITLED_SHARE = 0.4  # a word with a capital is likely a title's, and says less of the intent
_EDGE = "|"

Span = tuple[int, int]  # the first word's index, and the one after the last
# By a word, or a name of several: a cluster, a topic, likely tags, the usual tag, a kind of place.
WordTraits = Mapping[str, Sequence[int]]
_UNKNOWN = (0, 0, 0, 0, 0)


class Listings(NamedTuple):
    """What a set lists. In training, it leaves out what only the example itself has taught."""

    naming: Callable[[Keys], Collection[str]]  # the slots that have this name
    holding: Callable[[str], Collection[str]]  # the slots that have a name with this word
    carrying: Callable[[str], Collection[str]]  # the intents that have this word outside their slots


class Described:
    """Some words, the `spans` that could be slots, and the slots for which some of them are `listed`."""

    def __init__(self, words: SaidWords, intent: str, classes: WordTraits, listings: Listings) -> None:
        self.keys = keys = tuple(word.key for word in words)
        self._classes, self._listings = classes, listings
        is_cased = any(word.form[0].isupper() and word.key != "i" for word in words[1:])
        self._cases = [_case(word.form, is_cased, at == 0) for at, word in enumerate(words)]
        self._uses = [_use(key, intent, listings) for key in keys]
        self._sorts = [_sort(key, classes) for key in keys]
        self._amounts = Amounts(keys)
        self._tags = [word.upos for word in words]
        self._padded = (_EDGE, _EDGE, *keys, _EDGE, _EDGE)
        self._last = max((at for at, key in enumerate(keys) if is_word(key)), default=0)
        self.spans = [
            (start, end)
            for start in range(len(keys))
            for end in range(start + 1, min(start + LONGEST_SLOT, len(keys)) + 1)
            if keys[start] not in NO_EDGES
            and keys[end - 1] not in NO_EDGES
            and "n't" not in (keys[start], self._padded[end + 2])
        ]
        self.listed = {span: slots for span in self.spans if (slots := listings.naming(keys[slice(*span)]))}

    def pieces(self) -> list[list[str]]:
        """The features of each word inside a slot, then at its start, then at its end; then of each span."""
        own = [self._own(at) for at in range(len(self.keys))]
        return [
            *(["in", *each] for each in own),
            *(self._edge("<", each, at, -1) for at, each in enumerate(own)),
            *(self._edge(">", each, at, 1) for at, each in enumerate(own)),
            *(self._whole(*span) for span in self.spans),
        ]

    def _own(self, at: int) -> list[str]:
        key = self.keys[at]
        cluster, topic, likely, usual, place = self._classes.get(key, _UNKNOWN)
        case, use = self._cases[at], self._uses[at]
        return [
            *(f"w {key}", f"end {key[-3:]}", f"c {cluster}", f"t {topic}", f"l {likely}", f"u {usual}"),
            *(f"tag {self._tags[at]}", f"case {case}", f"use {use}", f"both {case} {use}"),
            *(f"sort {self._sorts[at]}", f"place {place}"),
            *(f"in {slot}" for slot in self._listings.holding(key)),
        ]

    def _edge(self, side: str, own: list[str], at: int, step: int) -> list[str]:
        near, far = self._padded[at + 2 + step], self._padded[at + 2 + 2 * step]
        found = [side + each for each in own] + [
            f"{side}1 {near}",
            f"{side}2 {far}",
            f"{side}12 {near} {far}",
        ]
        if not 0 <= at + step <= self._last:
            return [*found, f"{side}edge"]
        cluster, topic, *_ = self._classes.get(near, _UNKNOWN)
        case, use = self._cases[at + step], self._uses[at + step]
        return [
            *found,
            *(f"{side}1c {cluster}", f"{side}1t {topic}", f"{side}1tag {self._tags[at + step]}"),
            *(f"{side}1use {use}", f"{side}1sort {self._sorts[at + step]}"),
            f"{side}cases {self._cases[at]} {case}",
            f"{side}pair {self.keys[at]} {near}",
            *(f"{side}1in {slot}" for slot in self._listings.holding(near)),
        ]

    def _whole(self, start: int, end: int) -> list[str]:
        keys = self.keys[start:end]
        before, after = self._padded[start + 1], self._padded[end + 2] if end <= self._last else _EDGE
        found = [
            "span",
            f"length {min(end - start, 6)}",
            f"cases {_runs(self._cases[start:end])}",
            f"sorts {_runs(self._sorts[start:end])}",
            f"uses {_runs(self._uses[start:end])}",
            f"between {before} {after}",
            *(f"listed {slot}" for slot in self.listed.get((start, end), ())),
            *(f"amount {each.kind}" for each in self._amounts.at(start) if each.end == end and each.sure),
        ]
        if place := self._classes.get(" ".join(keys), _UNKNOWN)[4]:
            found.append(f"whole place {place}")
        return found


def sentence_features(words: SaidWords, classes: WordTraits) -> dict[str, float]:
    """The cues for choosing the intent."""
    found: dict[str, float] = {}
    before = shape_before = _EDGE
    for word, is_titled in _with_titles(words):
        key = "#" if field_of(word.key) == NUMBER else word.key
        shape, letters = "X" if is_titled else key, "" if is_titled else f"<{key}>"
        cluster, topic, *_ = classes.get(word.key, _UNKNOWN)
        weight = (TITLED_SHARE if is_titled else 1.0) * (0.6 if key in FUNCTION else 1.0)
        cues = {f"w {key}": 1.0, f"stem {key[:4]}": 0.7, f"c {cluster}": 0.9, f"t {topic}": 0.9}
        cues |= {f"sort {_sort(word.key, classes)}": 0.9, f"pair {before} {key}": 0.4}
        cues |= {f"letters {letters[at : at + 4]}": 0.35 for at in range(min(len(letters), 20) - 3)}
        for cue, share in cues.items():
            found[cue] = max(found.get(cue, 0.0), weight * share)
        if "X" in (shape, shape_before):
            found[f"shape {shape_before} {shape}"] = 0.7
        before, shape_before = key, shape
    return found


def sentence_vector(words: SaidWords, embedding: Embedding) -> np.ndarray:
    """Of length 1, unless no word has a vector."""
    known = [(word.key, is_titled) for word, is_titled in _with_titles(words) if word.key in embedding.rows]
    shares = np.array([TITLED_SHARE if is_titled else 1.0 for _, is_titled in known])
    total = shares @ embedding.table[[embedding.rows[key] for key, _ in known]]
    return np.asarray(total / (np.linalg.norm(total) or 1))


def _with_titles(words: SaidWords) -> Iterator[tuple[SaidWord, bool]]:
    is_mixed = any(word.form[0].islower() for word in words)
    for at, word in enumerate(word for word in words if is_word(word.key)):
        yield word, is_mixed and at > 0 and word.form[0].isupper() and word.key != "i"


def _case(form: str, is_cased: bool, is_first: bool) -> str:
    """Where nothing has a capital, the lack of one says nothing."""
    if not form[0].isalpha():
        return "0" if form[0].isdigit() else "."
    if len(form) > 1 and form.isupper():
        return "XX"
    if is_first or not is_cased or form == "I":
        return "?"
    return "X" if form[0].isupper() else "x"


def _use(key: str, intent: str, listings: Listings) -> str:
    carrying = listings.carrying(key)
    return ("own" if intent in carrying else "other" if carrying else "") + "+" * bool(listings.holding(key))


def _sort(key: str, classes: WordTraits) -> str:
    if key[0].isdigit():
        return f"digits {min(len(key), 4)}" if key.isdigit() else "clock" if ":" in key else "figure"
    if field := field_of(key):
        return field
    if key in TIMES or key in PERIODS:
        return "time"
    if key in FUNCTION or not key[0].isalnum():
        return "function"
    return "word" if classes.get(key, _UNKNOWN)[1] else "rare" if key.isascii() else "foreign"


def _runs(marks: Sequence[str]) -> str:
    """The marks with no repeats, or only the first and the last of many."""
    runs = [mark for at, mark in enumerate(marks) if not at or mark != marks[at - 1]]
    return "/".join(runs if len(runs) < 4 else (runs[0], "…", runs[-1]))
