"""Finds listed names among some words: as they are listed, nearly so, or in part."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from mink_py.parsing.tokenizer import normalize, tokenize
from mink_py.semantics.intents.spelling import ARTICLES, NUMERAL, Spelt, singular, sound_of, spelt
from mink_py.semantics.intents.words import FUNCTION_WORDS, OPPOSITES
from mink_py.semantics.reader.rows import Value

# How some words stand to a name, the closest first.
EXACT, INFLECTED, NEAR, PARTIAL = range(4)

SHORTEST_NEAR = 6  # letters in a name that may be misspelt by one; it takes twice as many for two
SHORTEST_MISSPELT = 4  # letters in the word that is, unless it is the last: "Tim lamp" is not Tom Lamp
MOST_ROWS = 64  # that are tried from one word
MOST_REMEMBERED = 5_000

Row = tuple[str, ...]


class Listed(NamedTuple):
    """One spelling of a name. `keys` are its words, and `words` as `spelt` gives them, in the singular.

    `noun` is the last of those that is no number or letter.
    """

    keys: Row
    value: Value
    classes: frozenset[str]
    words: Row
    noun: str


class Likeness:
    """The names that some words may be, each with its distance.

    That of a near name is in letters. That of a part is 0 if it has the name's noun, or else 1.
    """

    def __init__(self, closeness: int, names: Sequence[tuple[Listed, int]]) -> None:
        self.closeness, self._names = closeness, names
        self.classes = frozenset[str]().union(*{listed.classes for listed, _ in names})
        self.nearest = min(distance for _, distance in names)
        self._by_class: dict[str, tuple[tuple[Value, ...], int]] = {}

    def within(self, kind: str) -> tuple[tuple[Value, ...], int]:
        """The values in one of its `classes` that are nearest or nearly so, and the least distance."""
        if kind not in self._by_class:
            found = [(listed.value, distance) for listed, distance in self._names if kind in listed.classes]
            nearest = min(distance for _, distance in found)
            values = tuple(dict.fromkeys(value for value, distance in found if distance <= nearest + 1))
            self._by_class[kind] = values, nearest
        return self._by_class[kind]


class Names:
    """All are added before any is looked for. A word of the dictionary's, in `known`, is no misspelling."""

    def __init__(self, known: Collection[str]) -> None:
        self.listed: list[Listed] = []
        self._known = known
        self._exact: dict[str, list[Listed]] = {}
        self._singular: dict[str, list[Listed]] = {}
        self._holding: dict[str, set[int]] = {}  # the places in `listed` of the names that have a word
        self._remembered: dict[tuple[Row, bool], tuple[list[Likeness], bool]] = {}

    def add(self, spellings: Iterable[str], value: Value, classes: frozenset[str]) -> None:
        for spelling in spellings:
            keys = tuple(map(normalize, tokenize(spelling)))
            words = spelt(keys)
            has_article = len(words) > 1 and words[0] in ARTICLES and len(words[1]) > 1
            for row in (words, words[1:]) if has_article else (words,) if words else ():
                plain = tuple(map(singular, row))
                noun = next((word for word in reversed(plain) if not _is_label(word)), "")
                listed = Listed(keys, value, classes, plain, noun)
                self._exact.setdefault("".join(row), []).append(listed)
                self._singular.setdefault("".join(plain), []).append(listed)
                for word in plain:
                    self._holding.setdefault(word, set()).add(len(self.listed))
                self.listed.append(listed)

    @cached_property
    def _spellings(self) -> list[str]:
        return sorted(self._singular)

    @cached_property
    def _by_sound(self) -> dict[str, list[str]]:
        by_sound: dict[str, list[str]] = {}
        for spelling in self._spellings:
            by_sound.setdefault(sound_of(spelling), []).append(spelling)
        return by_sound

    def named(self, keys: Sequence[str]) -> list[Listed]:
        """The names that are all of these words."""
        words = spelt(keys)
        return self._exact.get("".join(words)) or self._singular.get("".join(map(singular, words)), [])

    def having(self, keys: Sequence[str]) -> list[Listed]:
        """The names that have each of these words."""
        return self._holders(tuple(map(singular, spelt(keys))))

    def at(
        self, keys: Sequence[str], spellings: list[list[Spelt]], start: int
    ) -> Iterator[tuple[int, Likeness]]:
        """What the words from here on may be, and up to where. `spellings` are from `spelt_at`."""
        pending: list[tuple[Row, int]] = [((), start)] if self.listed else []
        for before, at in pending:
            for word, end in spellings[at]:
                if keys[at] == "'s" and before:
                    row = (*before[:-1], before[-1] + word)
                else:
                    row = (*before, word) if word else before
                if not row:
                    continue
                is_last = end == len(keys)
                found, may_go_on = self._like(row, not is_last and spellings[end][0][0][:1] == NUMERAL)
                if word or keys[at] in ("'", ")"):
                    for likeness in found:
                        yield end, likeness
                if may_go_on and not is_last and len(pending) < MOST_ROWS:
                    pending.append((row, end))

    def _like(self, said: Row, is_numbered: bool) -> tuple[list[Likeness], bool]:
        """What the words are like, and whether they and some more could be."""
        answer = self._remembered.get((said, is_numbered))
        if answer is not None:
            return answer
        words = tuple(map(singular, said))
        exact, inflected = self._exact.get("".join(said), []), self._singular.get("".join(words), [])
        names = {EXACT: [(each, 0) for each in exact], INFLECTED: [(each, 0) for each in inflected]}
        strange = [word for word in words if word not in self._holding]
        may_be_name = said[0] not in FUNCTION_WORDS and len(strange) < 2 and len(set(words)) == len(words)
        if strange and (strange[0] in self._known or strange[0] in FUNCTION_WORDS):
            may_be_name = False
        if may_be_name and not (exact or inflected or said[-1] in FUNCTION_WORDS):
            names = {NEAR: self._near(words)} if strange else {PARTIAL: self._in_part(words, is_numbered)}
        found = [Likeness(closeness, each) for closeness, each in names.items() if each]
        answer = found, may_be_name or self._begins("".join(said)) or self._begins("".join(words))
        if len(self._remembered) >= MOST_REMEMBERED:
            self._remembered = {}
        self._remembered[said, is_numbered] = answer
        return answer

    def _begins(self, spelling: str) -> bool:
        at = bisect_left(self._spellings, spelling)
        return at < len(self._spellings) and self._spellings[at].startswith(spelling)

    def _holders(self, words: Row) -> list[Listed]:
        places = [self._holding.get(word, set()) for word in words]
        return [self.listed[at] for at in sorted(set.intersection(*places))] if places else []

    def _in_part(self, words: Row, is_numbered: bool) -> list[tuple[Listed, int]]:
        """Before a number, they are no part of a name that has another: "lamp 3" is not Lamp 2."""
        return [
            (each, 0 if each.noun in words and not self._is_only_its_kind(words, each) else 1)
            for each in ([] if all(map(_is_label, words)) else self._holders(words))
            if not (is_numbered and NUMERAL in each.words[-1])
        ]

    def _is_only_its_kind(self, words: Row, name: Listed) -> bool:
        """The word "light" does not pick out Night Light, if there are other lights."""
        kind = "_".join(words)
        return kind in name.classes and any(
            kind in other.classes and other.value != name.value for other in self.listed
        )

    def _near(self, words: Row) -> list[tuple[Listed, int]]:
        """Those one letter past the limit are only rivals, which keep the nearest from winning."""
        key = "".join(words)
        limit = min(len(key) // SHORTEST_NEAR, 2)
        if not limit:
            return []
        from rapidfuzz import process  # a set with no names never needs it
        from rapidfuzz.distance import OSA

        close = process.extract(key, self._spellings, scorer=OSA.distance, score_cutoff=limit + 1, limit=None)
        distances = {spelling: int(distance) for spelling, distance, _ in close}
        distances |= dict.fromkeys(self._by_sound.get(sound_of(key), ()), 1)
        names = [
            (each, distance)
            for spelling, distance in distances.items()
            for each in self._singular[spelling]
            if _may_be_misspelt(words, each.words)
        ]
        return names if any(distance <= limit for _, distance in names) else []


def _is_label(word: str) -> bool:
    """A number or a letter, which only tells a thing from its neighbours."""
    return NUMERAL in word or len(word) == 1


def _may_be_misspelt(said: Row, name: Row) -> bool:
    """No slip of the ear turns a name into that of the thing's neighbour or its opposite."""
    extra, lacking = set(said) - set(name), set(name) - set(said)
    if not (extra and lacking) or any(map(_is_label, extra | lacking)) or not extra.isdisjoint(OPPOSITES):
        return False
    differing = extra | lacking
    is_negated = any(prefix + word in differing for word in differing for prefix in ("un", "in", "de"))
    return not is_negated and all(len(word) >= SHORTEST_MISSPELT or word == name[-1] for word in lacking)
