# cython: nonecheck=True, wraparound=False
"""Remembers an answer for each pair of keys, without making a tuple for each question as a dict would.

A pair can itself be a key, so a question of more parts is a pair of pairs.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython

MOST_PAIRS = 150_000
_FEWEST_SLOTS = 64  # a power of two
_CODE_BITS = 0x3FFFFFFF
_SCATTER = 0x9E3779B1  # 2 ** 32 over the golden ratio, which spreads codes that are alike
_SCATTER_SHIFT = 24


@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Pair:
    """Two keys, with the `answer` that was found for them, or None."""

    __slots__ = ("answer", "code", "first", "second")
    first: object
    second: object
    code: int
    answer: Any


class Pairs:
    """A hash table with open addressing. Threads may share it: at worst, an answer is worked out again."""

    __slots__ = ("_count", "_slots")

    def __init__(self) -> None:
        self._slots: list[Pair | None] = [None] * _FEWEST_SLOTS
        self._count = 0

    def of(self, first: object, second: object) -> Pair:
        """The same pair for equal keys, until the table is full."""
        return self.coded(first, hash(first), second, hash(second))

    def joined(self, first: Pair, second: Pair) -> Pair:
        return self.coded(first, first.code, second, second.code)

    def extended(self, first: Pair, second: object) -> Pair:
        return self.coded(first, first.code, second, hash(second))

    def coded(self, first: object, first_code: int, second: object, second_code: int) -> Pair:
        """For keys that carry a number which can stand for their hash."""
        code = _scattered(_scattered(first_code) + second_code)
        slots = self._slots
        last = len(slots) - 1
        at = code & last
        pair = slots[at]
        while pair is not None:
            if pair.code == code and _is_equal(pair.first, first) and _is_equal(pair.second, second):
                return pair
            at = (at + 1) & last
            pair = slots[at]
        pair = Pair.__new__(Pair)
        pair.first, pair.second, pair.code, pair.answer = first, second, code, None
        if self._count < MOST_PAIRS:
            slots[at] = pair
            self._count += 1
            if 2 * self._count > last:
                self._grow()
        return pair

    def _grow(self) -> None:
        old = self._slots
        slots: list[Pair | None] = [None] * (2 * len(old))
        last = len(slots) - 1
        for pair in old:
            if pair is not None:
                at = pair.code & last
                while slots[at] is not None:
                    at = (at + 1) & last
                slots[at] = pair
        self._slots = slots


def _scattered(code: int) -> int:
    return ((code & _CODE_BITS) * _SCATTER >> _SCATTER_SHIFT) & _CODE_BITS


def _is_equal(one: object, other: object) -> bool:
    return one is other or one == other
