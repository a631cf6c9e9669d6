# cython: nonecheck=True
"""Matches any number of patterns at once, in time that is linear in the input.

It is Glushkov's automaton: each item in a pattern is one bit, and a state is the set of the items
that the input so far can end on.
"""

from collections.abc import Iterator
from typing import NamedTuple

from mink_py.semantics.reader.patterns import Condition, Element, Pattern, Series

START = 1
MOST_ITEMS = 20_000
MOST_REMEMBERED = 50_000


class TooLargeError(Exception):
    """The patterns, with their named shapes written out, have more than MOST_ITEMS items."""


class Ends(NamedTuple):
    first: int
    last: int
    may_be_empty: bool


class Automaton:
    __slots__ = ("_fits", "_follow", "_items", "_known", "_successors", "nested", "vocabulary")

    def __init__(self) -> None:
        self._follow = [0]  # for each bit, the bits that may come next
        self._items: dict[tuple[Condition, ...], int] = {}
        self._known: dict[Pattern, int] = {}
        self._successors: dict[int, int] = {}
        self._fits: dict[tuple[str, ...], int] = {}
        self.vocabulary: set[str] = set()  # any other word behaves as "" does
        self.nested: dict[Condition, int] = {}  # the bits that each `is` test guards

    def add(self, pattern: Pattern) -> int:
        """Add a pattern that has no references left. A state that shares a bit with the result matches it."""
        if pattern not in self._known:
            ends = self._compile(pattern)
            self._follow[0] |= ends.first
            self._known[pattern] = ends.last
        return self._known[pattern]

    def successors(self, state: int) -> int:
        """The items that may come next. The next state is these, less those that the input does not fit."""
        found = self._successors.get(state)
        if found is None:
            found = 0
            for position in _positions(state):
                found |= self._follow[position]
            if len(self._successors) < MOST_REMEMBERED:
                self._successors[state] = found
        return found

    def fitted_by(self, role: str, upos: str, xpos: str, word: str, lemma: str, first: str, last: str) -> int:
        """The items that a part of the input fits, leaving their `is` tests aside."""
        known = self.vocabulary
        word, lemma = word if word in known else "", lemma if lemma in known else ""
        first, last = first if first in known else "", last if last in known else ""
        key = (role, upos, xpos, word, lemma, first, last)
        found = self._fits.get(key)
        if found is None:
            found = self._test(key)
            if len(self._fits) < MOST_REMEMBERED:
                self._fits[key] = found
        return found

    def _test(self, key: tuple[str, ...]) -> int:
        role, upos, xpos, word, lemma, first, last = key
        fields = {"role": role, "tag": upos, "word": word, "lemma": lemma, "first": first, "last": last}
        found = 0
        for conditions, bits in self._items.items():
            for field, values, wanted, _ in conditions:
                if (fields[field] in values or (field == "tag" and xpos in values)) != wanted:
                    break
            else:
                found |= bits
        return found

    def _compile(self, pattern: Pattern) -> Ends:
        if isinstance(pattern, Element):
            return self._compile_item(pattern)
        if not isinstance(pattern, Series):
            raise ValueError(f"the reference to '{pattern.name}' was never resolved")
        first, last, may_be_empty = self._compile(pattern.patterns[0])
        for part in pattern.patterns[1:]:
            ends = self._compile(part)
            if pattern.operator == "|":
                first, last = first | ends.first, last | ends.last
                may_be_empty = may_be_empty or ends.may_be_empty
            else:
                self._link(last, ends.first)
                first |= ends.first if may_be_empty else 0
                last = ends.last | (last if ends.may_be_empty else 0)
                may_be_empty = may_be_empty and ends.may_be_empty
        if pattern.operator in ("*", "+"):
            self._link(last, first)
        return Ends(first, last, may_be_empty or pattern.operator in ("*", "?"))

    def _compile_item(self, item: Element) -> Ends:
        if len(self._follow) > MOST_ITEMS:
            raise TooLargeError
        bit = START << len(self._follow)
        self._follow.append(0)
        plain = tuple([condition for condition in item.conditions if condition.field != "is"])
        self._items[plain] = self._items.get(plain, 0) | bit
        for condition in item.conditions:
            if condition.field == "is":
                self.nested[condition] = self.nested.get(condition, 0) | bit
            elif condition.field not in ("role", "tag"):
                self.vocabulary |= condition.values
        return Ends(bit, bit, False)

    def _link(self, sources: int, targets: int) -> None:
        for position in _positions(sources):
            self._follow[position] |= targets


def _positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
