"""Labelled utterances as words, and what they list between them."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple, TypeVar

from mink_py.parsing.known_words import HABITS
from mink_py.parsing.parser import shipped_parser
from mink_py.search.intents.reading import said_words
from mink_py.search.learned.features import Listings
from mink_py.semantics.intents.learned import Keys
from mink_py.semantics.intents.matches import SaidWords
from mink_py.semantics.utterance import Utterance
from mink_py.training.intents.places import place_kinds

K = TypeVar("K")


class MarkedSpan(NamedTuple):
    start: int
    end: int
    slot: str


class IntentLesson(NamedTuple):
    """`spans` are in spoken order, and do not overlap."""

    words: SaidWords
    intent: str
    spans: tuple[MarkedSpan, ...]

    def keys(self, span: MarkedSpan) -> Keys:
        return tuple(word.key for word in self.words[span.start : span.end])

    def outside(self) -> list[int]:
        """The places of the words that are in no slot."""
        inside = {at for span in self.spans for at in range(span.start, span.end)}
        return [at for at in range(len(self.words)) if at not in inside]


def parsed_words(forms: list[str]) -> SaidWords:
    return said_words(Utterance(shipped_parser().parse(forms)))


class LessonCensus:
    """In how many lessons each name, each word of a name and each other word is, by slot or by intent."""

    def __init__(
        self,
        lessons: Iterable[IntentLesson],
        lists: Mapping[str, Sequence[Keys]] | None = None,
        unlisted: Collection[str] = (),
    ) -> None:
        self.names: dict[Keys, Counter[str]] = {}
        self.name_words: dict[str, Counter[str]] = {}
        self.carriers: dict[str, Counter[str]] = {}
        for lesson in lessons:
            self._add_names(
                [(lesson.keys(span), span.slot) for span in lesson.spans if span.slot not in unlisted]
            )
            _count(self.carriers, [(lesson.words[at].key, lesson.intent) for at in lesson.outside()])
        for slot, names in (lists or {}).items():
            self._add_names([(name, slot) for name in names])

    def _add_names(self, names: list[tuple[Keys, str]]) -> None:
        _count(self.names, names)
        _count(self.name_words, [(key, slot) for name, slot in names for key in name])

    def without(self, lesson: IntentLesson) -> Listings:
        """A lesson must look as an utterance will that nobody has seen."""
        own = LessonCensus([lesson])
        return Listings(
            lambda name: _others(self.names, own.names, name),
            lambda key: _others(self.name_words, own.name_words, key),
            lambda key: _others(self.carriers, own.carriers, key),
        )


def _count(table: dict[K, Counter[str]], pairs: list[tuple[K, str]]) -> None:
    for key, label in dict.fromkeys(pairs):
        table.setdefault(key, Counter())[label] += 1


def _others(table: dict[K, Counter[str]], own: dict[K, Counter[str]], key: K) -> list[str]:
    if key not in table:
        return []
    mine = own.get(key, ())
    return [label for label, count in table[key].items() if count > (label in mine)]


@cache
def word_classes() -> dict[str, tuple[int, ...]]:
    """From the shipped parser. The weights keep a copy, so that they outlive it."""
    lexicon, places = shipped_parser().model.lexicon, place_kinds()
    columns = []
    for habit in ("cluster", "topic", "likely", "usual"):
        column = lexicon.habits[HABITS.index(habit) :: len(HABITS)]
        numbers = {value: number for number, value in enumerate(sorted({0, *column}))}
        columns.append([numbers[value] for value in column])
    classes: dict[str, tuple[int, ...]] = {name: (0, 0, 0, 0, kind) for name, kind in places.items()}
    for word, *row in zip(lexicon.words, *columns, strict=True):
        if (row[0] or row[1]) and not any(map(str.isspace, word)):
            classes[word] = (*row, places.get(word, 0))
    return classes
