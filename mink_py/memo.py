# cython: boundscheck=False, wraparound=False
"""Remembers an answer for each three keys.

A dict would want a tuple for each question, and would keep it apart from the answer. Here the keys and the
answer lie side by side, since after the parser has run it is fetching them from memory that takes the time.
"""

from threading import Lock
from typing import Any

MOST_ANSWERS = 150_000
_FEWEST_ENTRIES = 64  # a power of two
_FIRST, _SECOND, _THIRD, _ANSWER, _WIDTH = range(5)  # the places in an entry
_CODE_BITS = 0x3FFFFFFF
_SPREAD = 0x9E3779B1  # 2 ** 32 over the golden ratio, which scatters codes that are alike
_DROPPED_BITS = 24  # the low ones of a product, which are the least scattered


class Memo:
    """A hash table with open addressing. Threads may share it: an entry is written once, its answer last."""

    __slots__ = ("_count", "_entries", "_lock")

    def __init__(self) -> None:
        self._entries: list[Any] = [None] * (_WIDTH * _FEWEST_ENTRIES)
        self._count = 0
        self._lock = Lock()

    def get(self, first: object, second: object, third: object) -> Any:
        """The answer that was kept for equal keys, or None."""
        entries = self._entries
        at = _place_of(first, second, third, len(entries))
        while (answer := entries[at + _ANSWER]) is not None:
            if (
                _is_equal(entries[at + _FIRST], first)
                and _is_equal(entries[at + _SECOND], second)
                and _is_equal(entries[at + _THIRD], third)
            ):
                return answer
            at = (at + _WIDTH) & (len(entries) - 1)
        return None

    def keep(self, first: object, second: object, third: object, answer: Any) -> Any:
        """Gives back the answer, which is not None and is the first for its keys. A full memo forgets it."""
        with self._lock:
            if self._count < MOST_ANSWERS:
                self._count += 1
                if 2 * _WIDTH * self._count > len(self._entries):
                    self._entries = _doubled(self._entries)
                _write(self._entries, first, second, third, answer)
        return answer


def _doubled(old: list[Any]) -> list[Any]:
    entries = [None] * (2 * len(old))
    for number in range(len(old) // _WIDTH):
        at = _WIDTH * number
        if old[at + _ANSWER] is not None:
            _write(entries, old[at + _FIRST], old[at + _SECOND], old[at + _THIRD], old[at + _ANSWER])
    return entries


def _write(entries: list[Any], first: object, second: object, third: object, answer: object) -> None:
    at = _place_of(first, second, third, len(entries))
    while entries[at + _ANSWER] is not None:
        at = (at + _WIDTH) & (len(entries) - 1)
    entries[at + _FIRST], entries[at + _SECOND], entries[at + _THIRD] = first, second, third
    entries[at + _ANSWER] = answer


def _place_of(first: object, second: object, third: object, length: int) -> int:
    code = _scattered(_scattered(hash(first)) ^ hash(second))
    if third is not None:
        code = _scattered(code ^ hash(third))
    return (_WIDTH * code) & (length - 1)


def _scattered(code: int) -> int:
    return (((code & _CODE_BITS) * _SPREAD) >> _DROPPED_BITS) & _CODE_BITS


def _is_equal(one: object, other: object) -> bool:
    return one is other or one == other
