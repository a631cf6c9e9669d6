# cython: nonecheck=True
"""Matches any number of patterns at once, in time that is linear in the input.

It is Glushkov's automaton: each item in a pattern is one bit, and a state is the set of the items
that the input so far can end on. Each set is made once, and remembers where each input has led from it.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mink_py.semantics.reader.patterns import Condition, Element, Pattern, PatternGroup

START = 1
MOST_ITEMS = 20_000
MOST_REMEMBERED = 50_000


class TooLargeError(Exception):
    """The patterns, with their named shapes written out, have more than MOST_ITEMS items."""


class Ends(NamedTuple):
    first: int
    last: int
    may_be_empty: bool


class ItemSet:
    """Some items of an automaton, as `bits`: a state, or those that a part of the input fits."""

    __slots__ = ("bits", "following", "is_guarded", "is_live", "passes", "steps")

    def __init__(self, bits: int, is_guarded: bool) -> None:
        self.bits, self.is_live = bits, bits != 0
        self.is_guarded = is_guarded  # some have an `is` test
        self.following: int | None = None  # the items that may come next
        self.steps: dict[ItemSet, ItemSet] = {}  # the next state, by the items that the input fits
        self.passes: dict[ItemSet, ItemSet] = {}  # what the `is` tests leave, by the state of the phrase


class WordTests:
    """All the tests of one field that holds a word."""

    __slots__ = ("_bits", "_passed")

    def __init__(self) -> None:
        self._bits: dict[Condition, int] = {}
        self._passed: dict[str | None, int] = {}

    def add(self, condition: Condition, bit: int) -> None:
        self._bits[condition] = self._bits.get(condition, 0) | bit

    def passed_by(self, word: str | None) -> int:
        """All items but those with a test that the word fails. None is any word that no test names."""
        if word not in self._passed:
            failed = 0
            for condition, bits in self._bits.items():
                if (word in condition.values) != condition.wanted:
                    failed |= bits
            self._passed[word] = ~failed
        return self._passed[word]


class Automaton:
    """Threads may share it: two sets of the same items do as well as one."""

    __slots__ = (
        "_by_tags",
        "_fits",
        "_follow",
        "_guarded",
        "_known",
        "_named",
        "_remembered",
        "_sets",
        "_tag_tests",
        "_word_tests",
        "nested",
        "nothing",
        "start",
    )

    def __init__(self) -> None:
        self._follow = [0]  # for each bit, the bits that may come next
        self._tag_tests: dict[Condition, int] = {}  # the bits that each test of a role or a tag guards
        self._word_tests = {field: WordTests() for field in ("word", "lemma", "first", "last")}
        self._named: dict[str, str] = {}  # the one copy of each word that some test names
        self.nested: dict[Condition, int] = {}  # the bits that each `is` test guards
        self._guarded = 0  # all of those
        self._known: dict[Pattern, int] = {}
        self._by_tags: dict[tuple[str, str, str], int] = {}
        self._fits: dict[tuple[str | None, ...], ItemSet] = {}
        self._sets: dict[int, ItemSet] = {}
        self._remembered = 0
        self.nothing, self.start = ItemSet(0, False), ItemSet(START, False)

    def add(self, pattern: Pattern) -> int:
        """Add a pattern that has no references left. A state that shares a bit with the result matches it."""
        if pattern not in self._known:
            ends = self._compile(pattern)
            self._follow[0] |= ends.first
            self._known[pattern] = ends.last
        return self._known[pattern]

    def after(
        self, state: ItemSet, role: str, upos: str, xpos: str, word: str, lemma: str, first: str, last: str
    ) -> ItemSet:
        """The state after one more part of the input, leaving the `is` tests aside."""
        named = self._named.get(word)
        part = (
            role,
            upos,
            xpos,
            named,
            named if lemma is word else self._named.get(lemma),
            named if first is word else self._named.get(first),
            named if last is word else self._named.get(last),
        )
        fitted = self._fits.get(part)
        if fitted is None:
            fitted = self._remember(self._fits, part, self._fitted_by(*part))
        found = state.steps.get(fitted)
        if found is None:
            return self._remember(state.steps, fitted, self._successors(state) & fitted.bits)
        return found

    def guarded(self, state: ItemSet, inner: ItemSet, guards: list[tuple[int, int, bool]]) -> ItemSet:
        """The state, less the items whose `is` test fails on a phrase that has ended in `inner`."""
        found = state.passes.get(inner)
        if found is not None:
            return found
        left = state.bits
        for bits, finals, wanted in guards:
            if (inner.bits & finals != 0) != wanted:
                left &= ~bits
        return self._remember(state.passes, inner, left)

    def _remember(self, table: dict[Any, ItemSet], key: object, bits: int) -> ItemSet:
        found = self._sets.get(bits)
        if found is None:
            found = ItemSet(bits, bits & self._guarded != 0)
        if self._remembered < MOST_REMEMBERED:
            self._remembered += 1
            table[key] = self._sets[bits] = found
        return found

    def _successors(self, state: ItemSet) -> int:
        if state.following is None:
            found, rest = 0, state.bits
            while rest:
                position = rest.bit_length() - 1
                found |= self._follow[position]
                rest ^= START << position
            state.following = found
        return state.following

    def _fitted_by(self, role: str, upos: str, xpos: str, *words: str | None) -> int:
        found = self._by_tags.get((role, upos, xpos))
        if found is None:
            failed = 0
            for (field, values, wanted, _), bits in self._tag_tests.items():
                if (role in values if field == "role" else upos in values or xpos in values) != wanted:
                    failed |= bits
            found = (START << len(self._follow)) - 1 ^ failed
            if len(self._by_tags) < MOST_REMEMBERED:
                self._by_tags[role, upos, xpos] = found
        for tests, word in zip(self._word_tests.values(), words, strict=True):
            found &= tests.passed_by(word)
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
        for condition in item.conditions:
            if condition.field in self._word_tests:
                self._word_tests[condition.field].add(condition, bit)
                self._named.update(zip(condition.values, condition.values, strict=True))
            else:
                tests = self.nested if condition.field == "is" else self._tag_tests
                tests[condition] = tests.get(condition, 0) | bit
                self._guarded |= bit if condition.field == "is" else 0
        return Ends(bit, bit, False)

    def _link(self, sources: int, targets: int) -> None:
        for position in _positions(sources):
            self._follow[position] |= targets


def _positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
