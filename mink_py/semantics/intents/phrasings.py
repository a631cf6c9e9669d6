"""The short notation in which tables of phrases are written."""

from collections.abc import Iterator
from itertools import product


def phrasings(rows: str) -> frozenset[tuple[str, ...]]:
    """Every phrase that the rows, one on each line, stand for.

    In a row, `a|b` is either word, `a_b` is two words, and `a?` may be left out.
    """
    return frozenset(phrase for row in map(str.strip, rows.splitlines()) if row for phrase in _phrasings(row))


def _phrasings(row: str) -> Iterator[tuple[str, ...]]:
    choices = [[*item.rstrip("?").split("|"), *[""] * item.endswith("?")] for item in row.split()]
    for chosen in product(*choices):
        yield tuple(" ".join(chosen).replace("_", " ").split())
