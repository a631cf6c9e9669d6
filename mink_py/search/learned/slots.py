"""Fills a learned intent's slots, as far as their lines allow. An author's additions outweigh the weights."""

from collections.abc import Container
from fractions import Fraction
from itertools import accumulate

import numpy as np

from mink_py.parsing.speech import word_classes
from mink_py.parsing.speech.word_classes import FUNCTION, field_of
from mink_py.search.learned import odds
from mink_py.search.learned.features import Described, Listings
from mink_py.search.learned.guards import Guards
from mink_py.search.learned.tagging import Way, best_ways, link_features, span_scores
from mink_py.search.learned.values import listed_values, objects
from mink_py.semantics.amounts.reading import NUMBER, Amounts
from mink_py.semantics.intents.learned import Keys, LearnedFrame, LearnedSet, LearnedSlot, has_digit, keys_of
from mink_py.semantics.intents.matches import AMOUNT, LABEL, LISTED, TEXT, SaidWords, SlotValue
from mink_py.semantics.intents.wording import PERIODS, TIMES

_TIMELY = TIMES | PERIODS
_DAYS_FROM_NOW = frozenset({"today", "tonight", "tomorrow"})
_PARTS_OF_A_DAY = frozenset({"early", "late", "midday"})
_JOINING = frozenset({"and", ",", "&"})


def chosen_slots(learned: LearnedSet, frame: LearnedFrame, words: SaidWords, guards: Guards) -> Way:
    if not frame.slots:
        return Way(0.0, ())
    weights, name, slots = learned.weights, frame.frame.name, frame.taught.slots
    listings = Listings(
        lambda keys: sorted(learned.naming.get(keys, ())),
        lambda key: sorted(learned.holding.get(key, ())),
        lambda key: learned.carrying.get(key, ()),
    )
    described = Described(tuple(_as_taught(words, frame)), name, weights.classes, listings)
    if not described.spans:
        return Way(0.0, ())
    table, row_of, pieces = weights.table(name), weights.feature_rows.get, described.pieces()
    rows = table[[row_of(feature, 0) for piece in pieces for feature in piece]]
    summed = np.add.reduceat(rows, list(accumulate(map(len, pieces[:-1]), initial=0)))
    links = table[[row_of(feature, 0) for feature in link_features(slots)]]
    rulings, covering = _rulings(frame, described, guards), _covering(frame, described, guards)
    scores = span_scores(described, slots, summed, links) + rulings + covering
    score, spans = best_ways(described, scores, links, frame.taught.repeated)[0]
    # That a word had to go somewhere does not speak for the intent.
    return Way(score - sum(covering[described.spans.index(span[:2]), span.slot] for span in spans), spans)


def _as_taught(words: SaidWords, frame: LearnedFrame) -> SaidWords:
    """A verb that the author has added is heard as the examples' commonest."""
    at = next((at for at, word in enumerate(words) if word.key in frame.verbs), None)
    if at is None or words[at].key not in frame.added or not frame.taught.verbs:
        return words
    return (*words[:at], words[at]._replace(key=frame.taught.verbs[0], upos="VERB"), *words[at + 1 :])


def _rulings(frame: LearnedFrame, described: Described, guards: Guards) -> np.ndarray:
    """What is added to each span's score for each slot: -inf where it is not allowed."""
    keys, starts = described.keys, np.array(described.spans)[:, 0]
    said = [keys[start:end] for start, end in described.spans]
    has_time = _count(described, guards.times) > 0
    is_timeless = (
        _count(described, {at for at, key in enumerate(keys) if key in _TIMELY or field_of(key)}) == 0
    )
    rulings = np.full((len(said), len(frame.taught.slots)), -np.inf)
    for number, slot in frame.slots.items():
        column, taught = rulings[:, number], frame.taught.markers[number]
        if slot.is_open:
            column[:] = odds.NO_TIME * is_timeless * slot.is_timed
            if slot.is_timed:
                column[_count(described, _before_a_time(keys, slot)) > 0] = odds.MORE_THAN_A_TIME
            if slot.is_coded:
                column[[not _may_be_a_code(each) for each in said]] = -np.inf
        elif slot.number is not None:
            column[[number_for(slot, each) is not None for each in said]] = 0
        for at, name in enumerate(said):
            if name in slot.added:
                column[at] = odds.ADDED_SPAN * len(name)
            elif name in slot.values:
                column[at] = odds.LISTED_SPAN * (not frame.words.issuperset(name))
        if not slot.is_timed:
            column[has_time] = -np.inf
        for at, key in enumerate(keys):
            if (key in taught) != (key in slot.markers):
                column[starts == at + 1] += -np.inf if key in taught else odds.ADDED_MARKER
            elif key in slot.siblings_markers:
                column[starts == at + 1] += odds.SIBLINGS_MARKER
    rulings[_count(described, guards.barred) > 0] = -np.inf
    return rulings


def _may_be_a_code(name: Keys) -> bool:
    return has_digit(name) or any(field_of(key) == word_classes.NUMBER for key in name)


def _before_a_time(keys: Keys, slot: LearnedSlot) -> set[int]:
    """The "oslo" of "in oslo tomorrow": it says nothing of time, and no name of the slot has it."""
    return {
        at
        for at, key in enumerate(keys[:-1])
        if keys[at + 1] in _DAYS_FROM_NOW
        and key.isalpha()
        and not (key in _TIMELY or key in FUNCTION or key in _PARTS_OF_A_DAY or field_of(key))
        and not any(key in name for name in slot.values)
    }


def _covering(frame: LearnedFrame, described: Described, guards: Guards) -> np.ndarray:
    """What each span gains for taking words that the intent has no other use for."""
    keys = described.keys
    unlisted = {
        at for at, key in enumerate(keys) if key.isalpha() and key not in FUNCTION and key not in frame.words
    }
    gains = (
        odds.COVERED * _count(described, guards.in_names | (guards.times & guards.left))
        + odds.COVERED_VALUE
        * _count(described, listed_values(frame, keys) | (objects(keys, frame.verbs, frame.words) & unlisted))
        + odds.COVERED_WORD * _count(described, unlisted)
    )
    return np.repeat(gains[:, None], len(frame.taught.slots), axis=1)


def _count(described: Described, places: Container[int]) -> np.ndarray:
    """How many of these words each span has."""
    before = np.cumsum([0, *(at in places for at in range(len(described.keys)))])
    starts, ends = np.array(described.spans).T
    return np.asarray(before[ends] - before[starts])


def number_for(slot: LearnedSlot, keys: Keys) -> int | float | None:
    for amount in Amounts(keys).at(0) if slot.number is not None and len(keys) < 9 else ():
        if amount.kind == NUMBER and amount.end == len(keys) and not isinstance(amount.value, str):
            assert slot.number is not None
            low, high = slot.number.bounds or (amount.value, amount.value)
            value = Fraction(str(amount.value)) * Fraction(str(slot.number.scale))
            if low <= amount.value <= high:
                return int(value) if value.denominator == 1 else float(value)
    return None


def filled(frame: LearnedFrame, words: SaidWords, way: Way, guards: Guards) -> dict[str, SlotValue]:
    """Two values of a slot are one text if "and" joins them, and otherwise a choice."""
    slots: dict[str, SlotValue] = {}
    for start, end, number in way.spans:
        slot = frame.slots[number]
        value = slot_value(slot, words[start:end], not guards.in_names.isdisjoint(range(start, end)))
        if (earlier := slots.get(slot.name)) is not None:
            first, stop = words.index(earlier.words[0]), words.index(earlier.words[-1]) + 1
            if not earlier.candidates and _JOINING.issuperset(word.key for word in words[stop:start]):
                value = _written(words[first:end], LABEL)
            elif earlier.value != value.value:
                rivals = (*earlier.candidates, earlier.value, value.value)
                value = SlotValue(
                    None, LISTED, value.words, tuple(each for each in rivals if each is not None)
                )
        slots[slot.name] = value
    return slots


def slot_value(slot: LearnedSlot, said: SaidWords, is_excused: bool = False) -> SlotValue:
    """The words as written, unless they are a number, or a name that is listed with another value."""
    keys = tuple(word.key for word in said)
    listed = slot.values.get(keys)
    if listed is not None and not (
        isinstance(listed, str) and listed == listed.lower() and keys_of(listed) == keys
    ):
        return SlotValue(listed, LISTED, said)
    if (number := number_for(slot, keys)) is not None:
        return SlotValue(number, AMOUNT, said)
    is_title = len(said) > 2 and said[0].form.istitle() and said[-1].form.istitle()
    is_label = listed is not None or slot.is_timed or is_title or is_excused
    return _written(said, LABEL if is_label else TEXT)


def _written(said: SaidWords, source: int) -> SlotValue:
    return SlotValue(" ".join(word.form for word in said), source, said)
