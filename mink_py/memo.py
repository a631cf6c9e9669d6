# cython: boundscheck=False, wraparound=False
"""Remembers an answer for each three keys, without making a tuple for each question as a dict would."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython

MOST_QUERIES = 150_000
_FEWEST_SLOTS = 64  # a power of two
_CODE_BITS = 0x3FFFFFFF
_SPREAD = 0x9E3779B1  # 2 ** 32 over the golden ratio, which scatters codes that are alike
_DROPPED_BITS = 24  # the low ones of a product, which are the least scattered


@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Query:
    """Three keys, with the `answer` that was found for them, or None. It can be a key of another query."""

    __slots__ = ("answer", "code", "first", "second", "third")
    first: object
    second: object
    third: object
    code: int
    answer: Any


class Memo:
    """A hash table with open addressing. Threads may share it: at worst, an answer is worked out again."""

    __slots__ = ("_count", "_slots")

    def __init__(self) -> None:
        self._slots: list[Query | None] = [None] * _FEWEST_SLOTS
        self._count = 0

    def query(self, first: object, second: object, third: object) -> Query:
        """The same query for equal keys, until the table is full."""
        return self.coded(first, second, third, hash(first), hash(second), hash(third))

    def coded(self, first: object, second: object, third: object, one: int, two: int, three: int) -> Query:
        """For keys that carry numbers which can stand for their hashes."""
        code = _mixed(_mixed(_mixed(one, two), three), 0)
        slots = self._slots
        last = len(slots) - 1
        at = code & last
        while (query := slots[at]) is not None:
            if (
                query.code == code
                and (query.first is first or query.first == first)
                and (query.second is second or query.second == second)
                and (query.third is third or query.third == third)
            ):
                return query
            at = (at + 1) & last
        query = Query.__new__(Query)
        query.first, query.second, query.third, query.code, query.answer = first, second, third, code, None
        if self._count < MOST_QUERIES:
            self._keep(query)
        return query

    def _keep(self, query: Query) -> None:
        self._count += 1
        slots = self._slots
        if 2 * self._count > len(slots):
            old, slots = slots, [None] * (2 * len(slots))
            for each in old:
                if each is not None:
                    _place(each, slots)
        _place(query, slots)
        self._slots = slots


def _place(query: Query, slots: list[Query | None]) -> None:
    last = len(slots) - 1
    at = query.code & last
    while slots[at] is not None:
        at = (at + 1) & last
    slots[at] = query


def _mixed(one: int, other: int) -> int:
    return ((((one & _CODE_BITS) * _SPREAD) >> _DROPPED_BITS) ^ other) & _CODE_BITS
