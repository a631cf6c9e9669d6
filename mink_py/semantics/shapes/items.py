"""Writes patterns out as Glushkov's automaton: each item in a pattern is one bit, with its tests."""

from collections.abc import Iterator
from typing import NamedTuple

from mink_py.semantics.reader.patterns import WORD_FIELDS, Condition, Element, Pattern, PatternGroup

START = 1
MOST_ITEMS = 20_000


class TooLargeError(Exception):
    """The patterns, with their named shapes written out, have more than MOST_ITEMS items."""


class Ends(NamedTuple):
    first: int
    last: int
    may_be_empty: bool


class FieldTests:
    """All the tests of one field. Those of one item are merged, so that a value costs only what names it."""

    def __init__(self) -> None:
        self._demanding = 0  # the items that take only the values that they name
        self._bits: dict[frozenset[str], int] = {}  # the items that name just these values
        self.naming: dict[str, list[frozenset[str]]] = {}

    def add(self, conditions: list[Condition], bit: int) -> None:
        wanted = [condition.values for condition in conditions if condition.wanted]
        values = frozenset().union(*[condition.values for condition in conditions if not condition.wanted])
        if wanted:
            values = frozenset.intersection(*wanted) - values
            self._demanding |= bit
        if values not in self._bits:
            for value in values:
                self.naming.setdefault(value, []).append(values)
        self._bits[values] = self._bits.get(values, 0) | bit

    def failed_by(self, value: str | None) -> int:
        """The items with a test that the value fails. None is any value that no test names."""
        failed = self._demanding
        for values in () if value is None else self.naming.get(value, ()):
            failed ^= self._bits[values]
        return failed


class ItemGraph:
    """The items of any number of patterns: which may follow which, and what each tests."""

    def __init__(self) -> None:
        self.follow = [0]  # for each bit, the bits that may come next
        self.fields = {field: FieldTests() for field in ("role", *WORD_FIELDS)}
        self.nested: dict[Condition, int] = {}  # the bits that each `is` test guards
        self._tags: dict[Condition, int] = {}  # and each test of a tag
        self._known: dict[Pattern, int] = {}

    def add(self, pattern: Pattern) -> int:
        """Add a pattern that has no references left. A state that shares a bit with the result matches it."""
        if pattern not in self._known:
            ends = self._compile(pattern)
            self.follow[0] |= ends.first
            self._known[pattern] = ends.last
        return self._known[pattern]

    def failed_by_tags(self, upos: str, xpos: str) -> int:
        failed = 0
        for (_, values, wanted, _), bits in self._tags.items():
            if (upos in values or xpos in values) != wanted:
                failed |= bits
        return failed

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
        if len(self.follow) > MOST_ITEMS:
            raise TooLargeError
        bit = START << len(self.follow)
        self.follow.append(0)
        by_field: dict[str, list[Condition]] = {}
        for condition in item.conditions:
            if condition.field in self.fields:
                by_field.setdefault(condition.field, []).append(condition)
            else:
                tests = self.nested if condition.field == "is" else self._tags
                tests[condition] = tests.get(condition, 0) | bit
        for field, conditions in by_field.items():
            self.fields[field].add(conditions, bit)
        return Ends(bit, bit, False)

    def _link(self, sources: int, targets: int) -> None:
        for position in _positions(sources):
            self.follow[position] |= targets


def _positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
