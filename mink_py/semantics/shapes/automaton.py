# cython: nonecheck=True
"""Matches any number of patterns at once, in time that is linear in the input.

It is Glushkov's automaton: each item in a pattern is one bit, and a state is the set of the items
that the input so far can end on.
"""

from collections.abc import Iterator
from typing import NamedTuple

from mink_py.semantics.reader.patterns import Condition, Element, Pattern, PatternGroup

START = 1
MOST_ITEMS = 20_000
MOST_REMEMBERED = 50_000
_EVERY_ITEM = (START << MOST_ITEMS + 1) - 1


class TooLargeError(Exception):
    """The patterns, with their named shapes written out, have more than MOST_ITEMS items."""


class Ends(NamedTuple):
    first: int
    last: int
    may_be_empty: bool


class WordTests:
    """All the tests of one field that holds a word."""

    __slots__ = ("_bits", "_passed", "_unnamed")

    def __init__(self) -> None:
        self._bits: dict[Condition, int] = {}
        self._passed: dict[str, int | None] = {}  # by each word that some test names, once it has been met
        self._unnamed: int | None = None  # by any other

    def add(self, condition: Condition, bit: int) -> None:
        if condition not in self._bits:
            self._passed.update(dict.fromkeys(condition.values))
        self._bits[condition] = self._bits.get(condition, 0) | bit

    def narrow(self, items: int, word: str) -> int:
        """The items, less those with a test that the word fails."""
        if not self._bits:
            return items
        passed = self._passed.get(word, self._unnamed)
        if passed is None:
            failed = 0
            for condition, bits in self._bits.items():
                if (word in condition.values) != condition.wanted:
                    failed |= bits
            passed = _EVERY_ITEM ^ failed
            if word in self._passed:
                self._passed[word] = passed
            else:
                self._unnamed = passed
        return items & passed


class Automaton:
    __slots__ = (
        "_first",
        "_fits",
        "_follow",
        "_known",
        "_last",
        "_lemma",
        "_successors",
        "_tag_tests",
        "_word",
        "nested",
    )

    def __init__(self) -> None:
        self._follow = [0]  # for each bit, the bits that may come next
        self._tag_tests: dict[Condition, int] = {}  # the bits that each test of a role or a tag guards
        self._word, self._lemma, self._first, self._last = WordTests(), WordTests(), WordTests(), WordTests()
        self._known: dict[Pattern, int] = {}
        self._successors: dict[int, int] = {}
        self._fits: dict[tuple[str, ...], int] = {}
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
        key = (role, upos, xpos)
        found = self._fits.get(key)
        if found is None:
            found = self._fitted_by_tags(role, upos, xpos)
            if len(self._fits) < MOST_REMEMBERED:
                self._fits[key] = found
        found = self._word.narrow(self._lemma.narrow(found, lemma), word)
        return self._first.narrow(self._last.narrow(found, last), first)

    def _fitted_by_tags(self, role: str, upos: str, xpos: str) -> int:
        found = (START << len(self._follow)) - 1
        for (field, values, wanted, _), bits in self._tag_tests.items():
            if (role in values if field == "role" else upos in values or xpos in values) != wanted:
                found &= ~bits
        return found

    def _compile(self, pattern: Pattern) -> Ends:
        if isinstance(pattern, Element):
            return self._compile_item(pattern)
        if not isinstance(pattern, PatternGroup):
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
        of_words = {"word": self._word, "lemma": self._lemma, "first": self._first, "last": self._last}
        for condition in item.conditions:
            if condition.field in of_words:
                of_words[condition.field].add(condition, bit)
            else:
                tests = self.nested if condition.field == "is" else self._tag_tests
                tests[condition] = tests.get(condition, 0) | bit
        return Ends(bit, bit, False)

    def _link(self, sources: int, targets: int) -> None:
        for position in _positions(sources):
            self._follow[position] |= targets


def _positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
