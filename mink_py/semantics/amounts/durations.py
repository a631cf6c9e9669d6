"""Reads lengths of time. Months and years have no fixed length, so they are not read."""

from collections.abc import Iterator

from mink_py.semantics.amounts.atoms import Atoms
from mink_py.semantics.amounts.numbers import ARTICLES, Found, Value, added_fractions, magnitudes, two_digits

Parts = tuple[tuple[str, Value], ...]  # each unit that was said, with how many

SECONDS_IN = {"weeks": 604_800, "days": 86_400, "hours": 3_600, "minutes": 60, "seconds": 1}
UNIT_NAMES = {
    name: names.split()[0]
    for names in (
        "weeks week fortnight fortnights",
        "days day",
        "hours hour hrs hr h",
        "minutes minute mins min",
        "seconds second secs sec",
    )
    for name in names.split()
}
_FORTNIGHTS = ("fortnight", "fortnights")
_SIXTIETHS = {"hours": "minutes", "minutes": "seconds"}
_BETWEEN = ("more", "extra", "additional", "full", "whole")  # "five more minutes"


def durations(atoms: Atoms, at: int, earlier: Parts = ()) -> Iterator[tuple[int, Parts]]:
    """Where each reading ends, and its parts. The units fall from one part to the next."""
    for unit_at, count in _counts(atoms, at):
        unit_at += atoms[unit_at] in _BETWEEN
        unit = _unit(atoms, unit_at, earlier)
        size = 2 if atoms[unit_at] in _FORTNIGHTS else 1
        if unit is None or (earlier and SECONDS_IN[unit] >= SECONDS_IN[earlier[-1][0]]):
            continue
        if atoms[at] in ARTICLES and unit_at == at + 1 and atoms[unit_at] == unit:
            continue  # "a minutes"
        for end, more in [(unit_at + 1, 0), *added_fractions(atoms, unit_at + 1)]:
            parts = (*earlier, (unit, (count + more) * size))
            yield end, parts
            yield from durations(atoms, atoms.past(end, ",", "and"), parts)
            if unit in _SIXTIETHS and not more:  # "an hour twenty"
                rests = (found for found in two_digits(atoms, end) if found[1] < 60)
                yield from ((last, (*parts, (_SIXTIETHS[unit], rest))) for last, rest in rests)
            if atoms[unit_at] == "h" and atoms.is_joined(end) and atoms[end].isdecimal():  # "1h30"
                yield end + 1, (*parts, ("minutes", int(atoms[end])))


def in_seconds(parts: Parts) -> Value:
    return sum(count * SECONDS_IN[unit] for unit, count in parts)


def _counts(atoms: Atoms, at: int) -> Found:
    """How many, and where the unit should be."""
    if atoms[at] in (*ARTICLES, "another"):
        yield at + 1, 1
    for end, count in magnitudes(atoms, at):
        if atoms[end - 1] == "couple":
            end = atoms.past(end, "of")
        elif count < 1:  # "three quarters of an hour"
            end = atoms.past(end, "of", "a", "an")
        yield end, count


def _unit(atoms: Atoms, at: int, earlier: Parts) -> str | None:
    if atoms[at] == "m" and earlier:  # alone, it is as likely metres
        return "minutes"
    if atoms[at] == "s" and (earlier or atoms.is_joined(at)):
        return "seconds"
    return UNIT_NAMES.get(atoms[at])
