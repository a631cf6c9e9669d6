"""Every amount that begins at a word. Which of them the speaker meant is for the caller to choose."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mink_py.semantics.amounts import numbers
from mink_py.semantics.amounts.atoms import Atoms
from mink_py.semantics.amounts.durations import UNIT_NAMES, durations, in_seconds
from mink_py.semantics.amounts.times import NAMED_HOURS, times

NUMBER, ORDINAL, DURATION, TIME = "number", "ordinal", "duration", "time"

_OPENERS = frozenset(["point", "oh"]).union(
    numbers.SMALL, numbers.ZEROS, numbers.SCALES, numbers.ORDINALS, numbers.PARTS, numbers.SIGNS, NAMED_HOURS
)
_AFTER_ARTICLES = frozenset(
    [*numbers.SCALES, *numbers.PARTS, *UNIT_NAMES, "couple", "extra", "full", "whole"]
)


class Amount(NamedTuple):
    """A reading of `words[start:end]`."""

    kind: str
    start: int
    end: int
    value: int | float | str  # a duration's is in seconds, and a time's is "19:30"
    parts: tuple[tuple[str, int | float], ...] = ()  # a duration's, as said: (("hours", 1), ("minutes", 20))
    sure: bool = True  # False where it takes context: "seven" as a time, "one eighty" as a number


class Amounts:
    """The amounts in some words.

    >>> [(each.kind, each.value) for each in Amounts(["in", "twenty", "five", "minutes"]).at(1)]
    [('duration', 1500), ('number', 25), ('time', '20:00'), ('number', 20)]
    """

    def __init__(self, words: Sequence[str]) -> None:
        self._atoms = Atoms(words)
        self._known: dict[int, list[Amount]] = {}

    def at(self, start: int) -> list[Amount]:
        """The readings that begin at this index, longest first. Where there is none, it costs a look-up."""
        atoms, first = self._atoms, self._atoms.firsts.get(start)
        if first is None:
            return []
        atom = atoms[first]
        if atom in (*numbers.ARTICLES, "another"):
            if atoms[first + 1] not in _AFTER_ARTICLES:
                return []
        elif atom not in _OPENERS and not atom[-1:].isnumeric():
            return []
        if start not in self._known:
            self._known[start] = sorted(dict.fromkeys(self._read(start, first)), key=lambda each: -each.end)
        return self._known[start]

    def _read(self, start: int, first: int) -> Iterator[Amount]:
        """Of readings that end in one word, as "7" and "7pm" do, only those that read most of it."""
        found = list(self._candidates(start, first))
        owners = self._atoms.owners
        furthest = {owners[each.end - 1]: each.end for each in sorted(found, key=lambda each: each.end)}
        for each in found:
            word = owners[each.end - 1]
            if each.end == furthest[word]:
                yield each._replace(end=word + 1)

    def _candidates(self, start: int, first: int) -> Iterator[Amount]:
        """Their ends are still counted in atoms."""
        atoms = self._atoms
        for end, parts in durations(atoms, first):
            sure = atoms[end - 1] not in numbers.SMALL
            said = tuple((unit, _plain(count)) for unit, count in parts)
            yield Amount(DURATION, start, end, _plain(in_seconds(parts)), said, sure)
        for end, hour, minute, sure in times(atoms, first):
            yield Amount(TIME, start, end, f"{hour:02}:{minute:02}", sure=sure)
        for end, value in numbers.numbers(atoms, first):
            yield Amount(NUMBER, start, end, _plain(value))
        for end, value in numbers.ordinals(atoms, first):
            yield Amount(ORDINAL, start, end, _plain(value))
        for end, value in numbers.paired(atoms, first):
            yield Amount(NUMBER, start, end, _plain(value), sure=False)


def _plain(value: numbers.Value) -> int | float:
    return int(value) if value.denominator == 1 else float(value)
