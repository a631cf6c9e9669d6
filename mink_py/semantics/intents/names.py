"""Finds listed names among some words: as they are listed, nearly so, or in part."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from mink_py.parsing.tokenizer import normalize, tokenize
from mink_py.semantics.amounts.reading import Amounts
from mink_py.semantics.intents.spelling import ARTICLES, NUMERAL, singular, spelt, spelt_at
from mink_py.semantics.intents.words import FUNCTION_WORDS, OPPOSITES
from mink_py.semantics.reader.rows import Value

# How some words stand to a name, the closest first.
EXACT, INFLECTED, NEAR, PARTIAL = range(4)

SHORTEST_NEAR = 6  # letters in a name that may be misspelt by one; it takes twice as many for two
SHORTEST_MISSPELT = 4  # letters in the word that is: "Tim" is not "Tom"
MOST_WORDS = 16


class Listed(NamedTuple):
    """One spelling of a name. `keys` are its words, and `words` as `spelt` gives them, in the singular."""

    keys: tuple[str, ...]
    value: Value
    classes: frozenset[str]
    words: tuple[str, ...]


class Sighting(NamedTuple):
    """The names that the words up to `end` may be, each with its distance.

    That of a near name is in letters. That of a part is 0 if it has the last word of the name, or else 1.
    """

    end: int
    closeness: int
    names: Sequence[tuple[Listed, int]]


class Names:
    def __init__(self) -> None:
        self.listed: list[Listed] = []
        self._exact: dict[str, list[Listed]] = {}
        self._singular: dict[str, list[Listed]] = {}
        self._spellings: list[str] = []  # the keys of `_singular`
        self._holding: dict[str, set[int]] = {}  # the places in `listed` of the names that have a word
        self._longest = 0

    def add(self, spellings: Iterable[str], value: Value, classes: frozenset[str]) -> None:
        for spelling in spellings:
            keys = tuple(map(normalize, tokenize(spelling)))
            words = spelt(keys)
            has_article = len(words) > 1 and words[0] in ARTICLES and len(words[1]) > 1
            for row in (words, words[1:]) if has_article else (words,) if words else ():
                listed = Listed(keys, value, classes, tuple(map(singular, row)))
                key = "".join(listed.words)
                self._exact.setdefault("".join(row), []).append(listed)
                if key not in self._singular:
                    self._spellings.append(key)
                self._singular.setdefault(key, []).append(listed)
                for word in listed.words:
                    self._holding.setdefault(word, set()).add(len(self.listed))
                self.listed.append(listed)
                self._longest = max(self._longest, len("".join(row)))

    def named(self, keys: Sequence[str]) -> list[Listed]:
        """The names that are all of these words."""
        words = spelt(keys)
        return self._exact.get("".join(words)) or self._singular.get("".join(map(singular, words)), [])

    def having(self, keys: Sequence[str]) -> list[Listed]:
        """The names that have each of these words."""
        return self._holders(tuple(map(singular, spelt(keys))))

    def _holders(self, words: tuple[str, ...]) -> list[Listed]:
        places = [self._holding.get(word, set()) for word in words]
        return [self.listed[at] for at in sorted(set.intersection(*places))] if places else []

    def at(self, keys: Sequence[str], amounts: Amounts, start: int, known: Collection[str]) -> list[Sighting]:
        """Only a word that is no part of a name, and not `known`, can be a misspelling."""
        found = []
        for said, end in self._rows(keys, amounts, start):
            words = tuple(map(singular, said))
            exact, inflected = self._exact.get("".join(said)), self._singular.get("".join(words))
            for closeness, names in ((EXACT, exact), (INFLECTED, inflected)):
                if names:
                    found.append(Sighting(end, closeness, [(each, 0) for each in names]))
            if exact or inflected or said[0] in FUNCTION_WORDS or said[-1] in FUNCTION_WORDS:
                continue
            strange = [word for word in words if word not in self._holding]
            if not strange:
                is_numbered = end < len(keys) and spelt_at(keys, amounts, end)[0][0].startswith(NUMERAL)
                found += self._in_part(words, end, is_numbered)
            is_unknown = any(word not in known and word not in FUNCTION_WORDS for word in strange)
            if is_unknown and len(strange) < 3 and (near := self._near(words)):
                found.append(Sighting(end, NEAR, near))
        return found

    def _rows(self, keys: Sequence[str], amounts: Amounts, start: int) -> Iterator[tuple[list[str], int]]:
        """Each row of words from here on that is short enough for a name, and where it ends."""
        pending: list[tuple[list[str], int]] = [([], start)]
        for before, at in pending:
            if at == len(keys) or at - start > MOST_WORDS:
                continue
            for word, end in spelt_at(keys, amounts, at):
                if keys[at] == "'s" and before:
                    row = [*before[:-1], before[-1] + word]
                else:
                    row = [*before, word] if word else before
                if row and sum(map(len, row)) <= self._longest + 2 and len(pending) < 4 * MOST_WORDS:
                    pending.append((row, end))
                    if word or keys[at] in ("'", ")"):
                        yield row, end

    def _in_part(self, words: tuple[str, ...], end: int, is_numbered: bool) -> list[Sighting]:
        """Before a number, they are no part of a name that has another: "lamp 3" is not Lamp 2."""
        if all(NUMERAL in word or len(word) == 1 for word in words) or len(set(words)) < len(words):
            return []
        holders = [each for each in self._holders(words) if not (is_numbered and NUMERAL in each.words[-1])]
        names = [(each, 0 if _last_word(each) in words else 1) for each in holders]
        return [Sighting(end, PARTIAL, names)] if names else []

    def _near(self, words: tuple[str, ...]) -> list[tuple[Listed, int]]:
        """Those one letter past the limit are only rivals, which keep the nearest from winning."""
        key = "".join(words)
        limit = min(len(key) // SHORTEST_NEAR, 2)
        if not limit or not self._spellings:
            return []
        from rapidfuzz import process  # a set with no names never needs it
        from rapidfuzz.distance import OSA

        close = process.extract(key, self._spellings, scorer=OSA.distance, score_cutoff=limit + 1, limit=None)
        names = [
            (each, int(distance))
            for spelling, distance, _ in close
            for each in self._singular[spelling]
            if _may_be_misspelt(words, each.words)
        ]
        return names if names and names[0][1] <= limit else []


def _last_word(listed: Listed) -> str:
    return next((word for word in reversed(listed.words) if NUMERAL not in word and len(word) > 1), "")


def _may_be_misspelt(said: tuple[str, ...], name: tuple[str, ...]) -> bool:
    """No slip of the ear turns a name into that of the thing's neighbour or its opposite."""
    extra, lacking = set(said) - set(name), set(name) - set(said)
    if any(NUMERAL in word or len(word) == 1 for word in extra | lacking) or not extra.isdisjoint(OPPOSITES):
        return False
    if any(
        one in (f"un{other}", f"in{other}") for a in extra for b in lacking for one, other in ((a, b), (b, a))
    ):
        return False
    return bool(extra and lacking) and min(map(len, lacking)) >= SHORTEST_MISSPELT
