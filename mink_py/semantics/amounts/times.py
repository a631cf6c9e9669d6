"""Reads times of day."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mink_py.semantics.amounts.atoms import Atoms
from mink_py.semantics.amounts.numbers import small, two_digits

NAMED_HOURS = {"noon": 12, "midday": 12, "midnight": 0}
DIRECTIONS = {"past": 1, "after": 1, "to": -1, "till": -1, "til": -1, "before": -1}
# What may follow a time, with the first of the twelve hours that it allows.
DAY_PARTS = {"morning": 0, "afternoon": 12, "evening": 12, "night": 17}
HALVES: dict[tuple[str, ...], int] = {
    **{tuple(phrase.split()): 0 for phrase in "am|a.m.|a.m|a m|a. m.|a . m|midnight".split("|")},
    **{tuple(phrase.split()): 12 for phrase in "pm|p.m.|p.m|p m|p. m.|p . m|noon|midday".split("|")},
    **{("in", "the", part): first for part, first in DAY_PARTS.items()},
    ("at", "night"): DAY_PARTS["night"],
}
# These do not make a number a time: "a table for two this evening".
DAYS = "this tomorrow yesterday every monday tuesday wednesday thursday friday saturday sunday".split()
LOOSE_HALVES: dict[tuple[str, ...], int] = {
    **{(day, part): first for day in DAYS for part, first in DAY_PARTS.items()},
    ("tonight",): DAY_PARTS["night"],
}
_ALL_HALVES = HALVES | LOOSE_HALVES
_OCLOCK = (("o'clock",), ("oclock",), ("o", "clock"), ("o'", "clock"), ("o", "'", "clock"))
_WRITTEN = re.compile(r"([0-9]{1,2})([:.]?)([0-5][0-9])(?::[0-5][0-9])?")


class Clock(NamedTuple):
    """A time. It is `sure` if its words can be nothing else: "seven pm" is, and "seven thirty" is not."""

    end: int
    hour: int
    minute: int
    sure: bool


def times(atoms: Atoms, at: int) -> Iterator[Clock]:
    """Every reading. Without a half of the day, the hour stays as it was said."""
    yield from _clocks(atoms, at)
    for start, minutes, sure in _offsets(atoms, at):
        for clock in _clocks(atoms, start):
            if clock.minute == 0:
                hour, minute = divmod((60 * clock.hour + minutes) % (24 * 60), 60)
                if (hour, clock.hour) == (0, 1) and not clock.sure:  # "a quarter to one"
                    hour = 12
                yield Clock(clock.end, hour, minute, sure or clock.sure)
    if atoms[at] == "half":  # "half six", as it is said in Britain
        yield from (c._replace(minute=30) for c in _clocks(atoms, at + 1) if c.minute == 0 and c.hour)


def _clocks(atoms: Atoms, at: int) -> Iterator[Clock]:
    """A time that is said hour first, with the half of the day if that follows."""
    if atoms[at] in NAMED_HOURS:
        yield Clock(at + 1, NAMED_HOURS[atoms[at]], 0, True)
    for clock in _faces(atoms, at):
        if clock.hour > 23 or clock.minute > 59:
            continue
        yield clock
        for end in range(clock.end + 1, clock.end + 4):
            phrase = tuple(atoms[each] for each in range(clock.end, end))
            if (first := _ALL_HALVES.get(phrase)) is not None:
                hour = clock.hour if clock.hour > 12 else (first + (clock.hour - first) % 12) % 24
                yield Clock(end, hour, clock.minute, clock.sure or phrase in HALVES)


def _faces(atoms: Atoms, at: int) -> Iterator[Clock]:
    if written := _WRITTEN.fullmatch(atoms[at]):
        yield Clock(at + 1, int(written[1]), int(written[3]), written[2] == ":")
    if atoms[at] == "oh":  # "oh seven hundred"
        for end, hour in two_digits(atoms, at):
            yield from (Clock(last, hour, minute, False) for last, minute in two_digits(atoms, end))
            if atoms[end] == "hundred":
                yield Clock(atoms.past(end + 1, "hours"), hour, 0, False)
    for end, hour in _counts(atoms, at):
        yield Clock(end, hour, 0, False)
        yield from (Clock(end + len(words), hour, 0, True) for words in _OCLOCK if _stands(atoms, end, words))
        yield from (Clock(last, hour, minute, False) for last, minute in two_digits(atoms, end))
        if len(atoms[end]) == 2 and atoms[end].isdecimal():
            yield Clock(end + 1, hour, int(atoms[end]), False)
        if atoms[end] == "hundred" and hour > 12:
            yield Clock(atoms.past(end + 1, "hours"), hour, 0, False)


def _offsets(atoms: Atoms, at: int) -> Iterator[tuple[int, int, bool]]:
    """ "ten past", "a quarter to": where the hour begins, the minutes from it, and whether that is sure."""
    part = atoms.past(at, "a")
    if atoms[part] in ("quarter", "half") and atoms[part + 1] in DIRECTIONS:
        yield part + 2, (15 if atoms[part] == "quarter" else 30) * DIRECTIONS[atoms[part + 1]], True
    for end, minutes in _counts(atoms, at):
        link = end + (atoms[end] in ("minute", "minutes"))
        if atoms[link] in DIRECTIONS and 0 < minutes < 60:
            sure = atoms[link] == "past" or (link > end and atoms[link] == "to")
            if sure or minutes in (5, 10, 20, 25):
                yield link + 1, minutes * DIRECTIONS[atoms[link]], sure


def _counts(atoms: Atoms, at: int) -> Iterator[tuple[int, int]]:
    if len(atoms[at]) <= 2 and atoms[at].isdecimal():
        yield at + 1, int(atoms[at])
    yield from small(atoms, at)


def _stands(atoms: Atoms, at: int, phrase: tuple[str, ...]) -> bool:
    return atoms[at] == phrase[0] and all(atoms[at + index] == atom for index, atom in enumerate(phrase))
