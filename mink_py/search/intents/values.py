"""The values that some words may have as a name, an amount or free text."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from mink_py.search.intents import scores
from mink_py.search.intents.hearing import HeardRow
from mink_py.semantics.amounts.durations import SECONDS_IN
from mink_py.semantics.amounts.reading import DURATION, NUMBER, ORDINAL, TIME, Amount
from mink_py.semantics.intents import names, words
from mink_py.semantics.intents.matches import (
    ABRIDGED,
    AMOUNT,
    LABEL,
    LISTED,
    MISSPELT,
    PRONOUN,
    TEXT,
    SaidWord,
    SlotValue,
)
from mink_py.semantics.reader.rows import Typed

LONGEST_LABEL = 3
LONGEST_NUMBER = 8
_QUOTES = {'"': '"', "“": "”", "'": "'", "‘": "’", "``": "''", "«": "»"}
_NAME_COSTS = (0, scores.INFLECTED_NAME, scores.NEAR_NAME, scores.END_OF_NAME)
_NAME_SOURCES = (LISTED, LISTED, MISSPELT, ABRIDGED)

Bindings = tuple[tuple[str, SlotValue], ...]


class Hit(NamedTuple):
    """A pattern's match up to `end`: its own `value`, and those that it gives to slots.

    `quoted` serves as the value if there is nothing else. Text `may_hide` a condition until more follows it.
    """

    end: int
    score: int
    value: SlotValue | None = None
    bindings: Bindings = ()
    quoted: SlotValue | None = None
    may_hide: bool = False
    verb: SaidWord | None = None  # of an order within it


def name_hits(row: HeardRow, start: int, kind: str) -> Iterator[Hit]:
    if row.keys[start] in words.PRONOUNS:
        yield Hit(
            start + 1, scores.WORD - scores.PRONOUN, SlotValue(None, PRONOUN, row.words[start : start + 1])
        )
    ends = set()
    for end, likeness in row.names[start]:
        if kind not in likeness.classes or end in ends:
            continue
        ends.add(end)
        closeness, (values, nearest) = likeness.closeness, likeness.within(kind)
        if closeness == names.NEAR and nearest > likeness.nearest:
            continue  # it is more like a name of another class
        cost = _NAME_COSTS[closeness]
        is_sure = len(values) == 1
        if closeness == names.PARTIAL and nearest:
            cost, is_sure = scores.OTHER_PART_OF_NAME, False
        source, said = _NAME_SOURCES[closeness], row.words[start:end]
        value = SlotValue(values[0], source, said) if is_sure else SlotValue(None, source, said, values)
        yield Hit(end, scores.WORD * (end - start) - cost, value)


def amount_hits(row: HeardRow, start: int, typed: Typed) -> Iterator[Hit]:
    """A part of a number is no number: "two hundred" out of range becomes neither "two" nor "hundred"."""
    if typed.kind in (NUMBER, ORDINAL) and _is_within_number(row, start):
        return
    amounts = [amount for amount in row.amounts.at(start) if amount.kind == typed.kind]
    longest = max((amount.end for amount in amounts if amount.sure), default=0)
    for amount in amounts:
        said = row.words[start : amount.end]
        score = scores.WORD * len(said) - (0 if amount.sure else scores.UNSURE_AMOUNT)
        if typed.kind in (NUMBER, ORDINAL):
            assert not isinstance(amount.value, str)
            low, high = typed.bounds or (amount.value, amount.value)
            if amount.end >= longest and low <= amount.value <= high:
                value = _plain(Fraction(str(amount.value)) * Fraction(str(typed.scale)))
                yield Hit(amount.end, score, SlotValue(value, AMOUNT, said))
        elif not typed.slots:
            yield Hit(amount.end, score, SlotValue(amount.value, AMOUNT, said))
        elif counts := [pair for pair in zip(typed.slots, _clock_parts(amount), strict=True) if pair[1] > 0]:
            yield Hit(
                amount.end, score, None, tuple((slot, SlotValue(n, AMOUNT, said)) for slot, n in counts)
            )


def _is_within_number(row: HeardRow, start: int) -> bool:
    """Unless a name ends with the words before: "lamp twenty five percent"."""
    earlier = (each for at in range(max(start - LONGEST_NUMBER, 0), start) for each in row.amounts.at(at))
    if not any(each.kind == NUMBER and each.sure and each.end > start for each in earlier):
        return False
    return not any(end == start and each.closeness < names.NEAR for found in row.names for end, each in found)


def _clock_parts(amount: Amount) -> list[int | float]:
    """Hours, minutes and seconds as they were said. Days become hours, and a fraction the next unit down."""
    hours = minutes = seconds = Fraction(0)
    for unit, count in amount.parts:
        exact = Fraction(count).limit_denominator(1_000_000)
        if unit == "seconds":
            seconds += exact
        elif unit == "minutes":
            minutes += exact
        else:
            hours += exact * SECONDS_IN[unit] / SECONDS_IN["hours"]
    minutes += hours % 1 * 60
    return [hours // 1, minutes // 1, _plain(seconds + minutes % 1 * 60)]


def _plain(value: Fraction) -> int | float:
    return int(value) if value.denominator == 1 else float(value)


def label_hits(row: HeardRow, start: int) -> Iterator[Hit]:
    for end in range(start + 1, min(start + LONGEST_LABEL, len(row.keys)) + 1):
        key = row.keys[end - 1]
        if key != "'s" or end == start + 1:
            is_verb = end == 1 and row.words[0].upos == "VERB"
            if key in words.NO_LABELS or not _is_word(key) or is_verb or row.amounts.at(end - 1):
                return
        yield Hit(end, scores.LABEL_WORD * (end - start), free_value(row, start, end, LABEL))


def text_hits(row: HeardRow, start: int) -> Iterator[Hit]:
    closing = _QUOTES.get(row.words[start].form)
    for last in range(start + 2, len(row.keys)) if closing else ():
        if row.words[last].form == closing:
            yield Hit(last + 1, scores.WORD * (last + 1 - start), free_value(row, start + 1, last, TEXT))
            return
    first, may_hide, has_content = row.words[start], False, False
    if not (_is_word(first.key) or first.key in "$£€#(") or first.form in words.CONJUNCTIONS:
        return
    for end in range(start + 1, len(row.keys) + 1):
        word = row.words[end - 1]
        if word.key in words.SENTENCE_ENDS or _is_parting(row, end - 1):
            return
        may_hide = may_hide or _puts_off(row, end - 1, start)
        has_content = has_content or word.form not in words.NO_TEXT
        is_elision = (
            word.key == "'" and end - 1 > start and row.keys[end - 2].endswith(("in", "s"))
        )  # "Believin'"
        ends_well = (
            _is_word(word.key) or word.key in "%)+" or is_elision
        ) and word.form not in words.SEPARATORS
        if has_content and ends_well and not _closes(row, start, end):
            yield Hit(
                end, scores.TEXT_WORD * (end - start), free_value(row, start, end, TEXT), may_hide=may_hide
            )


def free_value(row: HeardRow, start: int, end: int, source: int) -> SlotValue:
    said = row.words[start:end]
    return SlotValue(" ".join(word.form for word in said), source, said)


def _is_word(key: str) -> bool:
    return any(map(str.isalnum, key))


def _puts_off(row: HeardRow, at: int, start: int) -> bool:
    """A title's words are in capitals, if they are not just a recognizer's."""
    form = row.words[at].form
    if form in words.TIME_PREPOSITIONS:
        return any(
            each.kind == DURATION or (each.kind == TIME and form == "at") for each in row.amounts.at(at + 1)
        )
    return at > start and form in words.PUTTING_OFF


def _is_parting(row: HeardRow, at: int) -> bool:
    """Does a last "for me" or "thank you" begin here?"""
    pair = tuple(word.form for word in row.words[at : at + 2])
    if len(pair) < 2 or pair not in words.CLOSINGS:
        return False
    return all(key in words.COURTESIES or not _is_word(key) for key in row.keys[at + 2 :])


def _closes(row: HeardRow, start: int, end: int) -> bool:
    forms = tuple(word.form for word in row.words[max(start + 1, end - 2) : end])
    return forms in words.CLOSINGS or forms[-1:] in words.CLOSINGS
